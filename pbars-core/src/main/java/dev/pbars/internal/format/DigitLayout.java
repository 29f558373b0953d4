package dev.pbars.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.output.Output;
import org.jspecify.annotations.Nullable;

/**
 * Where the digits of a rounded number go: {@code #,##0.0#} has at least one whole digit, one or two decimals, and
 * groups.
 *
 * @param shift the power of ten that the number is multiplied by: 2 for a percentage
 * @param inserts the text between the digits, if there is any
 */
record DigitLayout(
        int minWhole,
        int minDecimals,
        int decimals,
        int shift,
        boolean grouped,
        @Nullable Inserts inserts) {

    /**
     * The text between digits, as in {@code ###-####}: what stands before each of {@code wholePlaces} placeholders,
     * before the decimal separator, and before each decimal. {@code length} is that of them all.
     */
    record Inserts(int wholePlaces, byte[][] texts, int length) {
        /** Puts the text for a place: whole digits count down to 1, the separator is 0 and decimals are negative. */
        int put(int place, byte[] into, int at) {
            if (place > wholePlaces) {
                return at;
            }
            byte[] text = texts[wholePlaces - place];
            System.arraycopy(text, 0, into, at, text.length);
            return at + text.length;
        }
    }

    static DigitLayout fixed(int decimals, int shift, boolean grouped) {
        return new DigitLayout(1, decimals, decimals, shift, grouped, null);
    }

    /** The digits to show, with their sign; see {@link Decimals#round}. */
    long round(Number value) {
        return Decimals.round(value, decimals + shift);
    }

    /** Writes a number without its sign; {@code rounded} is what {@link #round} gave for it. */
    void write(Number value, long rounded, NumberStyle style, Output out) {
        long magnitude = Math.abs(rounded);
        boolean simple = inserts == null && minWhole == 1 && minDecimals == decimals && decimals < Long.BYTES;
        if (simple && magnitude != Decimals.WIDE && style.isAsciiInThrees()) {
            writeSimple(magnitude, style, out);
        } else {
            writeAny(value, magnitude, style, out);
        }
    }

    private void writeSimple(long magnitude, NumberStyle style, Output out) {
        // Dividing by a constant is a multiplication, and two decimals are by far the commonest.
        long whole = decimals == 2 ? magnitude / 100 : magnitude / Digits.powerOfTen(decimals);
        if (grouped) {
            Digits.writeGrouped(whole, style.groupSeparator(), out);
        } else {
            Digits.write(whole, 1, out);
        }
        if (decimals > 0) {
            Digits.writeAfter(
                    style.decimalSeparator(), (int) (magnitude - whole * Digits.powerOfTen(decimals)), decimals, out);
        }
    }

    private void writeAny(Number value, long magnitude, NumberStyle style, Output out) {
        byte[] wide = magnitude == Decimals.WIDE ? wideDigits(value) : null;
        int whole = Math.max((wide == null ? Digits.count(magnitude) : wide.length) - decimals, minWhole);
        int count = whole + decimals;
        int gaps = (whole / 2 + 1) * Digits.CHAR_BYTES + (inserts == null ? 0 : inserts.length());
        // The bare digits go to the far end of the room, and move forward as the rest is put between them.
        byte[] into = out.reserve(gaps + count);
        int from = out.position() + gaps;
        if (wide == null) {
            Digits.fill(magnitude, into, from, count);
        } else {
            Digits.fill(0, into, from, count - wide.length);
            System.arraycopy(wide, 0, into, from + count - wide.length, wide.length);
        }
        int at = moveWhole(into, from, whole, out.position(), style);
        out.moveTo(moveDecimals(into, from + whole, at, style));
    }

    private byte[] wideDigits(Number value) {
        return Decimals.roundWidely(value, decimals + shift).abs().toString().getBytes(UTF_8);
    }

    private int moveWhole(byte[] bytes, int from, int whole, int to, NumberStyle style) {
        int at = to;
        for (int place = inserts == null ? whole : Math.max(whole, inserts.wholePlaces()); place > 0; place--) {
            at = insert(place, bytes, at);
            if (place <= whole) {
                bytes[at++] = bytes[from + whole - place];
                if (grouped && style.groupsAt(place - 1)) {
                    at = Digits.put(style.groupSeparator(), bytes, at);
                }
            }
        }
        return at;
    }

    private int moveDecimals(byte[] bytes, int from, int to, NumberStyle style) {
        int shown = decimals;
        while (shown > minDecimals && bytes[from + shown - 1] == '0') {
            shown--;
        }
        int at = insert(0, bytes, to);
        if (shown > 0) {
            at = Digits.put(style.decimalSeparator(), bytes, at);
        }
        for (int i = 0; i < decimals; i++) {
            at = insert(-1 - i, bytes, at);
            if (i < shown) {
                bytes[at++] = bytes[from + i];
            }
        }
        return at;
    }

    private int insert(int place, byte[] bytes, int at) {
        return inserts == null ? at : inserts.put(place, bytes, at);
    }
}
