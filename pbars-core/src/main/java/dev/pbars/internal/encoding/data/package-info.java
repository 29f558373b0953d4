/** JSON and CSV documents. */
@NullMarked
package dev.pbars.internal.encoding.data;

import org.jspecify.annotations.NullMarked;
