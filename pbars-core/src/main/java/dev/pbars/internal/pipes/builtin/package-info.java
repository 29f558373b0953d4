/** The built-in pipes and converters, a file for each family. */
@NullMarked
package dev.pbars.internal.pipes.builtin;

import org.jspecify.annotations.NullMarked;
