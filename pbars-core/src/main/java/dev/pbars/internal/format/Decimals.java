package dev.pbars.internal.format;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Any {@link Number} as a decimal, and its rounding: half away from zero, on the shortest form of a double. */
final class Decimals {
    /** What {@link #round} gives, with the number's sign, when the result does not fit in a {@code long}. */
    static final long WIDE = Long.MAX_VALUE;

    /** The most zeros that an exponent is spelled out as: 1E+999999999 is a small object, but a gigabyte of text. */
    static final int MOST_ZEROS = 1000;

    private Decimals() {}

    /** The same number as one of the JDK's six boxes, a {@link BigInteger} or a {@link BigDecimal}. */
    static Number known(Object value) {
        if (!(value instanceof Number number)) {
            throw new Fault(
                    Code.INVALID_VALUE,
                    "a number format needs a number, not a " + value.getClass().getName());
        }
        if (isFloatingPoint(number) || number instanceof BigDecimal || isLong(number) || number instanceof BigInteger) {
            return number;
        }
        long whole = number.longValue();
        double real = number.doubleValue();
        if ((double) whole == real) {
            return whole;
        }
        return real;
    }

    static boolean isLong(Number value) {
        return value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte;
    }

    static boolean isFloatingPoint(Number value) {
        return value instanceof Double || value instanceof Float;
    }

    /** A finite {@link #known} number as a decimal. */
    static BigDecimal of(Number value) {
        if (value instanceof BigDecimal decimal) {
            return decimal;
        }
        if (value instanceof Double real) {
            return Numbers.shortest(real.doubleValue());
        }
        if (value instanceof Float real) {
            return Numbers.shortest(real.floatValue());
        }
        return value instanceof BigInteger whole ? new BigDecimal(whole) : BigDecimal.valueOf(value.longValue());
    }

    /** The digits of a decimal that has at most 18. Unlike {@code unscaledValue()}, this leaves no garbage. */
    static long unscaled(BigDecimal value) {
        return value.scaleByPowerOfTen(value.scale()).longValue();
    }

    /** {@code value × 10^places} rounded to a whole number, or {@link #WIDE}. */
    static long round(Number value, int places) {
        if (value instanceof Double real) {
            return round(real.doubleValue(), places);
        }
        if (value instanceof BigDecimal decimal && decimal.precision() <= Digits.IN_A_LONG) {
            return shift(unscaled(decimal), (long) places - decimal.scale());
        }
        if (isLong(value) && value.longValue() != Long.MIN_VALUE) {
            return shift(value.longValue(), places);
        }
        if (value instanceof Float real) {
            return round(Shortest.FLOAT, Shortest.bits(real.floatValue()), real < 0, places);
        }
        BigInteger rounded = roundWidely(value, places);
        return rounded.bitLength() < Long.SIZE - 1 ? rounded.longValue() : rounded.signum() * WIDE;
    }

    /** {@code value × 10^places} rounded to a whole number of any size. */
    static BigInteger roundWidely(Number value, int places) {
        BigDecimal decimal = of(value);
        if (decimal.signum() == 0 || (long) decimal.precision() - decimal.scale() + places < 0) {
            return BigInteger.ZERO;
        }
        if (decimal.scale() < -MOST_ZEROS) {
            throw new Fault(
                    Code.INVALID_VALUE,
                    "the number ends in more than " + MOST_ZEROS + " zeros. Write it with the format E or G");
        }
        return decimal.setScale(places, RoundingMode.HALF_UP).unscaledValue();
    }

    private static long round(double value, int places) {
        if (places >= 0 && places <= Digits.IN_A_LONG) {
            double unit = (double) Digits.powerOfTen(places);
            double magnitude = Math.abs(value);
            long below = (long) (magnitude * unit);
            // A halfway point of at most 15 digits is the shortest form of the double nearest to it, so comparing the
            // doubles is comparing their shortest forms.
            if (below < Digits.powerOfTen(14)) {
                long rounded = magnitude >= (below + 0.5) / unit ? below + 1 : below;
                return value < 0 ? -rounded : rounded;
            }
        }
        return round(Shortest.DOUBLE, Shortest.bits(value), value < 0, places);
    }

    private static long round(Shortest type, long bits, boolean negative, int places) {
        int exponent = type.exponent(bits);
        long digits = type.digits(bits, exponent);
        return shift(negative ? -digits : digits, (long) exponent + places);
    }

    private static long shift(long value, long places) {
        long magnitude = Math.abs(value);
        long shifted;
        if (places == 0 || value == 0) {
            shifted = magnitude;
        } else if (places > 0) {
            boolean fits = Digits.count(magnitude) + places <= Digits.IN_A_LONG;
            shifted = fits ? magnitude * Digits.powerOfTen((int) places) : WIDE;
        } else if (places >= -Digits.IN_A_LONG - 1) {
            long tenths = magnitude / Digits.powerOfTen((int) -places - 1);
            shifted = tenths / 10 + (tenths % 10 >= 5 ? 1 : 0);
        } else {
            shifted = 0;
        }
        return value < 0 ? -shifted : shifted;
    }
}
