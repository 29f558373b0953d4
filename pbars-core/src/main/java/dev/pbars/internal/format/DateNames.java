package dev.pbars.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.DateFormatSymbols;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Locale;

/** A culture's names for quarters, months, weekdays, halves of the day and eras, in UTF-8. */
final class DateNames {
    private final byte[][] months = new byte[12 * 4][];
    private final byte[][] weekdays = new byte[7 * 2][];
    private final byte[][] standaloneWeekdays = new byte[7 * 2][];
    private final byte[][] quarters = new byte[4 * 2][];
    private final byte[][] halfDays = new byte[2 * 2][];
    private final byte[][] eras = new byte[2][];

    DateNames(Locale locale) {
        for (Month month : Month.values()) {
            int at = month.ordinal() * 4;
            months[at] = bytes(standalone(month, TextStyle.SHORT, locale));
            months[at + 1] = bytes(standalone(month, TextStyle.FULL, locale));
            months[at + 2] = bytes(month.getDisplayName(TextStyle.SHORT, locale));
            months[at + 3] = bytes(month.getDisplayName(TextStyle.FULL, locale));
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            weekdays[day.ordinal() * 2] = bytes(day.getDisplayName(TextStyle.SHORT, locale));
            weekdays[day.ordinal() * 2 + 1] = bytes(day.getDisplayName(TextStyle.FULL, locale));
            standaloneWeekdays[day.ordinal() * 2] = bytes(standalone(day, TextStyle.SHORT, locale));
            standaloneWeekdays[day.ordinal() * 2 + 1] = bytes(standalone(day, TextStyle.FULL, locale));
        }
        for (int i = 0; i < quarters.length; i++) {
            quarters[i] = bytes(DateTimeFormatter.ofPattern(i % 2 == 0 ? "QQQ" : "QQQQ", locale)
                    .format(LocalDate.of(2000, i / 2 * 3 + 1, 1)));
        }
        String[] amAndPm = DateFormatSymbols.getInstance(locale).getAmPmStrings();
        for (int i = 0; i < 2; i++) {
            // JDKs differ in which no-break space "a. m." has.
            String name = amAndPm[i].replace('\u202F', ' ').replace('\u00A0', ' ');
            halfDays[i * 2] = bytes(name.isEmpty() ? name : Character.toString(name.codePointAt(0)));
            halfDays[i * 2 + 1] = bytes(name);
            eras[i] = bytes(IsoEra.of(i).getDisplayName(TextStyle.SHORT, locale));
        }
    }

    /** Many languages inflect a month that stands with a day: март, but 7 марта. */
    byte[] month(LocalDate date, boolean full, boolean withDay) {
        return months[(date.getMonthValue() - 1) * 4 + (withDay ? 2 : 0) + (full ? 1 : 0)];
    }

    byte[] weekday(LocalDate date, boolean full) {
        return weekdays[date.getDayOfWeek().ordinal() * 2 + (full ? 1 : 0)];
    }

    byte[] standaloneWeekday(LocalDate date, boolean full) {
        return standaloneWeekdays[date.getDayOfWeek().ordinal() * 2 + (full ? 1 : 0)];
    }

    byte[] quarter(LocalDate date, boolean full) {
        return quarters[(date.getMonthValue() - 1) / 3 * 2 + (full ? 1 : 0)];
    }

    byte[] halfDay(LocalTime time, boolean full) {
        return halfDays[(time.getHour() < 12 ? 0 : 2) + (full ? 1 : 0)];
    }

    byte[] era(LocalDate date) {
        return eras[date.getYear() > 0 ? 1 : 0];
    }

    /** The JDK gives the month's number where a locale has no standalone name. */
    private static String standalone(Month month, TextStyle style, Locale locale) {
        String name = month.getDisplayName(style.asStandalone(), locale);
        return name.equals(Integer.toString(month.getValue())) ? month.getDisplayName(style, locale) : name;
    }

    private static String standalone(DayOfWeek day, TextStyle style, Locale locale) {
        String name = day.getDisplayName(style.asStandalone(), locale);
        return name.equals(Integer.toString(day.getValue())) ? day.getDisplayName(style, locale) : name;
    }

    private static byte[] bytes(String name) {
        return name.getBytes(UTF_8);
    }
}
