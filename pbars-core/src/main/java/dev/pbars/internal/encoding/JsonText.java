package dev.pbars.internal.encoding;

import java.util.List;

/** Inside a JSON document. */
enum JsonText implements DocumentState {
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
    public Encoder encoder(Use use) {
        return switch (this) {
            case OUTSIDE -> use.pipe() == Use.LastPipe.JSON ? JsonEncoder.ALREADY_JSON : JsonEncoder.VALUE;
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
