package dev.pbars.internal.encoding;

import dev.pbars.internal.syntax.Node;
import java.util.List;

/** Inside a CSV document. */
record CsvText(char delimiter, boolean quoted) implements DocumentState {
    private static final char UNDECIDED = 0;
    private static final String DELIMITERS = ",;\t";

    static final CsvText START = new CsvText(UNDECIDED, false);

    /**
     * The start, with the delimiter that the template's own text uses: a comma if it has one outside quotes, else a
     * semicolon or a tab. A nested template keeps its caller's.
     */
    static Position withDelimiterOf(List<Node> tree, Position start) {
        if (!start.states().equals(List.of(START))) {
            return start;
        }
        StringBuilder found = new StringBuilder();
        collectDelimiters(tree, false, found);
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            if (found.indexOf(String.valueOf(delimiter)) >= 0) {
                return start.with(List.of(new CsvText(delimiter, false)));
            }
        }
        return start;
    }

    private static void collectDelimiters(List<Node> nodes, boolean quotedAtStart, StringBuilder found) {
        boolean quoted = quotedAtStart;
        for (Node node : nodes) {
            String text = node instanceof Node.Text literal ? literal.text() : "";
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                quoted ^= c == '"';
                if (!quoted && DELIMITERS.indexOf(c) >= 0) {
                    found.append(c);
                }
            }
            for (List<Node> body : node.bodies()) {
                collectDelimiters(body, quoted, found);
            }
        }
    }

    @Override
    public State next(char c) {
        return c == '"' ? new CsvText(delimiter, !quoted) : this;
    }

    @Override
    public Encoder encoder(Use use) {
        boolean formatted = use.pipe() == Use.LastPipe.FORMAT;
        return quoted
                ? new CsvEncoder.Quoted(formatted)
                : new CsvEncoder(delimiter == UNDECIDED ? ',' : delimiter, formatted, "", "", true, true);
    }

    @Override
    public boolean takesMarkup() {
        return !quoted;
    }

    @Override
    public DocumentState bodyStart() {
        return new CsvText(delimiter, false);
    }

    @Override
    public String describe() {
        return quoted ? "inside the quotes of a CSV field" : "in an unquoted CSV field";
    }
}
