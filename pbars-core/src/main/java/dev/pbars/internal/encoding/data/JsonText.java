package dev.pbars.internal.encoding.data;

import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import java.util.List;

/** Inside a JSON document. */
public enum JsonText implements DocumentState {
    OUTSIDE,
    STRING,
    ESCAPED;

    @Override
    public State next(char c) {
        return switch (this) {
            case OUTSIDE -> c == '"' ? STRING : OUTSIDE;
            case STRING -> c == '"' ? OUTSIDE : c == '\\' ? ESCAPED : STRING;
            case ESCAPED -> STRING;
        };
    }

    @Override
    public Encoder encoder(ValueContext context) {
        return switch (this) {
            case OUTSIDE -> context.pipe() == LastPipe.JSON ? JsonEncoder.ALREADY_JSON : JsonEncoder.VALUE;
            case STRING -> JsonEncoder.CONTENT;
            case ESCAPED -> throw refusal("Write two for a backslash, or remove it");
        };
    }

    @Override
    public List<State> after(Insert insert) {
        return List.of(this == ESCAPED && insert == Insert.RAW ? STRING : this);
    }

    @Override
    public boolean takesMarkup() {
        return this == OUTSIDE;
    }

    @Override
    public DocumentState bodyStart() {
        return OUTSIDE;
    }

    @Override
    public String describe() {
        return switch (this) {
            case OUTSIDE -> "outside a JSON string";
            case STRING -> "inside the quotes of a JSON string";
            case ESCAPED -> "after a backslash in a JSON string";
        };
    }
}
