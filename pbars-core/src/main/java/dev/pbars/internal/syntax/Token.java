package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A tag or a piece of text, with its place.
 *
 * @param indent what stood before a tag that was alone on its line
 * @param fault the mistake in a broken tag, for which {@code tag} stands in
 */
record Token(
        Tag tag,
        Span span,
        @Nullable String indent,
        @Nullable Fault fault) {
    static Token text(Span span) {
        return new Token(new Tag.Single(new Node.Text(span, span.text())), span, null, null);
    }

    boolean isText() {
        return tag instanceof Tag.Single single && single.node() instanceof Node.Text;
    }
}
