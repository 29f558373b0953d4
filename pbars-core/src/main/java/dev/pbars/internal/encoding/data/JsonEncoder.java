package dev.pbars.internal.encoding.data;

import dev.pbars.Html;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.script.ScriptEncoder;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import org.jspecify.annotations.Nullable;

/** Writes values in a JSON document. */
enum JsonEncoder implements Encoder {
    /** Outside a string. */
    VALUE,
    /** Outside a string, after the {@code Json} pipe. */
    ALREADY_JSON,
    /** Inside a string. */
    CONTENT;

    private static final Escapes STRING = Escapes.of(c -> switch (c) {
        case '"' -> "\\\"";
        case '\\' -> "\\\\";
        case '\n' -> "\\n";
        case '\r' -> "\\r";
        case '\t' -> "\\t";
        case '\b' -> "\\b";
        case '\f' -> "\\f";
        default -> c < ' ' ? ScriptEncoder.unicodeEscape(c) : null;
    });

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (this == CONTENT) {
            out.write(value == null ? "" : forms.forMachines(value), STRING);
        } else if (this == ALREADY_JSON && value instanceof String json) {
            out.write(json);
        } else if (value instanceof String || value instanceof Html) {
            out.write('"');
            out.write(value.toString(), STRING);
            out.write('"');
        } else {
            out.write(forms.json(value));
        }
    }

    @Override
    public Shortcut shortcut() {
        return this == CONTENT ? Shortcut.DIGITS : Shortcut.NONE;
    }
}
