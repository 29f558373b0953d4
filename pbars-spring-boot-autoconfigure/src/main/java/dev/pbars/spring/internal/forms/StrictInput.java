package dev.pbars.spring.internal.forms;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The types of input that hold text in one form only, whatever the page's language. A browser throws away any other value
 * (HTML standard, 4.10.5.1, the value sanitization algorithms).
 */
enum StrictInput {
    NUMBER("1234"),
    DATE("2001-02-03"),
    TIME("16:05"),
    DATE_TIME("2001-02-03T16:05"),
    MONTH("2001-02"),
    WEEK("2001-W05"),
    COLOR("#102030");

    /** A positive and a negative number of each class, large enough to have a group of thousands. */
    private static final Map<Class<?>, List<Object>> NUMBERS = Map.of(
            Byte.class, List.of((byte) 123, (byte) -123),
            Short.class, List.of((short) 1234, (short) -1234),
            Integer.class, List.of(1234, -1234),
            Long.class, List.of(1234L, -1234L),
            BigInteger.class, List.of(BigInteger.valueOf(1234), BigInteger.valueOf(-1234)),
            Float.class, List.of(1234.5f, -1234.5f),
            Double.class, List.of(1234.5, -1234.5),
            BigDecimal.class, List.of(new BigDecimal("1234.5"), new BigDecimal("-1234.5")));

    private static final LocalDateTime MOMENT = LocalDateTime.of(2001, 2, 3, 16, 5, 6, 789_000_000);
    private static final int NANOS_IN_A_MILLI = 1_000_000;

    private final String example;

    StrictInput(String example) {
        this.example = example;
    }

    /** Null for a type that takes any line of text. */
    static @Nullable StrictInput of(String type) {
        return switch (type) {
            case "number", "range" -> NUMBER;
            case "date" -> DATE;
            case "time" -> TIME;
            case "datetime-local" -> DATE_TIME;
            case "month" -> MONTH;
            case "week" -> WEEK;
            case "color" -> COLOR;
            default -> null;
        };
    }

    /** Something that a visitor might enter. */
    String example() {
        return example;
    }

    /**
     * A value of the class that stands for all that are spelt like the given one; null unless the class is one whose values
     * this input holds exactly. Its {@code toString()} is what a browser sends.
     */
    @Nullable
    Object sample(Class<?> type, @Nullable Object value) {
        return switch (this) {
            case NUMBER -> {
                List<Object> samples = NUMBERS.get(type);
                yield samples == null ? null : samples.get(value instanceof Number n && n.doubleValue() < 0 ? 1 : 0);
            }
            case DATE -> type == LocalDate.class ? MOMENT.toLocalDate() : null;
            case TIME -> type == LocalTime.class ? momentLike(value).toLocalTime() : null;
            case DATE_TIME -> type == LocalDateTime.class ? momentLike(value) : null;
            case MONTH -> type == YearMonth.class ? YearMonth.from(MOMENT) : null;
            case WEEK, COLOR -> null;
        };
    }

    private static LocalDateTime momentLike(@Nullable Object value) {
        LocalTime time = value instanceof TemporalAccessor given ? LocalTime.from(given) : LocalTime.MIDNIGHT;
        return MOMENT.truncatedTo(
                time.getNano() != 0
                        ? ChronoUnit.MILLIS
                        : time.getSecond() != 0 ? ChronoUnit.SECONDS : ChronoUnit.MINUTES);
    }

    /** Whether a value for which there is a {@link #sample} is within the input's range and precision. */
    static boolean holds(Object value) {
        if (!(value instanceof TemporalAccessor time)) {
            return Double.isFinite(((Number) value).doubleValue());
        }
        int year = time.isSupported(ChronoField.YEAR) ? time.get(ChronoField.YEAR) : 1;
        int nanos = time.isSupported(ChronoField.NANO_OF_SECOND) ? time.get(ChronoField.NANO_OF_SECOND) : 0;
        return year >= 1 && year <= 9999 && nanos % NANOS_IN_A_MILLI == 0;
    }

    /** Null for a value that is no point in time. */
    @SuppressWarnings("JavaUtilDate") // A java.sql.Date refuses toInstant.
    static @Nullable Instant instantOf(Object value) {
        if (value instanceof Date date) {
            return Instant.ofEpochMilli(date.getTime());
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant();
        }
        return value instanceof TemporalAccessor time && time.isSupported(ChronoField.INSTANT_SECONDS)
                ? Instant.from(time)
                : null;
    }

    /** As much of the moment as this input shows. */
    String show(LocalDateTime moment) {
        return switch (this) {
            case DATE -> moment.toLocalDate().toString();
            case TIME -> moment.toLocalTime().toString();
            case MONTH -> YearMonth.from(moment).toString();
            default -> moment.toString();
        };
    }

    /** Whether a browser keeps the text. */
    boolean accepts(String text) {
        try {
            return text.isEmpty()
                    || switch (this) {
                        case NUMBER -> isNumber(text);
                        case DATE -> holds(LocalDate.parse(text));
                        case TIME -> hasShortFraction(text) && holds(LocalTime.parse(text));
                        case DATE_TIME -> hasShortFraction(text) && holds(LocalDateTime.parse(text.replace(' ', 'T')));
                        case MONTH -> holds(YearMonth.parse(text));
                        case WEEK -> holds(LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE));
                        case COLOR ->
                            text.length() == example.length()
                                    && text.charAt(0) == '#'
                                    && text.chars().skip(1).allMatch(HexFormat::isHexDigit);
                    };
        } catch (DateTimeException | NumberFormatException malformed) {
            return false;
        }
    }

    private static boolean hasShortFraction(String time) {
        int point = time.indexOf('.');
        return point < 0 || time.length() - point <= ".000".length();
    }

    /** Java's parser also takes a plus sign, a point with no digit after it, spaces and letters. */
    private static boolean isNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean digitFollows = i + 1 < text.length() && isDigit(text.charAt(i + 1));
            if (!(isDigit(c)
                    || c == '-'
                    || c == 'e'
                    || c == 'E'
                    || (digitFollows && (c == '.' || (c == '+' && i > 0))))) {
                return false;
            }
        }
        return Double.isFinite(Double.parseDouble(text));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
