package dev.pbars.internal.encoding.data;

import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;

/** Inside a CSV document. */
public record CsvText(CsvDelimiter delimiter, boolean quoted) implements DocumentState {
    public static final CsvText START = new CsvText(CsvDelimiter.UNKNOWN, false);

    @Override
    public State next(char c) {
        return c == '"' ? new CsvText(delimiter, !quoted) : this;
    }

    @Override
    public Encoder encoder(ValueContext context) {
        boolean formatted = context.pipe() == LastPipe.FORMAT;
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
