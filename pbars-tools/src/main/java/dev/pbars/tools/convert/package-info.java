/**
 * Converts Thymeleaf templates. {@link dev.pbars.tools.convert.Conversion} reads each file as a tree of markup and walks it.
 * An expression becomes a {@code Value}, which knows enough of its type to choose the plainest form with the same meaning.
 */
@NullMarked
package dev.pbars.tools.convert;

import org.jspecify.annotations.NullMarked;
