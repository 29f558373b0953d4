/** Follows the position through a template's tree and picks the encoder of each tag; and the encoders. */
@NullMarked
package dev.pbars.internal.encoding;

import org.jspecify.annotations.NullMarked;
