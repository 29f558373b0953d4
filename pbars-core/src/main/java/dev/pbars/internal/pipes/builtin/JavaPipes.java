package dev.pbars.internal.pipes.builtin;

import static dev.pbars.internal.pipes.PipeTrait.KEEPS_INPUT;
import static dev.pbars.internal.pipes.PipeTrait.TRUSTED_ONLY;
import static dev.pbars.internal.pipes.PipeTrait.YIELDS_TO_RESOLVER;

import dev.pbars.Argument;
import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The rules of Java and Thymeleaf where they differ from PBars' own, so that a converted template keeps its meaning. */
final class JavaPipes {
    private static final Set<String> STYLES = Set.of("SHORT", "MEDIUM", "LONG", "FULL");

    @PipeMethod
    @Described(
            summary = "Java's `toString()`, with no converter and no locale; null gives `ifNull`",
            example = "{{day | ToString}} {{nothing | ToString '?'}}",
            prints = "2026-03-07 ?",
            traits = {YIELDS_TO_RESOLVER, TRUSTED_ONLY, KEEPS_INPUT})
    public @Nullable String toString(@Nullable Object value, @Argument(optional = true) @Nullable String ifNull) {
        return value == null ? ifNull : value.toString();
    }

    @PipeMethod
    @Described(
            summary = "Thymeleaf's rule: all is true but null, `false`, zero, and the texts `false`, `off` and `no`",
            example = "{{'' | IsTrue}} {{'No' | IsTrue}}",
            prints = "true false",
            traits = {YIELDS_TO_RESOLVER, TRUSTED_ONLY})
    public boolean isTrue(@Nullable Object value) {
        if (value instanceof String text) {
            String word = text.trim();
            return !word.equalsIgnoreCase("false") && !word.equalsIgnoreCase("off") && !word.equalsIgnoreCase("no");
        } else if (value instanceof Number number) {
            return number.doubleValue() != 0;
        } else if (value instanceof Character character) {
            return character != 0;
        }
        return value != null && !value.equals(false);
    }

    @PipeMethod
    @Described(
            summary = "Java's division: whole numbers lose the fraction, and a `BigDecimal` keeps its scale",
            example = "{{7 | Divide 2}}",
            prints = "3",
            traits = {YIELDS_TO_RESOLVER, TRUSTED_ONLY})
    public Number divide(@Nullable Number value, Number by) {
        if (value == null) {
            throw new Fault(Code.TYPE_MISMATCH, "Divide needs a number, but got null");
        }
        boolean exact = value instanceof BigDecimal || by instanceof BigDecimal;
        if (!exact && (isFloating(value) || isFloating(by))) {
            return value.doubleValue() / by.doubleValue();
        } else if (by.doubleValue() == 0) {
            throw new Fault(Code.INVALID_VALUE, "division by zero");
        } else if (exact) {
            BigDecimal left = new BigDecimal(value.toString());
            BigDecimal right = new BigDecimal(by.toString());
            return left.divide(right, Math.max(left.scale(), right.scale()), RoundingMode.HALF_EVEN);
        } else if (value instanceof BigInteger || by instanceof BigInteger) {
            return new BigInteger(value.toString()).divide(new BigInteger(by.toString()));
        }
        return value.longValue() / by.longValue();
    }

    private static boolean isFloating(Number number) {
        return number instanceof Double || number instanceof Float;
    }

    @PipeMethod
    @Described(
            summary =
                    "By a pattern of `DecimalFormat`, `DateTimeFormatter` or `SimpleDateFormat`, as the input's type asks; `currency`, and for `java.time` the styles `SHORT` to `FULL`, are the locale's",
            example = "{{price | JavaFormat '#,##0.00' group='.' point=','}}",
            prints = "1.234,50",
            traits = {YIELDS_TO_RESOLVER, TRUSTED_ONLY})
    public @Nullable String javaFormat(
            @Nullable Object value,
            String pattern,
            @Argument(optional = true) @Nullable String group,
            @Argument(optional = true) @Nullable String point,
            RenderContext context) {
        try {
            if (value instanceof Number && pattern.equals("currency")) {
                return NumberFormat.getCurrencyInstance(context.locale()).format(value);
            } else if (value instanceof Number) {
                DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(context.locale());
                if (group != null && !group.isEmpty()) {
                    symbols.setGroupingSeparator(group.charAt(0));
                }
                if (point != null && !point.isEmpty()) {
                    symbols.setDecimalSeparator(point.charAt(0));
                }
                return new DecimalFormat(pattern, symbols).format(value);
            } else if (value instanceof TemporalAccessor time) {
                return formatter(pattern, time).withLocale(context.locale()).format(zoned(time, context));
            } else if (value instanceof Date || value instanceof Calendar) {
                SimpleDateFormat format = new SimpleDateFormat(pattern, context.locale());
                format.setTimeZone(TimeZone.getTimeZone(context.timeZone()));
                return format.format(value instanceof Calendar calendar ? calendar.getTime() : value);
            }
        } catch (IllegalArgumentException | DateTimeException wrong) {
            throw new Fault(
                    Code.INVALID_FORMAT, "Java cannot format this value by that pattern: " + wrong.getMessage());
        }
        if (value != null) {
            throw new Fault(
                    Code.TYPE_MISMATCH,
                    "JavaFormat needs a number or a date, but got "
                            + value.getClass().getSimpleName());
        }
        return null;
    }

    private static DateTimeFormatter formatter(String pattern, TemporalAccessor time) {
        if (!STYLES.contains(pattern)) {
            return DateTimeFormatter.ofPattern(pattern);
        }
        FormatStyle style = FormatStyle.valueOf(pattern);
        if (time instanceof LocalDate) {
            return DateTimeFormatter.ofLocalizedDate(style);
        }
        return time instanceof LocalTime
                ? DateTimeFormatter.ofLocalizedTime(style)
                : DateTimeFormatter.ofLocalizedDateTime(style);
    }

    /** Gives a value the parts that a pattern may ask for. */
    private static TemporalAccessor zoned(TemporalAccessor time, RenderContext context) {
        if (time instanceof Instant instant) {
            return instant.atZone(context.timeZone());
        } else if (time instanceof LocalDateTime local) {
            return local.atZone(context.timeZone());
        }
        return time instanceof LocalDate date ? date.atStartOfDay(context.timeZone()) : time;
    }

    @PipeMethod
    @Described(
            summary = "A map's entries, each with `key` and `value`; anything else stays as it is",
            example = "{{#each link | Entries as e}}{{e.key}}={{e.value}};{{/each}}",
            prints = "id=top;hidden=true;",
            traits = {YIELDS_TO_RESOLVER, TRUSTED_ONLY, KEEPS_INPUT})
    public @Nullable Object entries(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? List.copyOf(map.entrySet()) : value;
    }
}
