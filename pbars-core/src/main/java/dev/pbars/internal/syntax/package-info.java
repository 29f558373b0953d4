/** Turns text into a tree of records. Knows no pipe and no model. */
@NullMarked
package dev.pbars.internal.syntax;

import org.jspecify.annotations.NullMarked;
