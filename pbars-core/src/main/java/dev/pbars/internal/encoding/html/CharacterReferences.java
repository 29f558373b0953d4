package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import org.jspecify.annotations.Nullable;

/** HTML's character references as they are read in an attribute. Of the named ones, only those for ASCII matter. */
final class CharacterReferences {
    private static final int LONGEST_NAME = 32;
    private static final int LONGEST_NUMBER = 10;

    private CharacterReferences() {}

    /** The reference with one more character, or null when that is not part of it. */
    static @Nullable String extend(String reference, char c) {
        if (!reference.startsWith("&#")) {
            boolean fits = Ascii.ALPHANUMERIC.has(c) || (c == '#' && reference.length() == 1);
            return fits && reference.length() < LONGEST_NAME ? reference + c : null;
        }
        if (reference.length() == 2 && Ascii.lower(c) == 'x') {
            return reference + c;
        }
        if (c >= 0x80 || Character.digit(c, radixOf(reference)) < 0) {
            return null;
        }
        // Any number of zeros may lead, and past a few other digits the number is out of range anyway.
        if (digitsOf(reference).equals("0")) {
            return reference.substring(0, reference.length() - 1) + c;
        }
        return reference.length() > LONGEST_NUMBER ? reference : reference + c;
    }

    /** What the reference stands for when {@code following} comes next, or null when it is only text. */
    static @Nullable String resolve(String reference, char following) {
        if (reference.startsWith("&#")) {
            if (digitsOf(reference).isEmpty()) {
                return null;
            }
            long code = Long.parseLong(digitsOf(reference), radixOf(reference));
            return Character.toString(code == 0 || code > Character.MAX_CODE_POINT ? 0xFFFD : (int) code);
        }
        String name = reference.substring(1);
        String legacy =
                switch (name) {
                    case "amp", "AMP" -> "&";
                    case "lt", "LT" -> "<";
                    case "gt", "GT" -> ">";
                    case "quot", "QUOT" -> "\"";
                    default -> null;
                };
        if (legacy != null) {
            return following == '=' ? null : legacy;
        }
        return following == ';' ? named(name) : null;
    }

    /** The text of a whole attribute's value. */
    static String decode(String value) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < value.length()) {
            int start = at++;
            String meaning = null;
            if (value.charAt(start) == '&') {
                String reference = "&";
                String longer;
                while (at < value.length() && (longer = extend(reference, value.charAt(at))) != null) {
                    reference = longer;
                    at++;
                }
                meaning = resolve(reference, at < value.length() ? value.charAt(at) : ' ');
            }
            if (meaning == null) {
                text.append(value, start, at);
            } else {
                text.append(meaning);
                at += value.startsWith(";", at) ? 1 : 0;
            }
        }
        return text.toString();
    }

    private static int radixOf(String reference) {
        return Ascii.hasAt(reference, 2, "x") ? 16 : 10;
    }

    private static String digitsOf(String reference) {
        return reference.substring(radixOf(reference) == 16 ? 3 : 2);
    }

    private static @Nullable String named(String name) {
        return switch (name) {
            case "Tab" -> "\t";
            case "NewLine" -> "\n";
            case "excl" -> "!";
            case "num" -> "#";
            case "dollar" -> "$";
            case "percnt" -> "%";
            case "apos" -> "'";
            case "lpar" -> "(";
            case "rpar" -> ")";
            case "ast", "midast" -> "*";
            case "plus" -> "+";
            case "comma" -> ",";
            case "period" -> ".";
            case "sol" -> "/";
            case "colon" -> ":";
            case "semi" -> ";";
            case "equals" -> "=";
            case "quest" -> "?";
            case "commat" -> "@";
            case "lsqb", "lbrack" -> "[";
            case "bsol" -> "\\";
            case "rsqb", "rbrack" -> "]";
            case "Hat" -> "^";
            case "lowbar", "UnderBar" -> "_";
            case "grave", "DiacriticalGrave" -> "`";
            case "lcub", "lbrace" -> "{";
            case "verbar", "vert", "VerticalLine" -> "|";
            case "rcub", "rbrace" -> "}";
            case "fjlig" -> "fj";
            default -> null;
        };
    }
}
