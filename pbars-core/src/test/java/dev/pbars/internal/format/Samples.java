package dev.pbars.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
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
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** Turns the text of a table's cell into a value, and formats it. */
final class Samples {
    static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    private Samples() {}

    static FormatContext context(String culture) {
        return new FormatContext(Culture.of(Locale.forLanguageTag(culture)), ZONE, Currency.getInstance("USD"));
    }

    static String format(Object value, String format, String culture) {
        return FormatFamily.of(value.getClass()).parse(format).format(value, context(culture));
    }

    /** Reads a type and a value, such as {@code double 2.5}. */
    static Object value(String cell) {
        String[] words = cell.split(" ", 2);
        String text = words[1];
        return switch (words[0]) {
            case "byte" -> Byte.valueOf(text);
            case "short" -> Short.valueOf(text);
            case "int" -> Integer.valueOf(text);
            case "long" -> Long.valueOf(text);
            case "atomic" -> new AtomicLong(Long.parseLong(text));
            case "big" -> new BigInteger(text);
            case "float" -> Float.valueOf(text);
            case "double" -> Double.valueOf(text);
            case "decimal" -> new BigDecimal(text);
            case "date" -> LocalDate.parse(text);
            case "time" -> LocalTime.parse(text);
            case "local" -> LocalDateTime.parse(text);
            case "offset" -> OffsetDateTime.parse(text);
            case "offsetTime" -> OffsetTime.parse(text);
            case "zoned" -> ZonedDateTime.parse(text);
            case "instant" -> Instant.parse(text);
            case "year" -> Year.parse(text);
            case "month" -> YearMonth.parse(text);
            case "day" -> MonthDay.parse(text);
            case "legacy" -> Date.from(Instant.parse(text));
            case "calendar" -> java.util.GregorianCalendar.from(ZonedDateTime.parse(text));
            case "sqlDate" -> java.sql.Date.valueOf(text);
            case "sqlTime" -> java.sql.Time.valueOf(text);
            case "timestamp" -> java.sql.Timestamp.valueOf(text);
            case "duration" -> Duration.parse(text);
            case "uuid" -> UUID.fromString(text);
            default -> throw new IllegalArgumentException(cell);
        };
    }
}
