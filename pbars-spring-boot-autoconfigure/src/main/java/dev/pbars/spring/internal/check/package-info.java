/** Checks the templates at start-up. */
@NullMarked
package dev.pbars.spring.internal.check;

import org.jspecify.annotations.NullMarked;
