/** Turns a tree into a plan: binds pipes, settles literals, gives names their slots and merges text. */
@NullMarked
package dev.pbars.internal.compile;

import org.jspecify.annotations.NullMarked;
