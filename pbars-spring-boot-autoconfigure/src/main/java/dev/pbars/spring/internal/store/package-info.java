/** Keeps templates in the application's database, and each node up to date with it. */
@NullMarked
package dev.pbars.spring.internal.store;

import org.jspecify.annotations.NullMarked;
