package dev.pbars.internal.encoding;

import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value in a field that the template does not quote, with the template's text in that field, and quotes the
 * field if it needs it. A field of several values is held in the buffer from its {@code first} value to its {@code last}.
 *
 * @param formatted whether the tag ends in a format, so that its text may be a number
 */
record CsvEncoder(char delimiter, boolean formatted, String prefix, String suffix, boolean first, boolean last)
        implements Encoder {
    private static final Escapes DOUBLED_QUOTES = Escapes.of(c -> c == '"' ? "\"\"" : null);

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

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        int before = out.lastByte();
        boolean leads = first ? prefix.isBlank() : before == FIELD_START;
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
            writeField(field, out);
        }
    }

    /** A spreadsheet runs a field that begins like a formula, unless an apostrophe leads it. */
    private static String textOf(Object value, ValueForms forms, boolean leads, boolean formatted) {
        String text = forms.forMachines(value);
        boolean formula = leads && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
        return formula && !(value instanceof Number) && !(formatted && isAmount(text)) ? "'" + text : text;
    }

    /** Whether it is a sign and then only what a number format writes, none of which can call anything. */
    private static boolean isAmount(String text) {
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean symbol = Character.isSpaceChar(c) || Character.getType(c) == Character.CURRENCY_SYMBOL;
            if (!Ascii.isDigit(c) && !symbol && ".,'’%‰E+-".indexOf(c) < 0) {
                return false;
            }
        }
        return text.charAt(0) == '-' || text.charAt(0) == '+';
    }

    /** A comma gets quotes under any delimiter, so that the field is one of RFC 4180 too. */
    private void writeField(String field, Output out) {
        int plain = 0;
        while (plain < field.length() && !isSpecial(field.charAt(plain)) && field.charAt(plain) != ',') {
            plain++;
        }
        if (plain == field.length()) {
            out.write(field);
            return;
        }
        int before = out.lastByte();
        if (before != delimiter && before != '\n' && before != '\r') {
            throw new Fault("this value needs quotes in CSV, but its field began before the block or tag that it"
                    + " follows. Put quotes around the whole field in the template");
        }
        out.write('"');
        out.write(field, DOUBLED_QUOTES);
        out.write('"');
    }

    boolean isSpecial(char c) {
        return c == delimiter || c == '"' || c == '\n' || c == '\r';
    }

    @Override
    public Shortcut shortcut() {
        return first && last && prefix.isEmpty() && suffix.isEmpty() ? Shortcut.DIGITS : Shortcut.NONE;
    }
}
