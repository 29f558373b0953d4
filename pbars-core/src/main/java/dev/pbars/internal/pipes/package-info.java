/** The built-in pipes and converters, and the way from a Java method to a pipe. */
@NullMarked
package dev.pbars.internal.pipes;

import org.jspecify.annotations.NullMarked;
