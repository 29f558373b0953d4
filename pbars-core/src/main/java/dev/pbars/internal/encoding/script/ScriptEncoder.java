package dev.pbars.internal.encoding.script;

import dev.pbars.Html;
import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes values in script. A string keeps only characters that can neither call nor assign, so that it runs nothing even
 * where the pass has taken code for a string, or a string for code.
 */
public enum ScriptEncoder implements Encoder {
    /** Inside a string or a template literal. */
    STRING,
    /** Inside a comment. */
    LEFT_OUT;

    static final Ascii KEPT = Ascii.ALPHANUMERIC.with(" _.,-:");
    private static final Ascii DIGITS = Ascii.NONE.with("0123456789");
    private static final Ascii OUTSIDE_STRINGS = KEPT.with("{}[]+");
    private static final Escapes ESCAPES = Escapes.of(c -> KEPT.has(c) ? null : unicodeEscape(c));

    /** Writes a JSON value in code; {@code alreadyJson} after the {@code Json} pipe, and {@code beforeDot} before a property. */
    public record Value(boolean alreadyJson, boolean inAttribute, boolean beforeDot) implements Encoder {
        @Override
        public void write(@Nullable Object value, ValueForms forms, Output out) {
            String quote = inAttribute ? "&quot;" : "\"";
            if (alreadyJson && value instanceof String json) {
                writeValue(json, quote, out);
            } else if (value instanceof String || value instanceof Html) {
                out.write(quote);
                writeContent(value.toString(), out);
                out.write(quote);
            } else {
                writeValue(forms.json(value), quote, out);
            }
        }

        /** Script would take the dot for a whole number's own, and apply a minus sign after the property. */
        private void writeValue(String json, String quote, Output out) {
            boolean bracketed = beforeDot && json.startsWith("-");
            if (bracketed) {
                out.write('(');
            }
            writeJson(json, quote, ScriptEncoder::writeContent, out);
            if (bracketed) {
                out.write(')');
            } else if (beforeDot && DIGITS.skip(json, 0) == json.length()) {
                out.write(' ');
            }
        }
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (this == STRING && value != null) {
            writeContent(forms.forMachines(value), out);
        }
    }

    @Override
    public Shortcut shortcut() {
        return this == STRING ? Shortcut.DIGITS : Shortcut.NONE;
    }

    public static String unicodeEscape(int c) {
        return new String(
                new char[] {'\\', 'u', Ascii.hex(c >> 12), Ascii.hex(c >> 8), Ascii.hex(c >> 4), Ascii.hex(c)});
    }

    private static void writeContent(String text, Output out) {
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // The first two end a line in older script; XML forbids the others.
            if (c == 0x2028 || c == 0x2029 || c >= 0xFFFE) {
                out.write(text.substring(from, i), ESCAPES);
                out.write(unicodeEscape(c));
                from = i + 1;
            }
        }
        out.write(text.substring(from), ESCAPES);
    }

    /** The JSON may come from the application's own writer, so nothing in it is taken on trust. */
    static void writeJson(String json, String quote, BiConsumer<String, Output> strings, Output out) {
        if (json.startsWith("-") && out.lastByte() == '-') {
            out.write(' ');
        }
        StringBuilder content = new StringBuilder();
        int at = 0;
        while (at < json.length()) {
            char c = json.charAt(at++);
            if (c == '"') {
                content.setLength(0);
                at = readString(json, at, content);
                out.write(quote);
                strings.accept(content.toString(), out);
                out.write(quote);
            } else if (OUTSIDE_STRINGS.has(c) || Ascii.isSpace(c)) {
                out.write(c < ' ' ? ' ' : c);
            } else {
                throw notJson();
            }
        }
    }

    /** Reads a string's content, and gives the index after its closing quote. */
    private static int readString(String json, int from, StringBuilder content) {
        int at = from;
        while (at < json.length()) {
            char c = json.charAt(at++);
            if (c == '"') {
                return at;
            }
            if (c != '\\' || at == json.length()) {
                content.append(c);
                continue;
            }
            char escaped = json.charAt(at++);
            if (escaped == 'u') {
                content.append(hexadecimal(json, at));
                at += 4;
            } else {
                int control = "bfnrt".indexOf(escaped);
                content.append(control < 0 ? escaped : "\b\f\n\r\t".charAt(control));
            }
        }
        throw notJson();
    }

    private static char hexadecimal(String json, int from) {
        int code = 0;
        for (int at = from; at < from + 4; at++) {
            int digit = at < json.length() ? Character.digit(json.charAt(at), 16) : -1;
            if (digit < 0) {
                throw notJson();
            }
            code = code * 16 + digit;
        }
        return (char) code;
    }

    private static Fault notJson() {
        return new Fault(
                Code.APPLICATION_ERROR, "the jsonWriter gave text that is not JSON, so it cannot be written in script");
    }
}
