/**
 * Encodes each value for the place where it stands in the output.
 *
 * <p>This package has what all languages share. A {@code State} is where a parser would be after the text so far, and
 * it picks the {@code Encoder} for a value there. Each package below has the states and encoders of one job, and uses
 * only those before it: {@code text}, {@code url}, {@code css}, {@code script}, {@code data}, {@code html} and
 * {@code pass}. The way in is {@code pass.PositionTable}.
 */
@NullMarked
package dev.pbars.internal.encoding;

import org.jspecify.annotations.NullMarked;
