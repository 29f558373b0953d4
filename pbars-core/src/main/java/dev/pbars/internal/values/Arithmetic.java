package dev.pbars.internal.values;

import dev.pbars.internal.format.Numbers;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Sums that are exact wherever their operands are. Only a float or double makes the result a double. */
public final class Arithmetic {
    /** Squaring doubles a number's digits, and the time for one product grows faster still. */
    private static final int MOST_DIGITS = 10_000;

    private static final int QUOTIENT_DIGITS = 16;

    /** What dividing whole numbers leaves. Nobody chose its scale, so 1 / 4 * 100 is 25 and not 25.00. */
    private static final class Fraction extends BigDecimal {
        private static final long serialVersionUID = 1L;

        Fraction(BigDecimal value) {
            super(value.unscaledValue(), value.scale());
        }
    }

    private Arithmetic() {}

    public static boolean isWholeType(Class<?> type) {
        return type == Integer.class
                || type == Long.class
                || type == Short.class
                || type == Byte.class
                || type == AtomicInteger.class
                || type == AtomicLong.class
                || type == java.util.concurrent.atomic.LongAdder.class
                || type == BigInteger.class;
    }

    static boolean isWhole(Number number) {
        return isWholeType(number.getClass());
    }

    static boolean fitsLong(Number number) {
        return isWhole(number) && !(number instanceof BigInteger);
    }

    static boolean isFloating(Number number) {
        return !isWhole(number) && !(number instanceof BigDecimal);
    }

    static boolean isFinite(Number number) {
        return !isFloating(number) || Double.isFinite(number.doubleValue());
    }

    public static boolean isZero(Number number) {
        return number instanceof BigDecimal decimal ? decimal.signum() == 0 : number.doubleValue() == 0;
    }

    /** An Integer where that is enough, else a Long. */
    public static Number whole(long value) {
        if ((int) value == value) {
            return (int) value;
        }
        return value;
    }

    /** The number as a long, or null when it is not exactly one. */
    public static @Nullable Long asLong(Number number) {
        if (fitsLong(number)) {
            return number.longValue();
        }
        try {
            return isFinite(number) ? decimal(number).longValueExact() : null;
        } catch (ArithmeticException notWhole) {
            return null;
        }
    }

    /** A finite number as a decimal; a float or double by its shortest form. */
    static BigDecimal decimal(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        } else if (number instanceof BigInteger whole) {
            return new BigDecimal(whole);
        } else if (fitsLong(number)) {
            return BigDecimal.valueOf(number.longValue());
        }
        return number instanceof Float single
                ? Numbers.shortest(single.floatValue())
                : Numbers.shortest(number.doubleValue());
    }

    public static Number add(Number a, Number b) {
        return apply('+', a, b);
    }

    /** Applies one of {@code + - * / %}. */
    public static Number apply(char operator, Number a, Number b) {
        if ((operator == '/' || operator == '%') && isZero(b)) {
            throw new Fault(
                    Code.INVALID_VALUE, "division by zero. Test the divisor first, as in n == 0 ? 0 : total / n");
        }
        if (a instanceof Integer x && b instanceof Integer y && operator != '/') {
            return whole(ofLongs(operator, x, y));
        }
        return ofAny(operator, a, b);
    }

    private static long ofLongs(char operator, long a, long b) {
        return switch (operator) {
            case '+' -> a + b;
            case '-' -> a - b;
            case '*' -> a * b;
            default -> a % b;
        };
    }

    private static Number ofAny(char operator, Number a, Number b) {
        if (fitsLong(a) && fitsLong(b) && operator != '/') {
            long x = a.longValue();
            long y = b.longValue();
            long magnitude = Math.abs(x) | Math.abs(y);
            if (operator == '%' || magnitude >>> (operator == '*' ? 31 : 62) == 0) {
                return whole(ofLongs(operator, x, y));
            }
        }
        boolean floating = isFloating(a) || isFloating(b);
        boolean exactSide =
                a instanceof BigDecimal || b instanceof BigDecimal || a instanceof Float || b instanceof Float;
        if (floating && !(exactSide && isFinite(a) && isFinite(b))) {
            return ofDoubles(operator, a.doubleValue(), b.doubleValue());
        }
        BigDecimal result = ofDecimals(operator, bounded(decimal(a)), bounded(decimal(b)));
        if (floating) {
            return result.doubleValue();
        }
        if ((isWhole(a) || a instanceof Fraction) && (isWhole(b) || b instanceof Fraction)) {
            BigDecimal shortest = result.scale() > 0 ? result.stripTrailingZeros() : result;
            if (shortest.scale() > 0) {
                return new Fraction(shortest);
            }
            BigInteger whole = shortest.toBigInteger();
            return whole.bitLength() < Long.SIZE ? whole(whole.longValue()) : whole;
        }
        return result.scale() < 0 ? result.setScale(0) : result;
    }

    private static double ofDoubles(char operator, double a, double b) {
        return switch (operator) {
            case '+' -> a + b;
            case '-' -> a - b;
            case '*' -> a * b;
            case '/' -> a / b;
            default -> a % b;
        };
    }

    private static BigDecimal ofDecimals(char operator, BigDecimal a, BigDecimal b) {
        return switch (operator) {
            case '+' -> a.add(b);
            case '-' -> a.subtract(b);
            case '*' -> a.multiply(b);
            case '/' -> quotient(a, b);
            default -> a.remainder(b);
        };
    }

    /** Exact when the quotient ends; otherwise as many digits as a double has, or as its whole part needs. */
    private static BigDecimal quotient(BigDecimal a, BigDecimal b) {
        try {
            return a.divide(b);
        } catch (ArithmeticException endless) {
            int wholeDigits = (a.precision() - a.scale()) - (b.precision() - b.scale()) + 1;
            int digits = Math.max(Math.max(QUOTIENT_DIGITS, a.precision()), wholeDigits + 4);
            return a.divide(b, new MathContext(digits, RoundingMode.HALF_UP));
        }
    }

    private static BigDecimal bounded(BigDecimal number) {
        if (Math.abs((long) number.scale()) > MOST_DIGITS || number.precision() > MOST_DIGITS) {
            throw new Fault(Code.LIMIT, "a number has more than " + MOST_DIGITS + " digits, the limit for arithmetic");
        }
        return number;
    }
}
