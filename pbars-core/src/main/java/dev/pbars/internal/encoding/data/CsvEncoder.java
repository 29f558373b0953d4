package dev.pbars.internal.encoding.data;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value in a field that the template does not quote, with the template's text in that field, and quotes the
 * field if it needs it. A field of several values is held in the buffer from its {@code first} value to its {@code last}.
 *
 * @param formatted whether the tag ends in a format, so that its text may be a number
 * @param afterDelimiter whether the text just before it ends in a delimiter, the template's or another, or a line break
 */
public record CsvEncoder(
        char delimiter,
        boolean formatted,
        String prefix,
        String suffix,
        boolean first,
        boolean last,
        boolean afterDelimiter)
        implements Encoder {
    private static final Escapes DOUBLED_QUOTES = Escapes.of(c -> c == '"' ? "\"\"" : null);

    private static final Ascii NEEDS_QUOTES = Ascii.NONE.with(CsvDelimiter.ALL + "\"\r\n");

    /** Marks where a held field begins. It is no part of UTF-8, so no value can hold it. */
    private static final byte FIELD_START = (byte) 0xFF;

    /** Writes a value inside the template's own quotes. */
    record Quoted(boolean formatted) implements Encoder {
        @Override
        public void write(@Nullable Object value, ValueForms forms, Output out) {
            if (value != null) {
                out.write(textOf(value, forms, out.lastByte() == '"', formatted), DOUBLED_QUOTES);
            }
        }
    }

    /** Writes text of the template that may go on with a field, inside that field's quotes if it has any. */
    public record Continuation(String text) implements Encoder {
        @Override
        public void write(@Nullable Object value, ValueForms forms, Output out) {
            if (out.lastByte() == '"') {
                writeBeforeClosingQuote(text, out);
            } else {
                out.write(text);
            }
        }
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        boolean leads =
                afterDelimiter || (first ? prefix.isBlank() && out.lastByte() != '"' : out.lastByte() == FIELD_START);
        String text = value == null ? "" : textOf(value, forms, leads, formatted);
        if (first && last) {
            writeField(prefix.isEmpty() && suffix.isEmpty() ? text : prefix + text + suffix, out);
            return;
        }
        if (first) {
            out.hold();
            out.write(new byte[] {FIELD_START});
        }
        out.write(prefix);
        out.write(text);
        out.write(suffix);
        if (last) {
            int mark = out.position() - 1;
            while (out.buffer()[mark] != FIELD_START) {
                mark--;
            }
            String field = out.take(mark + 1);
            out.moveTo(mark);
            // A negative number is no formula, but the values after it can make it one.
            writeField(field.startsWith("-") && !isAmount(field) && out.lastByte() != '"' ? "'" + field : field, out);
        }
    }

    /** A spreadsheet runs a field that begins like a formula, unless an apostrophe leads it. */
    private static String textOf(Object value, ValueForms forms, boolean leads, boolean formatted) {
        String text = forms.forMachines(value);
        boolean formula = leads && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
        return formula && !(value instanceof Number) && !(formatted && isAmount(text)) ? "'" + text : text;
    }

    /** Whether it is a sign and then only what a number or currency format writes, none of which can call anything. */
    private static boolean isAmount(String text) {
        boolean digits = false;
        boolean words = false;
        boolean signs = false;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            int type = Character.getType(c);
            if (Character.isDigit(c)) {
                digits = true;
            } else if (c == '+' || c == '-') {
                signs = true;
            } else if (Character.isAlphabetic(c) || type == Character.NON_SPACING_MARK || c == '/') {
                words |= c != 'E';
            } else if (!Character.isSpaceChar(c)
                    && type != Character.CURRENCY_SYMBOL
                    && type != Character.FORMAT
                    && ".,'’%‰\u066B\u066C".indexOf(c) < 0) {
                return false;
            }
        }
        return (text.charAt(0) == '-' || text.charAt(0) == '+') && (!words || (digits && !signs));
    }

    /** Each of the three delimiters gets quotes, since the reader may expect another than the template uses. */
    private void writeField(String field, Output out) {
        if (out.lastByte() == '"') {
            writeBeforeClosingQuote(field, out);
            return;
        }
        int plain = 0;
        while (plain < field.length() && !NEEDS_QUOTES.has(field.charAt(plain))) {
            plain++;
        }
        if (plain == field.length()) {
            out.write(field);
            return;
        }
        int before = out.lastByte();
        if (before != delimiter && before != '\n' && before != '\r') {
            throw new Fault(
                    Code.UNSAFE_VALUE,
                    "this value needs quotes in CSV, but its field began before the block or tag that it"
                            + " follows. Put quotes around the whole field in the template");
        }
        out.write('"');
        out.write(field, DOUBLED_QUOTES);
        out.write('"');
    }

    /** Goes on with a field that has been closed, since nothing may follow its closing quote. */
    private static void writeBeforeClosingQuote(String text, Output out) {
        if (text.isEmpty()) {
            return;
        }
        if (out.position() == 0) {
            throw new Fault(
                    Code.UNSAFE_VALUE,
                    "this goes on with a CSV field whose closing quote has been sent."
                            + " Put quotes around the whole field in the template");
        }
        out.moveTo(out.position() - 1);
        out.write(text, DOUBLED_QUOTES);
        out.write('"');
    }

    /** Whether the character, in the template's text, ends the part of a field that a value may quote. */
    public static boolean endsField(char c, char delimiter) {
        return c == delimiter || c == '"' || c == '\n' || c == '\r';
    }

    @Override
    public Shortcut shortcut() {
        return afterDelimiter && first && last && prefix.isEmpty() && suffix.isEmpty()
                ? Shortcut.DIGITS
                : Shortcut.NONE;
    }
}
