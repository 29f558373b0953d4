package dev.pbars.internal.encoding;

import dev.pbars.Html;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.syntax.Node;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The result of the pass: a side table over a tree, by node identity. */
public final class Encodings {
    private final IdentityHashMap<Node, Position> positions = new IdentityHashMap<>();
    private final IdentityHashMap<Node, List<TextPiece>> pieces = new IdentityHashMap<>();

    private Encodings() {}

    public static Encodings of(List<Node> tree, Position start, Predicate<String> isBuiltInPipe) {
        Encodings encodings = new Encodings();
        encodings.follow(tree, start);
        return encodings;
    }

    private Position follow(List<Node> nodes, Position start) {
        Position at = start;
        for (Node node : nodes) {
            positions.put(node, at);
            if (node instanceof Node.Text text) {
                int open = text.text().lastIndexOf('<');
                int close = text.text().lastIndexOf('>');
                at = open == close || at.language() != Language.HTML ? at : new Position(at.language(), close > open);
            }
            for (List<Node> body : node.bodies()) {
                at = follow(body, at);
            }
        }
        return at;
    }

    public Encoder encoder(Node.Print tag) {
        Position at = position(tag);
        if ("Attributes".equalsIgnoreCase(tag.lastPipe())) {
            return Encoder.ATTRIBUTES;
        }
        if (at.language() == Language.NONE || "Raw".equalsIgnoreCase(tag.lastPipe())) {
            return Encoder.UNENCODED;
        }
        return (value, forms, out) -> {
            if (value != null) {
                out.write(
                        forms.forPeople(value),
                        value instanceof Html && at.takesMarkup() ? Escapes.NONE : Escapes.HTML);
            }
        };
    }

    /** Where a Print, Include, Component, Fragment or Markdown node stands. */
    public Position position(Node node) {
        return Objects.requireNonNull(positions.get(node));
    }

    /** What to write in place of the text, or null when it is written as it is. */
    public @Nullable List<TextPiece> pieces(Node.Text text) {
        return pieces.get(text);
    }
}
