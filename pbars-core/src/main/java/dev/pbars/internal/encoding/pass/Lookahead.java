package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.syntax.Node;
import java.util.IdentityHashMap;
import java.util.List;

/** What follows each value, found by reading the tree backwards. A value in a URL or a comment is safe only in view of that. */
final class Lookahead {
    private final IdentityHashMap<Node, FollowingText> following = new IdentityHashMap<>();
    private long size;

    Lookahead(List<Node> tree) {
        first(tree, FollowingText.UNKNOWN);
    }

    FollowingText after(Node.Print tag) {
        return following.getOrDefault(tag, FollowingText.OTHER);
    }

    /** Reads a section again, as one whose body runs at most once. */
    void readAsChoice(SectionRun run) {
        FollowingText next = following.getOrDefault(run.nodes().get(run.nodes().size() - 1), FollowingText.OTHER);
        long counted = size;
        for (List<Node> body : run.choice().bodies()) {
            first(body, next);
        }
        size = counted;
    }

    /** The number of nodes and characters in the tree. */
    long size() {
        return size;
    }

    private FollowingText first(List<Node> nodes, FollowingText afterwards) {
        FollowingText next = afterwards;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            next = first(nodes.get(i), next);
        }
        return next;
    }

    private FollowingText first(Node node, FollowingText next) {
        size++;
        if (node instanceof Node.Text text) {
            size += text.text().length();
            return text.text().isEmpty() ? next : FollowingText.of(text.text());
        }
        if (next == FollowingText.OTHER) {
            following.remove(node);
        } else {
            following.put(node, next);
        }
        if (node.flow() == Node.Flow.CHOICE) {
            List<List<Node>> bodies = node.bodies();
            FollowingText any = first(bodies.get(0), next);
            for (List<Node> body : bodies.subList(1, bodies.size())) {
                any = any.or(first(body, next));
            }
            return any;
        }

        for (List<Node> body : node.bodies()) {
            first(body, FollowingText.UNKNOWN);
        }
        return node.prints() ? FollowingText.UNKNOWN : next;
    }
}
