package dev.pbars.internal.syntax;

import org.jspecify.annotations.Nullable;

/** What one tag says, before tags are put together into a tree. */
sealed interface Tag {
    /** Prints a value or declares something, and has no closing tag. */
    record Single(Node node) implements Tag {}

    /** Opens a block; {@code head} is its node with empty bodies, and {@code word} what its closing tag must say. */
    record Open(String word, Node head) implements Tag {}

    /** {@code else}, with the block that it goes on to, as in {@code else if}. */
    record Else(@Nullable Open chained) implements Tag {}

    record Close(String word) implements Tag {}

    /** The tags that only steer the reading. */
    record Comment() implements Tag {}

    record Delimiters(String open, String close) implements Tag {}

    record Verbatim() implements Tag {}

    /** Whether the tag stays on its line, and the line with it. */
    default boolean prints() {
        return this instanceof Single single && single.node() instanceof Node.Print;
    }
}
