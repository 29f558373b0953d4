package dev.pbars.internal.values;

import dev.pbars.Html;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Estimates the size of a value in characters, in constant time. It leaves out the values that a container holds. */
final class Footprint {
    private static final int CHARACTERS_AN_ITEM = 4;
    private static final int CHARACTERS_AN_ENTRY = 16;

    private Footprint() {}

    static long of(Object value) {
        if (value instanceof String text) {
            return text.length();
        } else if (value instanceof Number number) {
            return digits(number);
        } else if (value instanceof CharSequence text) {
            return text.length();
        } else if (value instanceof Html) {
            return value.toString().length();
        } else if (value.getClass().isArray()) {
            return (long) Array.getLength(value) * (value instanceof byte[] ? 1 : CHARACTERS_AN_ITEM);
        } else if (!JavaTypes.isJdk(value.getClass())) {
            // Asking a lazy collection for its size could load it.
            return 0;
        } else if (value instanceof Collection<?> items) {
            return (long) items.size() * (value instanceof List<?> ? CHARACTERS_AN_ITEM : CHARACTERS_AN_ENTRY);
        }
        return value instanceof Map<?, ?> map ? (long) map.size() * CHARACTERS_AN_ENTRY : 0;
    }

    private static long digits(Number number) {
        if (number instanceof BigDecimal decimal) {
            return Math.max(decimal.precision() - Math.min(0L, decimal.scale()), decimal.scale());
        }
        return number instanceof BigInteger whole ? whole.bitLength() * 3L / 10 : 0;
    }
}
