package dev.pbars.internal.format;

import static java.time.temporal.ChronoField.NANO_OF_SECOND;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Reads the parts of every type of date and time. */
final class Dates {
    /** The parts of a date that a value has or a pattern needs, as bits. */
    static final int YEAR = 1;

    static final int MONTH = 2;
    static final int DAY = 4;
    static final int WHOLE_DATE = YEAR | MONTH | DAY;

    /** Stands in for the parts that a value lacks. It is in a leap year, so that any month and day fit. */
    private static final LocalDate ANY_DATE = LocalDate.of(2000, 1, 1);

    private Dates() {}

    static boolean includes(Class<?> type) {
        return type == LocalDate.class
                || type == LocalDateTime.class
                || type == Instant.class
                || type == OffsetDateTime.class
                || type == ZonedDateTime.class
                || type == LocalTime.class
                || type == OffsetTime.class
                || type == YearMonth.class
                || type == MonthDay.class
                || type == Year.class
                || Date.class.isAssignableFrom(type)
                || Calendar.class.isAssignableFrom(type);
    }

    /** The value as a {@code java.time} type with fields, which the other methods take. Instants go into the zone. */
    static TemporalAccessor of(Object value, ZoneId zone) {
        if (value instanceof Instant instant) {
            return inZone(instant, zone);
        }
        if (value instanceof Date date) {
            return ofLegacy(date, zone);
        }
        if (value instanceof Calendar calendar) {
            return inZone(calendar.toInstant(), zone);
        }
        if (!includes(value.getClass())) {
            throw new Fault(
                    Code.INVALID_VALUE,
                    "a date format needs a date or a time, not a "
                            + value.getClass().getName());
        }
        return (TemporalAccessor) value;
    }

    static int parts(TemporalAccessor value) {
        if (value instanceof LocalTime || value instanceof OffsetTime) {
            return 0;
        }
        if (value instanceof YearMonth) {
            return YEAR | MONTH;
        }
        if (value instanceof MonthDay) {
            return MONTH | DAY;
        }
        return value instanceof Year ? YEAR : WHOLE_DATE;
    }

    static LocalDate date(TemporalAccessor value) {
        if (value instanceof LocalDate date) {
            return date;
        }
        LocalDateTime dateTime = dateTime(value);
        if (dateTime != null) {
            return dateTime.toLocalDate();
        }
        if (value instanceof YearMonth month) {
            return month.atDay(1);
        }
        if (value instanceof MonthDay day) {
            return day.atYear(ANY_DATE.getYear());
        }
        return value instanceof Year year ? year.atDay(1) : ANY_DATE;
    }

    /** The time of day; a date alone has none. */
    static @Nullable LocalTime time(TemporalAccessor value) {
        LocalDateTime dateTime = dateTime(value);
        if (dateTime != null) {
            return dateTime.toLocalTime();
        }
        if (value instanceof OffsetTime time) {
            return time.toLocalTime();
        }
        return value instanceof LocalTime time ? time : null;
    }

    static LocalTime timeOrMidnight(TemporalAccessor value) {
        LocalTime time = time(value);
        return time == null ? LocalTime.MIDNIGHT : time;
    }

    static @Nullable ZoneOffset ownOffset(TemporalAccessor value) {
        if (value instanceof ZonedDateTime zoned) {
            return zoned.getOffset();
        }
        if (value instanceof OffsetDateTime dateTime) {
            return dateTime.getOffset();
        }
        return value instanceof OffsetTime time ? time.getOffset() : null;
    }

    /** The value's own offset, or else the one that the zone has on that date. */
    static ZoneOffset offset(TemporalAccessor value, ZoneId zone) {
        ZoneOffset own = ownOffset(value);
        if (own != null) {
            return own;
        }
        if (parts(value) != WHOLE_DATE) {
            throw lacks(value, "offset from UTC");
        }
        return zone.getRules().getOffset(date(value).atTime(timeOrMidnight(value)));
    }

    static ZoneId zone(TemporalAccessor value, ZoneId otherwise) {
        ZoneId own = value instanceof ZonedDateTime zoned ? zoned.getZone() : ownOffset(value);
        return own == null ? otherwise : own;
    }

    /** The same instant in UTC. A value with no offset is taken to be in the zone; part of a date stays as it is. */
    static TemporalAccessor inUtc(TemporalAccessor value, ZoneId zone) {
        if (parts(value) != WHOLE_DATE) {
            return value;
        }
        return inZone(date(value).atTime(timeOrMidnight(value)).toInstant(offset(value, zone)), ZoneOffset.UTC);
    }

    static Fault lacks(TemporalAccessor value, String part) {
        return new Fault(
                Code.INVALID_VALUE,
                "the format shows the " + part + ", and a " + value.getClass().getSimpleName()
                        + " has none. Write a format without it");
    }

    private static @Nullable LocalDateTime dateTime(TemporalAccessor value) {
        if (value instanceof LocalDateTime dateTime) {
            return dateTime;
        }
        if (value instanceof ZonedDateTime zoned) {
            return zoned.toLocalDateTime();
        }
        return value instanceof OffsetDateTime dateTime ? dateTime.toLocalDateTime() : null;
    }

    private static ZonedDateTime inZone(Instant instant, ZoneId zone) {
        try {
            return instant.atZone(zone);
        } catch (DateTimeException e) {
            throw new Fault(
                    Code.INVALID_VALUE,
                    "the instant is outside the years -999999999 to 999999999, so it has no date."
                            + " Test for it with #if before you print it");
        }
    }

    /** The {@code java.sql} types are known by name, because that module may be absent. */
    @SuppressWarnings("JavaUtilDate") // Models still hold them.
    private static TemporalAccessor ofLegacy(Date value, ZoneId zone) {
        for (Class<?> type = value.getClass(); type != Date.class; type = type.getSuperclass()) {
            TemporalAccessor local =
                    switch (type.getName()) {
                        case "java.sql.Date" -> legacyDate(value);
                        case "java.sql.Time" -> legacyTime(value);
                        case "java.sql.Timestamp" ->
                            legacyDate(value)
                                    .atTime(legacyTime(value))
                                    .with(NANO_OF_SECOND, value.toInstant().get(NANO_OF_SECOND));
                        default -> null;
                    };
            if (local != null) {
                return local;
            }
        }
        return inZone(Instant.ofEpochMilli(value.getTime()), zone);
    }

    @SuppressWarnings({"deprecation", "JavaUtilDate"}) // The getters that java.sql.Date's own toLocalDate uses.
    private static LocalDate legacyDate(Date value) {
        // Days are added, because the Julian calendar has leap days that LocalDate refuses.
        return LocalDate.of(value.getYear() + 1900, value.getMonth() + 1, 1).plusDays(value.getDate() - 1L);
    }

    @SuppressWarnings({"deprecation", "JavaUtilDate"}) // The getters that java.sql.Time's own toLocalTime uses.
    private static LocalTime legacyTime(Date value) {
        return LocalTime.of(value.getHours(), value.getMinutes(), value.getSeconds());
    }
}
