package dev.pbars.internal.pipes.builtin;

import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Ordering;
import dev.pbars.internal.values.Values;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads dates, times and units for the time pipes. */
public final class Moments {
    private static final int LONGEST_TEXT = 100;

    /** From the smallest to the largest. */
    static final List<ChronoUnit> UNITS = List.of(
            ChronoUnit.SECONDS,
            ChronoUnit.MINUTES,
            ChronoUnit.HOURS,
            ChronoUnit.DAYS,
            ChronoUnit.WEEKS,
            ChronoUnit.MONTHS,
            ChronoUnit.YEARS);

    private static final Map<String, ChronoUnit> UNITS_BY_WORD = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        for (ChronoUnit unit : UNITS) {
            UNITS_BY_WORD.put(unit.name(), unit);
            UNITS_BY_WORD.put(singular(unit), unit);
        }
    }

    private Moments() {}

    static String singular(ChronoUnit unit) {
        return unit.name().substring(0, unit.name().length() - 1).toLowerCase(Locale.ROOT);
    }

    /** The unit that the value is or names, in the singular or plural; else null. */
    static @Nullable ChronoUnit findUnit(@Nullable Object value) {
        return value instanceof CharSequence || value instanceof Enum<?> ? UNITS_BY_WORD.get(value.toString()) : null;
    }

    static ChronoUnit unit(@Nullable Object value) {
        ChronoUnit unit = findUnit(value);
        if (unit == null) {
            throw new Fault(
                    Code.INVALID_ARGUMENT,
                    "the unit must be seconds, minutes, hours, days, weeks, months or years, or data in square brackets");
        }
        return unit;
    }

    /** The value as a type of {@code java.time}. ISO 8601 text counts too, since JSON has no other dates. */
    static @Nullable Temporal of(@Nullable Object given, String pipe, RenderContext context) {
        Object value = context.values().adapt(given);
        if (value == null) {
            return null;
        }
        Temporal moment = Ordering.isText(value) ? parse(value.toString()) : convert(value);
        if (moment != null) {
            return moment;
        }
        throw Ordering.isText(value)
                ? new Fault(
                        Code.INVALID_VALUE,
                        pipe + " needs text such as 2026-03-07 or 2026-03-07T21:05:00Z, which this text is not")
                : new Fault(Code.TYPE_MISMATCH, pipe + " needs a date or time, but got " + Values.typeOf(value));
    }

    /** The types of {@code java.sql} are local, as they print; they are named since that module may be absent. */
    @SuppressWarnings("JavaUtilDate") // Models bring these.
    private static @Nullable Temporal convert(Object value) {
        if (value instanceof Date date) {
            return switch (date.getClass().getName()) {
                case "java.sql.Date", "java.sql.Time", "java.sql.Timestamp" -> parse(date.toString());
                default -> Instant.ofEpochMilli(date.getTime());
            };
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
        }
        return value instanceof Temporal temporal ? temporal : null;
    }

    /** Null unless it is ISO 8601, in which a space may stand for the T. */
    static @Nullable Temporal parse(String given) {
        String text = given.length() > LONGEST_TEXT ? "" : given.strip().replace(' ', 'T');
        try {
            if (!text.contains(":")) {
                return text.length() == "2026-03".length() ? YearMonth.parse(text) : LocalDate.parse(text);
            } else if (text.indexOf(':') == 2) {
                return LocalTime.parse(text);
            }
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parse(text);
            if (!parsed.isSupported(ChronoField.OFFSET_SECONDS)) {
                return LocalDateTime.from(parsed);
            }
            return text.endsWith("Z")
                    ? Instant.from(parsed)
                    : text.endsWith("]") ? ZonedDateTime.from(parsed) : OffsetDateTime.from(parsed);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The moment in that zone. One with no zone is taken to be in it, and a date begins at midnight. */
    static ZonedDateTime zoned(Temporal moment, ZoneId zone, String pipe) {
        if (moment.isSupported(ChronoField.INSTANT_SECONDS)) {
            return Instant.from(moment).atZone(zone);
        } else if (moment instanceof LocalDateTime local) {
            return local.atZone(zone);
        } else if (moment instanceof YearMonth month) {
            return month.atDay(1).atStartOfDay(zone);
        } else if (moment.isSupported(ChronoField.EPOCH_DAY)) {
            return LocalDate.from(moment).atStartOfDay(zone);
        }
        throw new Fault(Code.TYPE_MISMATCH, pipe + " needs a date, but got " + Values.typeOf(moment));
    }

    /** {@code @now} in the render's zone. */
    static ZonedDateTime now(RenderContext context) {
        return now(context.values().adapt(context.variable("now")), context::startTime, context.timeZone());
    }

    /** The {@code variable}, or the {@code clock} if the application has given that name to something that is no date. */
    public static ZonedDateTime now(@Nullable Object variable, Supplier<Instant> clock, ZoneId zone) {
        Temporal now = variable == null ? null : convert(variable);
        boolean dated = now instanceof Instant || (now != null && now.isSupported(ChronoField.EPOCH_DAY));
        return zoned(now != null && dated ? now : clock.get(), zone, "@now");
    }

    static Fault outOfRange(String pipe) {
        return new Fault(Code.INVALID_VALUE, pipe + " reaches a date beyond those that Java has");
    }
}
