package dev.pbars.internal.values;

import dev.pbars.Html;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Equality and order across types. */
public final class Ordering {
    private Ordering() {}

    public static boolean isText(@Nullable Object value) {
        return value instanceof CharSequence || value instanceof Character || value instanceof Html;
    }

    public static boolean equal(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            return a == null && b == null;
        } else if (a instanceof String x && b instanceof String y) {
            return x.equals(y);
        } else if (a instanceof Number x && b instanceof Number y) {
            return !isUnordered(x) && compareNumbers(x, y) == 0;
        } else if (a instanceof Enum<?> x && b instanceof Enum<?> y) {
            return x.equals(y);
        }
        return key(a).equals(key(b));
    }

    /** A value that is {@code equals} to another's key just when a template finds the two equal. */
    public static Object key(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Number number && Arithmetic.isFinite(number)) {
            Long whole = Arithmetic.asLong(number);
            return whole != null ? whole : Arithmetic.decimal(number).stripTrailingZeros();
        }
        return isText(value) ? value.toString() : value;
    }

    /** Whether every comparison with the value is false. */
    public static boolean isUnordered(Object value) {
        return (value instanceof Double wide && wide.isNaN()) || (value instanceof Float single && single.isNaN());
    }

    /** A total order within a type, with NaN last. */
    @SuppressWarnings("unchecked") // The cast is tried only between related classes, and its failure is caught.
    public static int compare(Object a, Object b) {
        if (a instanceof Number x && b instanceof Number y) {
            return compareNumbers(x, y);
        } else if (isText(a) && isText(b)) {
            return a.toString().compareTo(b.toString());
        } else if (a instanceof Comparable<?> && b instanceof Comparable<?>) {
            try {
                return ((Comparable<Object>) a).compareTo(b);
            } catch (ClassCastException unlike) {
                throw cannotOrder(Values.typeOf(a), Values.typeOf(b));
            }
        }
        throw cannotOrder(Values.typeOf(a), Values.typeOf(b));
    }

    public static Fault cannotOrder(String a, String b) {
        return new Fault(
                Code.TYPE_MISMATCH,
                "cannot order " + a + " and " + b + ". Both must be numbers, text, or of one Comparable type");
    }

    private static int compareNumbers(Number a, Number b) {
        if (Arithmetic.fitsLong(a) && Arithmetic.fitsLong(b)) {
            return Long.compare(a.longValue(), b.longValue());
        }
        if ((a instanceof Double || a instanceof Integer) && (b instanceof Double || b instanceof Integer)) {
            // Adding zero turns -0.0 into 0.0.
            return Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
        }
        if (!Arithmetic.isFinite(a) || !Arithmetic.isFinite(b)) {
            return Double.compare(
                    Arithmetic.isFinite(a) ? 0 : a.doubleValue(), Arithmetic.isFinite(b) ? 0 : b.doubleValue());
        }
        return exact(a, b).compareTo(exact(b, a));
    }

    /** Beside a whole number a double is its exact value; beside a decimal it is what it prints as. */
    private static BigDecimal exact(Number number, Number other) {
        return Arithmetic.isFloating(number) && Arithmetic.isWhole(other)
                ? new BigDecimal(number.doubleValue())
                : Arithmetic.decimal(number);
    }
}
