package dev.pbars.spring.internal.forms;

import dev.pbars.internal.pipes.RenderContext;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/**
 * Finds the text that a browser keeps and that the binder reads back as the same value. Formatters can be anything, so
 * nothing is assumed of them: a text is tried on the binder's own conversions.
 */
record FormText(Conversions conversions, RenderContext context) {
    /** As many as a {@code double} can have. */
    private static final int ALL_FRACTION_DIGITS = 340;

    /** {@code exact} is false when no text is read back as the value, and this one is only the nearest. */
    record Spelling(String text, boolean exact) {}

    /** For a control that takes any text: as the formatters print the value, unless that loses something. */
    Spelling spell(Object value) {
        String printed = conversions.print(value);
        if (!isOfStandardType(value) || !isDeclared(value) || conversions.readsAs(printed, value)) {
            return new Spelling(printed, true);
        }
        for (String other : otherSpellings(value)) {
            if (conversions.readsAs(other, value)) {
                return new Spelling(other, true);
            }
        }
        return new Spelling(printed, false);
    }

    /**
     * Whether a value of one of the application's own types comes back. Reading it may ask a database, so one value that
     * does speaks for its class; and entities often have no {@code equals}, so printing alike is enough.
     */
    boolean comesBack(Object value, String text) {
        if (value instanceof String || value instanceof Boolean || isOfStandardType(value) || !isDeclared(value)) {
            return true;
        }
        return conversions.tried(value.getClass(), false, () -> {
            Object read = conversions.read(text);
            return read != null
                    && (value.equals(read) || conversions.print(read).equals(text));
        });
    }

    private boolean isDeclared(Object value) {
        Class<?> declared = conversions.itemClass();
        return declared != Object.class && declared.isInstance(value);
    }

    private static boolean isOfStandardType(Object value) {
        return value instanceof Enum
                || value instanceof TemporalAccessor
                || value instanceof Date
                || value instanceof Calendar
                || (value instanceof Number && value.getClass().getName().startsWith("java."));
    }

    private List<String> otherSpellings(Object value) {
        List<String> spellings = new ArrayList<>();
        if (value instanceof Enum<?> constant) {
            spellings.add(constant.name());
        } else if (value instanceof Number number) {
            // A float would be printed with the digits of the nearest double.
            Number exact =
                    value instanceof Float && StrictInput.holds(value) ? new BigDecimal(value.toString()) : number;
            for (NumberFormat format : numberFormats()) {
                format.setMaximumFractionDigits(ALL_FRACTION_DIGITS);
                spellings.add(format.format(exact));
            }
        }
        spellings.add(value.toString());
        return spellings;
    }

    /** The forms that a {@code @NumberFormat} can stand for. */
    private List<NumberFormat> numberFormats() {
        Locale locale = LocaleContextHolder.getLocale();
        List<NumberFormat> formats = new ArrayList<>();
        var annotation = conversions.type().getAnnotation(org.springframework.format.annotation.NumberFormat.class);
        if (annotation != null
                && !annotation.pattern().isEmpty()
                && !annotation.pattern().contains("${")
                && NumberFormat.getInstance(locale) instanceof DecimalFormat format) {
            format.applyPattern(annotation.pattern());
            formats.add(format);
        }
        formats.add(NumberFormat.getInstance(locale));
        formats.add(NumberFormat.getPercentInstance(locale));
        formats.add(NumberFormat.getCurrencyInstance(locale));
        return formats;
    }

    /** Null when the binder would misread this value, or another that a visitor enters, as the input sends it. */
    @Nullable
    Spelling spellFor(StrictInput input, @Nullable Object value) {
        Class<?> type = conversions.itemClass();
        boolean known = value == null ? type != Object.class : isDeclared(value);
        if (!known || type == Number.class) {
            return value == null ? new Spelling("", true) : accepted(input, new Spelling(machineForm(value), true));
        }
        Object sample = input.sample(type, value);
        if (sample != null) {
            boolean agrees = conversions.tried(sample, true, () -> conversions.readsAs(sample.toString(), sample));
            return agrees && (value == null || StrictInput.holds(value))
                    ? new Spelling(value == null ? "" : exactForm(value), true)
                    : null;
        } else if (value == null) {
            boolean timed = TemporalAccessor.class.isAssignableFrom(type)
                    || Date.class.isAssignableFrom(type)
                    || Calendar.class.isAssignableFrom(type);
            return !timed || conversions.tried(input, true, () -> conversions.read(input.example()) != null)
                    ? new Spelling("", true)
                    : null;
        }
        Spelling printed = spell(value);
        if (!printed.exact() || !input.accepts(printed.text())) {
            for (LocalDateTime moment : momentsOf(value)) {
                String shown = input.show(moment);
                if (input.accepts(shown) && conversions.readsAs(shown, value)) {
                    return new Spelling(shown, true);
                }
            }
        }
        return accepted(input, printed);
    }

    private static @Nullable Spelling accepted(StrictInput input, Spelling spelling) {
        return input.accepts(spelling.text()) ? spelling : null;
    }

    /** What the clocks show in each zone that a converter is likely to use. */
    private List<LocalDateTime> momentsOf(Object value) {
        Instant instant = StrictInput.instantOf(value);
        if (instant == null) {
            return value instanceof LocalDateTime moment ? List.of(moment) : List.of();
        }
        return List.of(
                LocalDateTime.ofInstant(instant, context.timeZone()),
                LocalDateTime.ofInstant(instant, ZoneId.systemDefault()),
                LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
    }

    /** As a browser sends it, and with no exponent, which a number's pattern does not read. */
    private static String exactForm(Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        return value instanceof Double || value instanceof Float
                ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    /** The nearest that a strict input keeps, whatever the binder makes of it. */
    String machineForm(Object value) {
        if (value instanceof LocalDateTime moment) {
            return context.forMachines(moment.truncatedTo(ChronoUnit.MILLIS));
        } else if (value instanceof LocalTime time) {
            return context.forMachines(time.truncatedTo(ChronoUnit.MILLIS));
        }
        return value instanceof Number || value instanceof Temporal
                ? context.forMachines(value)
                : conversions.print(value);
    }
}
