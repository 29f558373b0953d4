package dev.pbars.internal.encoding;

import dev.pbars.internal.syntax.Node;
import java.util.List;

/** Inside a CSV document. */
record CsvText(CsvDelimiter delimiter, boolean quoted) implements DocumentState {
    static final CsvText START = new CsvText(CsvDelimiter.UNKNOWN, false);

    /** The start, with the delimiter that the template uses. */
    static Position withDelimiterOf(List<Node> tree, Position start) {
        return start.states().size() == 1 && start.states().get(0) instanceof CsvText text && !text.quoted
                ? start.with(List.of(new CsvText(text.delimiter.inside(tree), false)))
                : start;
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
                : new CsvEncoder(delimiter.character(), formatted, "", "", true, true, false);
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
