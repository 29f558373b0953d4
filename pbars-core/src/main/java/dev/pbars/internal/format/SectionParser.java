package dev.pbars.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.format.CustomNotation.Scientific;
import dev.pbars.internal.format.CustomNotation.Section;
import dev.pbars.internal.format.DigitLayout.Inserts;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one section of a custom number format, up to a semicolon or the end. */
final class SectionParser {
    private static final int NONE = -1;

    private final String format;
    private final int start;
    private int at;

    /** The text before each placeholder and before the point. */
    private final List<String> texts = new ArrayList<>();

    private final StringBuilder text = new StringBuilder();
    private int places;
    private int firstZero = NONE;
    private int lastZero = NONE;
    private int point = NONE;
    private int lastComma = NONE;
    private int commas;
    private boolean grouped;
    private int shift;
    private @Nullable Exponent exponent;
    private String gap = "";

    SectionParser(String format, int start) {
        this.format = format;
        this.start = start;
        at = start;
        while (at < format.length() && format.charAt(at) != ';') {
            read(format.charAt(at++));
        }
    }

    /** The section after this one, which is empty if there is none. */
    SectionParser next() {
        return new SectionParser(format, at + 1);
    }

    boolean isEmpty() {
        return at == start;
    }

    Section section() {
        int whole = point == NONE ? places : point;
        int decimals = places - whole;
        int minDecimals = Math.max(lastZero + 1 - whole, 0);
        // Commas just before the point divide by a thousand; any others ask for groups.
        boolean divides = lastComma == whole;
        boolean groups = grouped || (lastComma != NONE && !divides);
        int power = divides ? shift - 3 * commas : shift;
        NumberStyle.Affixes affixes = new NumberStyle.Affixes(texts.isEmpty() ? "" : texts.get(0), text.toString());
        if (exponent != null) {
            DigitLayout mantissa = new DigitLayout(whole, minDecimals, decimals, 0, groups, inserts(whole));
            return new Section(affixes, mantissa, true, new Scientific(gap, exponent, power));
        }
        int minWhole = firstZero == NONE ? 0 : Math.max(whole - firstZero, 0);
        DigitLayout layout = new DigitLayout(minWhole, minDecimals, decimals, power, groups, inserts(whole));
        return new Section(affixes, layout, !texts.isEmpty(), null);
    }

    private @Nullable Inserts inserts(int whole) {
        byte[][] inserts = new byte[places + 1][0];
        int length = 0;
        for (int i = 1; i < texts.size(); i++) {
            inserts[i] = texts.get(i).getBytes(UTF_8);
            length += inserts[i].length;
        }
        return length == 0 ? null : new Inserts(whole, inserts, length);
    }

    private void read(char c) {
        switch (c) {
            case '0', '#' -> readPlaceholder(c);
            case '.' -> {
                if (point == NONE && exponent == null) {
                    point = places;
                    texts.add(takeText());
                }
            }
            case ',' -> readComma();
            case '%', '‰' -> {
                shift += c == '%' ? 2 : 3;
                text.append(c);
            }
            case '\'', '"' -> {
                int end = format.indexOf(c, at);
                text.append(format, at, end < 0 ? format.length() : end);
                at = end < 0 ? format.length() : end + 1;
            }
            case '\\' -> {
                if (at < format.length()) {
                    text.append(format.charAt(at++));
                }
            }
            case 'E', 'e' -> readExponent(c);
            default -> text.append(c);
        }
    }

    private void readPlaceholder(char c) {
        if (exponent != null) {
            throw new Fault(
                    Code.INVALID_FORMAT,
                    "the number format has a '" + c + "' after its exponent. Write \\" + c + " to print it");
        }
        if (c == '0') {
            firstZero = firstZero == NONE ? places : firstZero;
            lastZero = places;
        }
        places++;
        texts.add(takeText());
    }

    private void readComma() {
        if (places == 0 || point != NONE) {
            return;
        }
        if (lastComma != places) {
            grouped |= lastComma != NONE;
            lastComma = places;
            commas = 0;
        }
        commas++;
    }

    private void readExponent(char letter) {
        boolean showsPlus = format.startsWith("+", at);
        int zeros = showsPlus || format.startsWith("-", at) ? at + 1 : at;
        int end = zeros;
        while (format.startsWith("0", end)) {
            end++;
        }
        if (end == zeros || places == 0) {
            text.append(letter);
            return;
        }
        if (exponent == null) {
            exponent = new Exponent(letter, showsPlus, end - zeros);
            gap = takeText();
        } else {
            text.append(format, at - 1, end);
        }
        at = end;
    }

    private String takeText() {
        String taken = text.toString();
        text.setLength(0);
        return taken;
    }
}
