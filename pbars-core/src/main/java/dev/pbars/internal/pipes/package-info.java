/** What a pipe is to the engine: its description, its context, and the way from a Java method to one. */
@NullMarked
package dev.pbars.internal.pipes;

import org.jspecify.annotations.NullMarked;
