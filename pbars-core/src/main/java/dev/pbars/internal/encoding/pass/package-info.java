/**
 * Follows a template's tree and picks the encoder of each tag.
 *
 * <p>{@code PositionPass} walks the tree with a {@code Position}, which is every state that a parser could be in after
 * the branches so far, and fills a {@code PositionTable}. The encoders that depend on a whole position are here too.
 */
@NullMarked
package dev.pbars.internal.encoding.pass;

import org.jspecify.annotations.NullMarked;
