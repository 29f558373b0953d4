package dev.pbars.internal.syntax;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one tag says, before tags are put together into a tree. */
sealed interface Tag {
    /** Prints a value or declares something, and has no closing tag. Text arrives in this form too. */
    record Single(Node node) implements Tag {}

    /** Calls a template without a body. Its node is built once its indent is known. */
    record Call(Function<Parts, Node> build) implements Tag {}

    /**
     * Opens a block.
     *
     * @param word what its closing tag must say
     * @param first the clause that this tag begins, if the block takes more clauses of that directive
     * @param build makes the block's node
     */
    record Open(String word, @Nullable Clause first, Function<Parts, Node> build) implements Tag {
        Open(String word, Function<Parts, Node> build) {
            this(word, null, build);
        }
    }

    /** Begins another body of the innermost block, which must take clauses of this directive. */
    record Clause(Directive directive, List<Expr> values) implements Tag {}

    /** {@code else}, with the block that it goes on to, as in {@code else if}. */
    record Else(@Nullable Open chained) implements Tag {}

    record Close(String word) implements Tag {}

    /** Opens the block if a closing tag follows that nothing else needs, and is otherwise the tag that prints. */
    record PrintOrOpen(Single print, Open block) implements Tag {}

    /** Opens a Mustache parent, which stands alone only if its closing tag ends a line. */
    record Parent(Open block) implements Tag {}

    /** A broken tag that opens a block if a closing tag is left over for it. {@code word} is its first, as written. */
    record MaybeOpen(String word, String arguments) implements Tag {}

    /** The tags that only steer the reading. */
    record Comment() implements Tag {}

    record Delimiters(String open, String close) implements Tag {}

    record Verbatim() implements Tag {}

    /** Stands where the rest of the template could not be read. */
    record Unread() implements Tag {}

    /** Whether the tag stays on its line, and the line with it, at least until {@link MustacheBlocks} has seen it. */
    default boolean prints() {
        return this instanceof Single single
                ? single.node() instanceof Node.Print
                : this instanceof PrintOrOpen || this instanceof Parent;
    }
}
