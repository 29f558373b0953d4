package dev.pbars.internal.encoding;

import dev.pbars.internal.syntax.Node;
import java.util.IdentityHashMap;
import java.util.List;

/** What follows each value, found by reading the tree backwards. A value in a URL or a comment is safe only in view of that. */
final class Lookahead {
    /** How the text after a value begins. */
    enum Next {
        SLASH,
        QUOTE,
        /** Text that would end a comment after one hyphen or two, such as {@code >} and {@code ->}. */
        COMMENT_END,
        /** Certainly none of those. */
        OTHER,
        UNKNOWN;

        private static final List<String> ENDS_OF_COMMENT = List.of(">", "->", "!>", "-!>");

        private static Next of(String text) {
            for (String end : ENDS_OF_COMMENT) {
                if (text.startsWith(end) || end.startsWith(text)) {
                    return COMMENT_END;
                }
            }
            return switch (text.charAt(0)) {
                case '/' -> SLASH;
                case '"', '\'' -> QUOTE;
                // An escape may stand for a slash, and URLs skip tabs and line breaks.
                case '\\', '&', '\t', '\n', '\r' -> UNKNOWN;
                default -> OTHER;
            };
        }

        private Next or(Next other) {
            if (this == other) {
                return this;
            }
            if (mayBeSlash() || other.mayBeSlash()) {
                return UNKNOWN;
            }
            return this == COMMENT_END || other == COMMENT_END ? COMMENT_END : OTHER;
        }

        boolean mayBeSlash() {
            return this == SLASH || this == UNKNOWN;
        }
    }

    private final IdentityHashMap<Node, Next> following = new IdentityHashMap<>();
    private long size;

    Lookahead(List<Node> tree) {
        first(tree, Next.UNKNOWN);
    }

    Next after(Node.Print tag) {
        return following.getOrDefault(tag, Next.OTHER);
    }

    /** The number of nodes and characters in the tree. */
    long size() {
        return size;
    }

    private Next first(List<Node> nodes, Next afterwards) {
        Next next = afterwards;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            next = first(nodes.get(i), next);
        }
        return next;
    }

    private Next first(Node node, Next next) {
        size++;
        if (node instanceof Node.Text text) {
            size += text.text().length();
            return text.text().isEmpty() ? next : Next.of(text.text());
        }
        if (node instanceof Node.Let || node instanceof Node.Param || node instanceof Node.Model) {
            return next;
        }
        if (node instanceof Node.If choice) {
            Next any = first(choice.otherwise(), next);
            for (Node.Branch branch : choice.branches()) {
                any = any.or(first(branch.body(), next));
            }
            return any;
        }
        if (node instanceof Node.Scoped with && with.entry() == Node.Entry.WITH) {
            return first(with.body(), next).or(first(with.otherwise(), next));
        }
        if (node instanceof Node.Print && next != Next.OTHER) {
            following.put(node, next);
        }
        for (List<Node> body : node.bodies()) {
            first(body, Next.UNKNOWN);
        }
        return Next.UNKNOWN;
    }
}
