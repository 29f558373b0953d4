package dev.pbars.spring.internal.pipes;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Dates and times of any type as the {@code Date}s that a {@code DateFormat} needs. */
@SuppressWarnings("JavaUtilDate")
final class Moments {
    /** A leap year, for a value that has no year. */
    private static final int ANY_YEAR = 2000;

    private Moments() {}

    static boolean isOne(@Nullable Object value) {
        return value instanceof Date
                || value instanceof Calendar
                || (value instanceof TemporalAccessor && !(value instanceof Month || value instanceof DayOfWeek));
    }

    /** For a format in that zone. An instant stays itself, and a local date or time keeps its digits. */
    static Date inZone(Object value, TimeZone zone) {
        TemporalAccessor moment = temporal(value);
        return moment.isSupported(ChronoField.INSTANT_SECONDS)
                ? Date.from(Instant.from(moment))
                : withDigits(moment, zone);
    }

    /** For a format in the machine's zone, which will then show the digits that the value has in the given one. */
    static Date shownAs(Object value, ZoneId zone) {
        TemporalAccessor moment = temporal(value);
        return withDigits(
                moment.isSupported(ChronoField.INSTANT_SECONDS)
                        ? Instant.from(moment).atZone(zone)
                        : moment,
                TimeZone.getDefault());
    }

    private static TemporalAccessor temporal(Object value) {
        if (value instanceof Date date) {
            // JDBC's Date and Time have no zone. They are known by name, since java.sql may be absent.
            return switch (value.getClass().getName()) {
                case "java.sql.Date", "java.sql.Time" -> {
                    GregorianCalendar local = new GregorianCalendar();
                    local.setTime(date);
                    yield local.toZonedDateTime().toLocalDateTime();
                }
                default -> Instant.ofEpochMilli(date.getTime());
            };
        }
        return value instanceof Calendar calendar ? calendar.toInstant() : (TemporalAccessor) value;
    }

    /** The calendar does the sum, since it and {@code java.time} disagree about early dates and their offsets. */
    private static Date withDigits(TemporalAccessor moment, TimeZone zone) {
        Calendar calendar = new GregorianCalendar(zone);
        calendar.set(
                field(moment, ChronoField.YEAR, ANY_YEAR),
                field(moment, ChronoField.MONTH_OF_YEAR, 1) - 1,
                field(moment, ChronoField.DAY_OF_MONTH, 1),
                field(moment, ChronoField.HOUR_OF_DAY, 0),
                field(moment, ChronoField.MINUTE_OF_HOUR, 0),
                field(moment, ChronoField.SECOND_OF_MINUTE, 0));
        calendar.set(Calendar.MILLISECOND, field(moment, ChronoField.MILLI_OF_SECOND, 0));
        return calendar.getTime();
    }

    private static int field(TemporalAccessor moment, ChronoField field, int otherwise) {
        return moment.isSupported(field) ? moment.get(field) : otherwise;
    }
}
