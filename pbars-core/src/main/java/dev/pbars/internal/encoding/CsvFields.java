package dev.pbars.internal.encoding;

import dev.pbars.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unquoted fields that hold more than one value, as in {@code {{first}} {{last}},}. Quotes must go around a
 * whole field, so its text is cut from the template and handed to its values' encoders.
 */
final class CsvFields {
    private CsvFields() {}

    static void join(List<Node> nodes, Encodings encodings) {
        // How much of the text before the current node the field before it has taken.
        int taken = 0;
        boolean open = false;
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (!(node instanceof Node.Markdown)) {
                for (List<Node> body : node.bodies()) {
                    join(body, encodings);
                }
            }
            CsvEncoder alone = unquoted(nodes, i, encodings);
            if (alone == null) {
                taken = node instanceof Node.Text && i > 0 && nodes.get(i - 1) instanceof Node.Print ? taken : 0;
                continue;
            }
            String prefix = "";
            if (!open && i > 0 && nodes.get(i - 1) instanceof Node.Text before) {
                int start = before.text().length();
                while (start > taken && !alone.isSpecial(before.text().charAt(start - 1))) {
                    start--;
                }
                prefix = before.text().substring(start);
                keep(before, taken, start, encodings);
            }
            String suffix = "";
            int following = i + 1;
            taken = 0;
            if (following < nodes.size() && nodes.get(following) instanceof Node.Text after) {
                while (taken < after.text().length()
                        && !alone.isSpecial(after.text().charAt(taken))) {
                    taken++;
                }
                suffix = after.text().substring(0, taken);
                keep(after, taken, after.text().length(), encodings);
                following += taken == after.text().length() ? 1 : 0;
            }
            boolean last = unquoted(nodes, following, encodings) == null;
            CsvEncoder joined = new CsvEncoder(alone.delimiter(), alone.formatted(), prefix, suffix, !open, last);
            if (!joined.equals(alone)) {
                encodings.set((Node.Print) node, joined);
                // Not ordinary text any more: a body rendered in place would pass the encoder by.
                encodings.set(node, encodings.position(node).after("\""));
            }
            open = !last;
        }
    }

    private static @Nullable CsvEncoder unquoted(List<Node> nodes, int index, Encodings encodings) {
        return index < nodes.size()
                        && nodes.get(index) instanceof Node.Print tag
                        && encodings.encoder(tag) instanceof CsvEncoder encoder
                ? encoder
                : null;
    }

    private static void keep(Node.Text text, int from, int to, Encodings encodings) {
        if (to - from < text.text().length()) {
            encodings.set(text, List.of(new TextPiece.Literal(text.text().substring(from, to))));
        }
    }
}
