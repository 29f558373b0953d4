package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.TextPiece;
import dev.pbars.internal.encoding.data.CsvDelimiter;
import dev.pbars.internal.encoding.data.CsvEncoder;
import dev.pbars.internal.encoding.data.CsvText;
import dev.pbars.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unquoted fields that hold more than one value, as in {@code {{first}} {{last}},}. Quotes must go around a
 * whole field, so its text is cut from the template and handed to its values' encoders.
 */
final class CsvFields {
    private CsvFields() {}

    static void join(List<Node> nodes, PositionTable encodings) {
        // How much of the text before the current node the field before it has taken.
        int taken = 0;
        boolean open = false;
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node.flow() != Node.Flow.MARKDOWN) {
                for (List<Node> body : node.bodies()) {
                    join(body, encodings);
                }
            }
            if (node instanceof Node.Text text && unquoted(nodes, i - 1, encodings) == null) {
                taken = cutContinuation(text, unquoted(nodes, i + 1, encodings) != null, encodings);
                continue;
            }
            CsvEncoder alone = unquoted(nodes, i, encodings);
            if (alone == null) {
                taken = node instanceof Node.Text ? taken : 0;
                continue;
            }
            String prefix = "";
            if (!open && i > 0 && nodes.get(i - 1) instanceof Node.Text before) {
                int start = before.text().length();
                while (start > taken && !CsvEncoder.endsField(before.text().charAt(start - 1), alone.delimiter())) {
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
                        && !CsvEncoder.endsField(after.text().charAt(taken), alone.delimiter())) {
                    taken++;
                }
                suffix = after.text().substring(0, taken);
                keep(after, taken, after.text().length(), encodings);
                following += taken == after.text().length() ? 1 : 0;
            }
            boolean last = unquoted(nodes, following, encodings) == null;
            boolean afterDelimiter =
                    i > 0 && nodes.get(i - 1) instanceof Node.Text text && endsInDelimiter(text.text());
            encodings.set(
                    (Node.Print) node,
                    new CsvEncoder(alone.delimiter(), alone.formatted(), prefix, suffix, !open, last, afterDelimiter));
            if (open || !last || !prefix.isEmpty() || !suffix.isEmpty()) {
                // Not ordinary text any more: a body rendered in place would pass the encoder by.
                encodings.set(node, encodings.position(node).after("\""));
            }
            open = !last;
        }
    }

    private static boolean endsInDelimiter(String text) {
        return !text.isEmpty() && (CsvDelimiter.ALL + "\r\n").indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    /**
     * Text at the edge of a block may go on with a field that a value has quoted, as in
     * {@code {{name}}{{#if away}} (away){{/if}},}. This hands that part to an encoder, and gives its length.
     */
    private static int cutContinuation(Node.Text node, boolean beforeValue, PositionTable encodings) {
        Position position = encodings.position(node);
        if (!position.takesMarkup()) {
            return 0;
        }
        char delimiter = ((CsvText) position.states().get(0)).delimiter().character();
        String text = node.text();
        int end = 0;
        while (end < text.length() && !CsvEncoder.endsField(text.charAt(end), delimiter)) {
            end++;
        }
        if (end == 0 || (end == text.length() && beforeValue)) {
            return 0;
        }
        encodings.setLead(node, new CsvEncoder.Continuation(text.substring(0, end)));
        keep(node, end, text.length(), encodings);
        return end;
    }

    private static @Nullable CsvEncoder unquoted(List<Node> nodes, int index, PositionTable encodings) {
        return index >= 0
                        && index < nodes.size()
                        && nodes.get(index) instanceof Node.Print tag
                        && encodings.encoder(tag) instanceof CsvEncoder encoder
                ? encoder
                : null;
    }

    private static void keep(Node.Text text, int from, int to, PositionTable encodings) {
        if (to - from < text.text().length()) {
            encodings.set(text, List.of(new TextPiece.Literal(text.text().substring(from, to))));
        }
    }
}
