/** Finds problems without rendering, on the same tree and by the same rules for values. */
@NullMarked
package dev.pbars.internal.check;

import org.jspecify.annotations.NullMarked;
