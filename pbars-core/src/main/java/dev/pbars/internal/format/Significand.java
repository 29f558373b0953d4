package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A number's significant digits, with no sign and no zeros at the end, and the power of ten of the first. Zero is the
 * digit 0 with the exponent 0.
 */
record Significand(String digits, long exponent) {

    /** Rounds to {@code precision} digits, or keeps them all if that is 0. */
    static Significand of(BigDecimal value, int precision) {
        if (value.signum() == 0) {
            return new Significand("0", 0);
        }
        // The scale is kept out of the rounding, where an extreme one would overflow.
        BigDecimal rounded =
                new BigDecimal(value.unscaledValue().abs(), new MathContext(precision, RoundingMode.HALF_UP));
        String digits = rounded.unscaledValue().toString();
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        return new Significand(digits.substring(0, end), digits.length() - 1L - rounded.scale() - value.scale());
    }

    /** The digits as a number with {@code whole} of them before the point. */
    BigDecimal withWholeDigits(int whole) {
        return new BigDecimal(new BigInteger(digits), digits.length() - whole);
    }

    /** Writes the digits with one before the separator, and at least {@code decimals} after it. */
    void writeMantissa(int decimals, char decimalSeparator, Output out) {
        out.write(digits.charAt(0));
        if (decimals > 0 || digits.length() > 1) {
            Digits.writeSeparator(decimalSeparator, out);
            out.write(digits.substring(1));
            Digits.writeZeros(Math.max(decimals - digits.length() + 1, 0), out);
        }
    }
}
