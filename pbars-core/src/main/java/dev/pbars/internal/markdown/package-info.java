/** Markdown to HTML, through commonmark-java when that is there. */
@NullMarked
package dev.pbars.internal.markdown;

import org.jspecify.annotations.NullMarked;
