package dev.pbars.internal.pipes.builtin;

import dev.pbars.Argument;
import dev.pbars.PipeMethod;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.Coercions;
import dev.pbars.internal.values.Ordering;
import dev.pbars.internal.values.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rounding and reading numbers. Null stays null. */
final class NumberPipes {
    private static final int MOST_DIGITS = 1000;
    private static final List<String> SIZES = List.of("B", "kB", "MB", "GB", "TB", "PB", "EB");
    private static final BigDecimal ROUNDS_TO_1000 = new BigDecimal("999.95");

    /** Parsed when it is first needed. */
    private static final class Tenths {
        static final ValueFormat FORMAT = FormatFamily.NUMBER.parse("0.#");
    }

    @PipeMethod
    @Described(
            summary = "To that many decimals, with halves away from zero; it adds no zeros, as `Format` does",
            example = "{{2.5 | Round}} {{1.005 | Round 2}} {{price | Round -2}}",
            prints = "3 1.01 1200",
            result = "Number",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable Number round(@Nullable Number number, @Argument(defaultValue = "0") int digits) {
        if (digits < -MOST_DIGITS || digits > MOST_DIGITS) {
            throw new Fault(Code.INVALID_ARGUMENT, "Round takes at most " + MOST_DIGITS + " digits");
        }
        return rounded(number, digits, RoundingMode.HALF_UP);
    }

    @PipeMethod
    @Described(
            summary = "The whole number at or below",
            example = "{{-1.5 | Floor}}",
            prints = "-2",
            result = "Number",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable Number floor(@Nullable Number number) {
        return rounded(number, 0, RoundingMode.FLOOR);
    }

    @PipeMethod
    @Described(
            summary = "The whole number at or above",
            example = "{{1.2 | Ceiling}}",
            prints = "2",
            result = "Number",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable Number ceiling(@Nullable Number number) {
        return rounded(number, 0, RoundingMode.CEILING);
    }

    /** A float or double as the decimal that it prints as; null if it is not finite. */
    static @Nullable BigDecimal decimal(Number number) {
        return (BigDecimal) Coercions.convert(number, BigDecimal.class);
    }

    private static @Nullable Number rounded(@Nullable Number number, int digits, RoundingMode mode) {
        BigDecimal exact = number == null ? null : decimal(number);
        if (exact == null || (digits > 0 && exact.scale() <= digits) || exact.scale() < -MOST_DIGITS) {
            return number;
        }
        if ((long) exact.precision() - exact.scale() < -digits - 1) {
            // Only the sign of so small a number counts, and dropping its digits could take very long.
            exact = BigDecimal.valueOf(exact.signum(), digits + 2);
        }
        BigDecimal result = exact.setScale(digits, mode);
        if (digits > 0) {
            return number instanceof BigDecimal ? result : (Number) result.doubleValue();
        }
        BigInteger whole = result.toBigInteger();
        return whole.bitLength() < Long.SIZE ? Arithmetic.whole(whole.longValue()) : whole;
    }

    @PipeMethod
    @Described(
            summary = "Without its sign",
            example = "{{-3 | Abs}}",
            prints = "3",
            result = "Number",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable Number abs(@Nullable Number number) {
        if (number instanceof Double wide) {
            return Math.abs(wide);
        } else if (number instanceof Float single) {
            return Math.abs(single);
        }
        return number == null || Ordering.compare(number, 0) >= 0 ? number : Arithmetic.apply('-', 0, number);
    }

    @PipeMethod
    @Described(
            summary = "The number that text such as `-1234.5` or `1e3` spells, in any locale; other text is an error",
            example = "{{('41' | ToNumber) + 1}}",
            prints = "42",
            result = "Number",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable Number toNumber(@Nullable Object given, RenderContext context) {
        Object value = context.values().adapt(given);
        if (value == null || value instanceof Number) {
            return (Number) value;
        }
        if (!Ordering.isText(value)) {
            throw new Fault(Code.TYPE_MISMATCH, "ToNumber needs text, but got " + Values.typeOf(value));
        }
        String text = value.toString();
        Number number = Coercions.parseNumber(text);
        number = number != null || text.length() > MOST_DIGITS ? number : withExponent(text);
        if (number == null) {
            throw new Fault(
                    Code.INVALID_VALUE,
                    "ToNumber needs text such as -1234.5, with a point and no groups, which this text is not");
        }
        return number;
    }

    private static @Nullable Number withExponent(String text) {
        try {
            BigDecimal number = new BigDecimal(text.strip());
            return Math.abs((long) number.scale()) > MOST_DIGITS ? null : Coercions.parseNumber(number.toPlainString());
        } catch (NumberFormatException e) {
            return null;
        }
    }

    @PipeMethod
    @Described(
            summary = "Bytes as B, kB, MB and on by 1000, with one decimal in the locale",
            example = "{{1234567 | FileSize}}",
            prints = "1.2 MB",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable String fileSize(@Nullable Number bytes, RenderContext context) {
        if (bytes == null) {
            return null;
        }
        BigDecimal size = decimal(bytes);
        if (size == null) {
            throw new Fault(Code.INVALID_VALUE, "FileSize needs a finite number");
        }
        int unit = 0;
        for (; unit < SIZES.size() - 1 && size.abs().compareTo(ROUNDS_TO_1000) >= 0; unit++) {
            size = size.scaleByPowerOfTen(-3);
        }
        return Tenths.FORMAT.format(size, context.formats()) + " " + SIZES.get(unit);
    }
}
