package dev.pbars.internal.format;

import java.math.BigInteger;

/**
 * The shortest decimal that reads back as a given finite double or float, as {@code digits × 10^exponent}. The digits
 * have no sign and may end in zeros. {@link Double#toString} gives longer ones before JDK 19, and allocates.
 *
 * <p>The method is Raffaello Giulietti's Schubfach, with exact arithmetic in place of its table. The decimals that
 * read back as a value form an interval. The exponent is chosen so that this interval is from one to ten units wide: it
 * then holds at least one whole number and at most one multiple of ten, which is the shortest if it is there.
 */
final class Shortest {
    private static final double LOG10_OF_2 = 0.3010299956639812;
    private static final double LOG10_OF_THREE_QUARTERS = -0.12493873660829995;
    private static final long[] POWERS_OF_FIVE = Digits.powers(5, 27);

    static final Shortest DOUBLE = new Shortest(52, 1075);
    static final Shortest FLOAT = new Shortest(23, 150);

    private final int fractionBits;
    private final int bias;

    private Shortest(int fractionBits, int bias) {
        this.fractionBits = fractionBits;
        this.bias = bias;
    }

    static long bits(double value) {
        return Double.doubleToRawLongBits(Math.abs(value));
    }

    static long bits(float value) {
        return Float.floatToRawIntBits(Math.abs(value));
    }

    int exponent(long bits) {
        double width = binaryExponent(bits) * LOG10_OF_2 + (isLopsided(bits) ? LOG10_OF_THREE_QUARTERS : 0);
        return bits == 0 ? 0 : (int) Math.floor(width);
    }

    long digits(long bits, int exponent) {
        if (bits == 0) {
            return 0;
        }
        long significand = fraction(bits) | (bits >>> fractionBits == 0 ? 0 : 1L << fractionBits);
        int twos = binaryExponent(bits);
        // All three count quarters. The ends belong to the interval only when the significand is even.
        long open = significand & 1;
        long low = scale(4 * significand - (isLopsided(bits) ? 1 : 2), twos, exponent) + open;
        long middle = scale(4 * significand, twos, exponent);
        long high = scale(4 * significand + 2, twos, exponent) - open;

        long below = middle >> 2;
        long tenBelow = below / 10 * 10;
        if (4 * tenBelow >= low) {
            return tenBelow;
        }
        if (4 * (tenBelow + 10) <= high) {
            return tenBelow + 10;
        }
        if (4 * below < low) {
            return below + 1;
        }
        long quartersOver = middle & 3;
        boolean belowIsNearer = quartersOver < 2 || (quartersOver == 2 && (below & 1) == 0);
        return belowIsNearer || 4 * (below + 1) > high ? below : below + 1;
    }

    private long fraction(long bits) {
        return bits & ((1L << fractionBits) - 1);
    }

    private int binaryExponent(long bits) {
        return Math.max((int) (bits >>> fractionBits), 1) - bias;
    }

    /** At a power of two, the next value down is half as far as the next value up. */
    private boolean isLopsided(long bits) {
        return fraction(bits) == 0 && bits >>> fractionBits > 1;
    }

    /** {@code value × 2^twos / 10^tens}, made odd if inexact, so that it compares rightly with any even number. */
    private static long scale(long value, int twos, int tens) {
        int shift = tens - twos;
        if (tens > 0 || -tens >= POWERS_OF_FIVE.length || shift <= 0) {
            return scaleWidely(value, twos, tens);
        }
        long upper = Math.multiplyHigh(value, POWERS_OF_FIVE[-tens]);
        long lower = value * POWERS_OF_FIVE[-tens];
        long lost = lower << (Long.SIZE - shift);
        return (upper << (Long.SIZE - shift)) | (lower >>> shift) | (lost == 0 ? 0 : 1);
    }

    private static long scaleWidely(long value, int twos, int tens) {
        BigInteger dividend = BigInteger.TEN
                .pow(Math.max(-tens, 0))
                .multiply(BigInteger.valueOf(value))
                .shiftLeft(Math.max(twos, 0));
        BigInteger divisor = BigInteger.TEN.pow(Math.max(tens, 0)).shiftLeft(Math.max(-twos, 0));
        BigInteger[] division = dividend.divideAndRemainder(divisor);
        return division[0].longValue() | division[1].signum();
    }
}
