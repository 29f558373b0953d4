package dev.pbars.internal.encoding;

/** A set of ASCII characters, and the character classes of the web's parsers, which know no other letters. */
public record Ascii(long low, long high) {
    public static final Ascii NONE = new Ascii(0, 0);
    public static final Ascii ALPHANUMERIC =
            NONE.with("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    public Ascii with(String characters) {
        long newLow = low;
        long newHigh = high;
        for (int i = 0; i < characters.length(); i++) {
            char c = characters.charAt(i);
            newLow |= c < 64 ? 1L << c : 0;
            newHigh |= c < 64 ? 0 : 1L << c;
        }
        return new Ascii(newLow, newHigh);
    }

    public Ascii without(String characters) {
        Ascii removed = NONE.with(characters);
        return new Ascii(low & ~removed.low, high & ~removed.high);
    }

    public boolean has(int c) {
        return c < 128 && ((c < 64 ? low : high) & (1L << c)) != 0;
    }

    /** {@link #has} for each ASCII character, for a loop that must not branch on which half it is in. */
    public boolean[] table() {
        boolean[] table = new boolean[128];
        for (int c = 0; c < table.length; c++) {
            table[c] = has(c);
        }
        return table;
    }

    /** The first index, from {@code from} on, of a character that is not in the set; else the text's length. */
    public int skip(String text, int from) {
        int at = from;
        while (at < text.length() && has(text.charAt(at))) {
            at++;
        }
        return at;
    }

    public static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
    }

    /** Whether the text has the lower-case word at that index, in any case. */
    public static boolean hasAt(String text, int index, String word) {
        if (index + word.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (lower(text.charAt(index + i)) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The upper-case hexadecimal digit of the lowest four bits. */
    public static char hex(int bits) {
        return "0123456789ABCDEF".charAt(bits & 0xF);
    }
}
