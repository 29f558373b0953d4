package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers with no format string: the shortest digits, no grouping, an ASCII minus, and no sign on zero. */
public final class Numbers {
    /** Has the culture's decimal separator, and no exponent from 1e-7 up to 1e21. A BigDecimal keeps its scale. */
    public static final ValueFormat PLAIN = new Plain(true);

    static final ValueFormat MACHINE = new Plain(false);

    private static final int LOWEST_PLAIN_EXPONENT = -7;
    private static final int HIGHEST_PLAIN_EXPONENT = 20;

    private Numbers() {}

    private record Plain(boolean localized) implements ValueFormat {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            Number number = Decimals.known(value);
            if (Decimals.isLong(number)) {
                Numbers.write(number.longValue(), out);
            } else {
                Numbers.write(number, localized ? context.culture().decimalSeparator() : '.', out);
            }
        }
    }

    public static void write(long value, Output out) {
        if (value >= 0) {
            Digits.write(value, 1, out);
        } else if (value == Long.MIN_VALUE) {
            out.write(Long.toString(value));
        } else {
            out.write('-');
            Digits.write(-value, 1, out);
        }
    }

    public static void write(double value, char decimalSeparator, Output out) {
        // No two decimals of 15 digits are the same double, so one that reads back is the shortest.
        double magnitude = Math.abs(value);
        double scaled = Math.rint(magnitude * 1e4);
        if (scaled < 1e15 && scaled / 1e4 == magnitude && decimalSeparator < 0x80) {
            if (value < 0) {
                out.write('-');
            }
            Digits.writeTenThousandths((long) scaled, decimalSeparator, out);
        } else if (value == 0) {
            out.write('0');
        } else if (Double.isFinite(value)) {
            writeShortest(Shortest.DOUBLE, Shortest.bits(value), value < 0, decimalSeparator, out);
        } else {
            out.write(Double.toString(value));
        }
    }

    public static void write(BigDecimal value, char decimalSeparator, Output out) {
        int scale = value.scale();
        int precision = value.precision();
        if (scale < -Decimals.MOST_ZEROS || scale - precision > Decimals.MOST_ZEROS) {
            writeWithExponent(value, decimalSeparator, out);
        } else if (precision <= Digits.IN_A_LONG) {
            writeScaled(value.signum() < 0, Math.abs(Decimals.unscaled(value)), scale, decimalSeparator, out);
        } else {
            out.write(value.toPlainString().replace('.', decimalSeparator));
        }
    }

    /** The shortest decimal that reads back as this finite value. Its scale is not negative. */
    public static BigDecimal shortest(double value) {
        return shortest(Shortest.DOUBLE, Shortest.bits(value), value < 0);
    }

    /** The shortest decimal that reads back as this finite value. Its scale is not negative. */
    public static BigDecimal shortest(float value) {
        return shortest(Shortest.FLOAT, Shortest.bits(value), value < 0);
    }

    private static BigDecimal shortest(Shortest type, long bits, boolean negative) {
        int exponent = type.exponent(bits);
        long digits = type.digits(bits, exponent);
        BigDecimal decimal =
                BigDecimal.valueOf(negative ? -digits : digits, -exponent).stripTrailingZeros();
        return decimal.scale() < 0 ? decimal.setScale(0, RoundingMode.UNNECESSARY) : decimal;
    }

    private static void write(Number value, char decimalSeparator, Output out) {
        if (value instanceof Float real && Float.isFinite(real)) {
            writeShortest(Shortest.FLOAT, Shortest.bits(real.floatValue()), real < 0, decimalSeparator, out);
        } else if (Decimals.isFloatingPoint(value)) {
            write(value.doubleValue(), decimalSeparator, out);
        } else {
            write(Decimals.of(value), decimalSeparator, out);
        }
    }

    private static void writeShortest(Shortest type, long bits, boolean negative, char decimalSeparator, Output out) {
        int exponent = type.exponent(bits);
        long digits = type.digits(bits, exponent);
        int leading = Digits.count(digits) - 1 + exponent;
        if (leading < LOWEST_PLAIN_EXPONENT || leading > HIGHEST_PLAIN_EXPONENT) {
            writeWithExponent(BigDecimal.valueOf(negative ? -digits : digits, -exponent), decimalSeparator, out);
        } else {
            writeTrimmed(negative, digits, -exponent, decimalSeparator, out);
        }
    }

    private static void writeWithExponent(BigDecimal value, char decimalSeparator, Output out) {
        if (value.signum() == 0) {
            out.write('0');
            return;
        }
        if (value.signum() < 0) {
            out.write('-');
        }
        Significand significand = Significand.of(value, 0);
        significand.writeMantissa(0, decimalSeparator, out);
        out.write(significand.exponent() < 0 ? "E-" : "E+");
        Digits.write(Math.abs(significand.exponent()), 2, out);
    }

    private static void writeTrimmed(boolean negative, long digits, int scale, char decimalSeparator, Output out) {
        long kept = digits;
        int decimals = scale;
        while (decimals > 0 && kept % 10 == 0) {
            kept /= 10;
            decimals--;
        }
        writeScaled(negative, kept, decimals, decimalSeparator, out);
    }

    private static void writeScaled(boolean negative, long digits, int scale, char decimalSeparator, Output out) {
        if (negative) {
            out.write('-');
        }
        if (scale <= 0) {
            Digits.write(digits, 1, out);
            if (scale < 0 && digits != 0) {
                Digits.writeZeros(-scale, out);
            }
            return;
        }
        int whole = Math.max(Digits.count(digits) - scale, 1);
        byte[] into = out.reserve(whole + Digits.CHAR_BYTES + scale);
        int start = out.position();
        int fraction = Digits.put(decimalSeparator, into, start + whole);
        Digits.fill(Digits.fill(digits, into, fraction, scale), into, start, whole);
        out.moveTo(fraction + scale);
    }
}
