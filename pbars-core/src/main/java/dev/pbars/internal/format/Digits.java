package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;

/** Writes ASCII digits, and the separators between them, without making a string. */
final class Digits {
    /** The most digits of which every number fits in a {@code long}. */
    static final int IN_A_LONG = 18;

    /** The most UTF-8 bytes in one {@code char}. */
    static final int CHAR_BYTES = 3;

    private static final int IN_A_WORD = 100_000_000;
    private static final long ZEROS = 0x3030303030303030L;
    private static final long[] POWERS_OF_TEN = powers(10, IN_A_LONG);

    private Digits() {}

    static long[] powers(int base, int highest) {
        long[] powers = new long[highest + 1];
        powers[0] = 1;
        for (int i = 1; i <= highest; i++) {
            powers[i] = powers[i - 1] * base;
        }
        return powers;
    }

    static long powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    /** How many digits a number that is not negative has; none for zero. */
    static int count(long value) {
        // 1233 / 4096 is just under log10(2), so the guess is right or one short.
        int guess = ((Long.SIZE - Long.numberOfLeadingZeros(value)) * 1233) >>> 12;
        return value >= POWERS_OF_TEN[guess] ? guess + 1 : guess;
    }

    /** Writes a number that is not negative, with zeros in front up to {@code width}. */
    static void write(long value, int width, Output out) {
        if (value < IN_A_WORD && width > 0 && width <= Long.BYTES) {
            long digits = spread((int) value);
            int zeros = Math.min(Long.numberOfTrailingZeros(digits) >>> 3, Long.BYTES - width);
            out.writeWord((digits | ZEROS) >>> (zeros << 3), Long.BYTES - zeros);
        } else {
            writeMany(value, width, out);
        }
    }

    /** The eight digits of a number, one in each byte and the first lowest, found in all bytes at once. */
    private static long spread(int value) {
        int upper = value / 10_000;
        long fours = upper | ((long) (value - upper * 10_000) << 32);
        // These products and shifts divide by a hundred and by ten, exactly for numbers of this size.
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
        long pairs = hundreds | ((fours - hundreds * 100) << 16);
        long tens = ((pairs * 103) >>> 10) & 0x000F000F000F000FL;
        return tens | ((pairs - tens * 10) << 8);
    }

    /** Writes an ASCII separator and then {@code width} digits, seven at most. */
    static void writeAfter(char separator, int value, int width, Output out) {
        out.writeWord(separator | ((spread(value) | ZEROS) >>> ((Long.BYTES - width) << 3) << 8), width + 1);
    }

    /** Writes ten-thousandths, not negative, as a number with an ASCII separator and no final zeros. */
    static void writeTenThousandths(long value, char separator, Output out) {
        long digits;
        if (value < IN_A_WORD) {
            digits = spread((int) value);
            int zeros = Math.min(Long.numberOfTrailingZeros(digits) >>> 3, 3);
            out.writeWord((digits | ZEROS) >>> (zeros << 3), 4 - zeros);
        } else {
            write(value / 10_000, 1, out);
            digits = spread((int) (value % 10_000));
        }
        long decimals = digits >>> 32;
        int kept = Long.BYTES - (Long.numberOfLeadingZeros(decimals) >>> 3);
        out.writeWord(separator | ((decimals | ZEROS) << 8), kept + Integer.signum(kept));
    }

    /** Writes a number that is not negative in groups of three, with an ASCII separator. */
    static void writeGrouped(long value, char separator, Output out) {
        if (value < 1000) {
            write(value, 1, out);
        } else {
            writeGrouped(value / 1000, separator, out);
            writeAfter(separator, (int) (value % 1000), 3, out);
        }
    }

    private static void writeMany(long value, int width, Output out) {
        int length = Math.max(count(value), width);
        byte[] into = out.reserve(length);
        int at = out.position();
        fill(value, into, at, length);
        out.moveTo(at + length);
    }

    /** Writes the first {@code width} digits of a fraction of a second. */
    static void writeFraction(int nanos, int width, Output out) {
        write(nanos / POWERS_OF_TEN[9 - width], width, out);
    }

    /** How many of the first {@code width} digits of a fraction of a second are left without the final zeros. */
    static int fractionWidth(int nanos, int width) {
        int left = width;
        for (long rest = nanos / POWERS_OF_TEN[9 - width]; left > 0 && rest % 10 == 0; rest /= 10) {
            left--;
        }
        return left;
    }

    static void writeZeros(int count, Output out) {
        write(0, count, out);
    }

    static void writeSeparator(char separator, Output out) {
        byte[] into = out.reserve(CHAR_BYTES);
        out.moveTo(put(separator, into, out.position()));
    }

    /** Puts the last {@code length} digits of a number at {@code at}, and gives what is left of it. */
    static long fill(long value, byte[] into, int at, int length) {
        long rest = value;
        int end = at + length;
        for (; end - at >= 2; end -= 2) {
            long hundreds = rest / 100;
            putPair((int) (rest - hundreds * 100), into, end - 2);
            rest = hundreds;
        }
        if (end > at) {
            long tens = rest / 10;
            into[at] = (byte) ('0' + (rest - tens * 10));
            rest = tens;
        }
        return rest;
    }

    /** Puts both digits of a number under a hundred at {@code at}. */
    static void putPair(int value, byte[] into, int at) {
        // 103 / 1024 is near enough to a tenth for these numbers.
        int tens = (value * 103) >>> 10;
        into[at] = (byte) ('0' + tens);
        into[at + 1] = (byte) ('0' + value - tens * 10);
    }

    /** Puts a character at {@code at}, and gives the position after it. */
    static int put(char c, byte[] into, int at) {
        if (c < 0x80) {
            into[at] = (byte) c;
            return at + 1;
        }
        if (c < 0x800) {
            into[at] = (byte) (0xC0 | (c >> 6));
            into[at + 1] = (byte) (0x80 | (c & 0x3F));
            return at + 2;
        }
        into[at] = (byte) (0xE0 | (c >> 12));
        into[at + 1] = (byte) (0x80 | ((c >> 6) & 0x3F));
        into[at + 2] = (byte) (0x80 | (c & 0x3F));
        return at + 3;
    }
}
