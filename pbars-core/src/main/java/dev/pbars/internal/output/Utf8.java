package dev.pbars.internal.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Escapes text and turns it into UTF-8 in one pass. Most of a render's time is spent here. */
final class Utf8 {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** Shorter text is done sooner character by character. */
    private static final int BY_WORDS_FROM = 12;

    private Utf8() {}

    /** The room that {@link #encode} needs, of which it uses the end as scratch space. */
    static int roomFor(int characters) {
        return (characters + 4) * (Escapes.LONGEST + 1);
    }

    static void putWord(byte[] into, int at, long word) {
        WORDS.set(into, at, word);
    }

    /** Gives the position after what it wrote. Half a surrogate pair becomes U+FFFD. */
    static int encode(String text, int from, int to, Escapes escapes, byte[] into, int at) {
        return to - from >= BY_WORDS_FROM && escapes.onlyMarkup && isLatin1(text, from, to)
                ? byWords(text, from, to, escapes, into, at)
                : byCharacters(text, from, to, escapes, into, at);
    }

    /** For a string that the JVM keeps as Latin-1, the JIT finds that this loop does nothing. */
    private static boolean isLatin1(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) > 0xFF) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("deprecation") // It drops each character's high byte, and these have none.
    private static int byWords(String text, int from, int to, Escapes escapes, byte[] into, int start) {
        int at = start;
        int read = start + (to - from + 2) * Escapes.LONGEST;
        int end = read + to - from;
        text.getBytes(from, to, into, read);
        // The search runs into this, and so needs no other test for the end.
        into[end] = '<';
        while (true) {
            long word = (long) WORDS.get(into, read);
            WORDS.set(into, at, word);
            long marks = marks(word);
            if (marks == 0) {
                at += Long.BYTES;
                read += Long.BYTES;
                continue;
            }
            int plain = Long.numberOfTrailingZeros(marks) >>> 3;
            at += plain;
            read += plain;
            if (read == end) {
                return at;
            }
            int c = into[read++] & 0xFF;
            if (c < 0x80) {
                WORDS.set(into, at, escapes.bytes[c]);
                at += escapes.lengths[c];
            } else {
                into[at++] = (byte) (0xC0 | (c >> 6));
                into[at++] = (byte) (0x80 | (c & 0x3F));
            }
        }
    }

    /** Whether any of the bytes has a replacement; the array has a word of room after them. */
    static boolean needsEscapes(byte[] utf8, int from, int to, Escapes escapes) {
        int at = from;
        while (at < to) {
            int plain = escapes.onlyMarkup ? Long.numberOfTrailingZeros(marks((long) WORDS.get(utf8, at))) >>> 3 : 0;
            if (plain == 0 && utf8[at] >= 0 && escapes.replaced[utf8[at]]) {
                return true;
            }
            at += Math.max(1, plain);
        }
        return false;
    }

    /** Its lowest set bit is in the first byte that is not ASCII or is one of {@code " & ' < >}. */
    private static long marks(long word) {
        long ampersandOrApostrophe = (word | ONES) ^ ('\'' * ONES);
        long angleBracket = (word | (2 * ONES)) ^ ('>' * ONES);
        long quote = word ^ ('"' * ONES);
        return (word | (ampersandOrApostrophe - ONES) | (angleBracket - ONES) | (quote - ONES)) & HIGH_BITS;
    }

    private static int byCharacters(String text, int from, int to, Escapes escapes, byte[] into, int start) {
        long[] bytes = escapes.bytes;
        byte[] lengths = escapes.lengths;
        int at = start;
        for (int i = from; i < to; i++) {
            int c = text.charAt(i);
            if (c < 0x80) {
                WORDS.set(into, at, bytes[c]);
                at += lengths[c];
            } else if (c < 0x800) {
                WORDS.set(into, at, (long) (0x80C0 | (c >> 6) | ((c & 0x3F) << 8)));
                at += 2;
            } else if (!Character.isSurrogate((char) c)) {
                WORDS.set(into, at, (long) (0x8080E0 | (c >> 12) | ((c << 2) & 0x3F00) | ((c & 0x3F) << 16)));
                at += 3;
            } else {
                at = surrogate(text, i, from, to, into, at);
            }
        }
        return at;
    }

    /** A pair is written at its second half, so that the loop above keeps its even step. */
    private static int surrogate(String text, int index, int from, int to, byte[] into, int at) {
        char half = text.charAt(index);
        if (index + 1 < to && Character.isSurrogatePair(half, text.charAt(index + 1))) {
            return at;
        }
        if (index == from || !Character.isSurrogatePair(text.charAt(index - 1), half)) {
            WORDS.set(into, at, 0xBDBFEFL);
            return at + 3;
        }
        int c = Character.toCodePoint(text.charAt(index - 1), half);
        into[at] = (byte) (0xF0 | (c >> 18));
        into[at + 1] = (byte) (0x80 | ((c >> 12) & 0x3F));
        into[at + 2] = (byte) (0x80 | ((c >> 6) & 0x3F));
        into[at + 3] = (byte) (0x80 | (c & 0x3F));
        return at + 4;
    }
}
