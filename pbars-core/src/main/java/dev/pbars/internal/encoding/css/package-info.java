/** CSS, in a file, a {@code style} element or a {@code style} attribute. */
@NullMarked
package dev.pbars.internal.encoding.css;

import org.jspecify.annotations.NullMarked;
