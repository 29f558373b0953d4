package dev.pbars.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.format.DatePart.Field;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A culture's standard date patterns and separators, made from the JDK's. */
final class LocalePatterns {
    private static final String LETTERS = "dDtTgGfFMY";

    private final DatePattern[] patterns;
    private final byte[] dateSeparator;
    private final char timeSeparator;

    LocalePatterns(Locale locale) {
        List<DatePart> shortDate = read(FormatStyle.SHORT, null, locale);
        List<DatePart> longDate = read(FormatStyle.LONG, null, locale);
        List<DatePart> fullDate = read(FormatStyle.FULL, null, locale);
        List<DatePart> shortTime = read(null, FormatStyle.SHORT, locale);
        List<DatePart> longTime = read(null, FormatStyle.MEDIUM, locale);
        patterns = new DatePattern[] {
            new DatePattern(shortDate),
            new DatePattern(fullDate),
            new DatePattern(shortTime),
            new DatePattern(longTime),
            join(shortDate, shortTime),
            join(shortDate, longTime),
            join(fullDate, shortTime),
            join(fullDate, longTime),
            // JDK 17 has no patterns for these two, so they are cut from the long date on every JDK.
            new DatePattern(without(Field.ERA, without(Field.YEAR, longDate))),
            new DatePattern(without(Field.DAY, longDate))
        };
        dateSeparator = textAfter(Field.MONTH, shortDate, "/").getBytes(UTF_8);
        timeSeparator = textAfter(Field.MINUTE, longTime, ":").equals(".") ? '.' : ':';
    }

    /** The pattern of one of the letters {@code d D t T g G f F M Y}. */
    DatePattern get(char letter) {
        return patterns[LETTERS.indexOf(letter)];
    }

    byte[] dateSeparator() {
        return dateSeparator;
    }

    char timeSeparator() {
        return timeSeparator;
    }

    private static List<DatePart> read(@Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        date, time, IsoChronology.INSTANCE, locale)
                .replace('\u202F', ' ');
        List<DatePart> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < pattern.length()) {
            int end = Token.endOfRun(pattern, at);
            DatePart field = quoted ? null : field(pattern.charAt(at), end - at);
            if (field != null) {
                DatePart.flush(text, parts);
                parts.add(field);
            } else if (pattern.charAt(at) == '\'') {
                text.append("'".repeat((end - at) / 2));
                quoted ^= (end - at) % 2 == 1;
            } else {
                text.append(pattern, at, end);
            }
            at = end;
        }
        DatePart.flush(text, parts);
        return parts;
    }

    private static @Nullable DatePart field(char letter, int width) {
        return switch (letter) {
            case 'G' -> new DatePart(Field.ERA, width);
            case 'y', 'u' -> new DatePart(Field.YEAR, 4);
            case 'M', 'L' -> DatePart.month(width);
            case 'd' -> new DatePart(Field.DAY, width);
            case 'E', 'c' -> new DatePart(Field.WEEKDAY, width);
            case 'H', 'k' -> new DatePart(Field.HOUR, width);
            case 'h', 'K' -> new DatePart(Field.HOUR_OF_HALF_DAY, width);
            case 'a', 'B' -> new DatePart(Field.HALF_DAY, 2);
            case 'm' -> new DatePart(Field.MINUTE, width);
            case 's' -> new DatePart(Field.SECOND, width);
            default -> null;
        };
    }

    private static DatePattern join(List<DatePart> date, List<DatePart> time) {
        List<DatePart> parts = new ArrayList<>(date);
        parts.add(new DatePart(" "));
        parts.addAll(time);
        return new DatePattern(parts);
    }

    /** Removes a field with the text that belongs to it: what follows it, as in 7日, or else what leads up to it. */
    private static List<DatePart> without(Field field, List<DatePart> parts) {
        int at = indexOf(field, parts);
        if (at < 0) {
            return parts;
        }
        List<DatePart> rest = new ArrayList<>(parts);
        rest.remove(at);
        boolean hadSuffix = at < rest.size() && rest.get(at).isText();
        if (hadSuffix) {
            rest.remove(at);
        }
        if (at > 0 && at == rest.size() && rest.get(at - 1).isText()) {
            String before = rest.remove(at - 1).asString().stripTrailing();
            // In 3月7日 the text before the day belongs to the month. In "de 2026 г." it is a word of its own.
            if (hadSuffix && !before.isEmpty() && Character.isLetter(before.charAt(0))) {
                rest.add(new DatePart(before));
            }
        }
        return rest;
    }

    private static String textAfter(Field field, List<DatePart> parts, String otherwise) {
        int next = indexOf(field, parts) + 1;
        return next > 0 && next < parts.size() && parts.get(next).isText()
                ? parts.get(next).asString()
                : otherwise;
    }

    private static int indexOf(Field field, List<DatePart> parts) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).field() == field) {
                return i;
            }
        }
        return -1;
    }
}
