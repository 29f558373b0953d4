package dev.pbars.internal.format;

import dev.pbars.internal.format.DatePart.Field;
import dev.pbars.internal.output.Output;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of date fields and text. A date with no time is at midnight. */
final class DatePattern {
    private final DatePart[] parts;
    private final int needs;
    private final boolean hasDay;
    private final boolean hasEra;

    DatePattern(List<DatePart> parts) {
        this.parts = parts.toArray(new DatePart[0]);
        int needed = 0;
        boolean day = false;
        boolean era = false;
        for (DatePart part : parts) {
            needed |= part.field().needs;
            day |= part.field() == Field.DAY;
            era |= part.field() == Field.ERA;
        }
        needs = needed;
        hasDay = day;
        hasEra = era;
    }

    /** Writes a value that {@link Dates#of} gave. */
    void write(TemporalAccessor value, Culture culture, ZoneId zone, Output out) {
        int missing = needs & ~Dates.parts(value);
        if (missing != 0) {
            throw Dates.lacks(value, nameOf(missing));
        }
        LocalDate date = Dates.date(value);
        LocalTime time = Dates.timeOrMidnight(value);
        for (DatePart part : parts) {
            int width = part.width();
            switch (part.field()) {
                case TEXT -> writeText(part.text(), out);
                case DATE_SEPARATOR -> writeText(culture.datePatterns().dateSeparator(), out);
                case TIME_SEPARATOR -> out.write(culture.datePatterns().timeSeparator());
                case ERA -> out.write(culture.dateNames().era(date));
                case YEAR -> writeYear(year(date), width, out);
                case YEAR_OF_CENTURY -> writeSmall(Math.abs(year(date)) % 100, width, out);
                case MONTH -> writeSmall(date.getMonthValue(), width, out);
                case MONTH_NAME -> out.write(culture.dateNames().month(date, width > 3, hasDay));
                case STANDALONE_MONTH -> out.write(culture.dateNames().month(date, width > 3, false));
                case QUARTER -> out.write(culture.dateNames().quarter(date, width > 3));
                case STANDALONE_WEEKDAY -> out.write(culture.dateNames().standaloneWeekday(date, width > 3));
                case DAY -> writeSmall(date.getDayOfMonth(), width, out);
                case WEEKDAY -> out.write(culture.dateNames().weekday(date, width > 3));
                case HOUR -> writeSmall(time.getHour(), width, out);
                case HOUR_OF_HALF_DAY -> writeSmall((time.getHour() + 11) % 12 + 1, width, out);
                case HALF_DAY -> out.write(culture.dateNames().halfDay(time, width > 1));
                case MINUTE -> writeSmall(time.getMinute(), width, out);
                case SECOND -> writeSmall(time.getSecond(), width, out);
                case FRACTION -> Digits.writeFraction(time.getNano(), width, out);
                case TRIMMED_FRACTION -> writeTrimmedFraction(time.getNano(), part, out);
                case OFFSET -> writeOffset(Dates.offset(value, zone), width, out);
                case OWN_OFFSET -> writeOffset(Dates.ownOffset(value), width, out);
                case ISO_OFFSET -> out.write(Dates.offset(value, zone).getId());
                case ZONE -> out.write(Dates.zone(value, zone).getId());
            }
        }
    }

    private int year(LocalDate date) {
        return hasEra && date.getYear() <= 0 ? 1 - date.getYear() : date.getYear();
    }

    private static String nameOf(int missing) {
        if ((missing & Dates.DAY) != 0) {
            return "day";
        }
        return (missing & Dates.MONTH) != 0 ? "month" : "year";
    }

    private static void writeText(byte[] text, Output out) {
        if (text.length == 1) {
            out.write((char) text[0]);
        } else {
            out.write(text);
        }
    }

    /** Writes a number under a hundred, with a zero in front if {@code width} is two or more. */
    private static void writeSmall(int value, int width, Output out) {
        byte[] into = out.reserve(2);
        int at = out.position();
        if (value >= 10 || width > 1) {
            Digits.putPair(value, into, at);
            out.moveTo(at + 2);
        } else {
            into[at] = (byte) ('0' + value);
            out.moveTo(at + 1);
        }
    }

    private static void writeYear(int year, int width, Output out) {
        if (year < 0) {
            out.write('-');
        }
        Digits.write(Math.abs(year), width, out);
    }

    private static void writeTrimmedFraction(int nanos, DatePart part, Output out) {
        int width = Digits.fractionWidth(nanos, part.width());
        if (width > 0) {
            out.write(part.text());
            Digits.writeFraction(nanos, width, out);
        }
    }

    private static void writeOffset(@Nullable ZoneOffset offset, int width, Output out) {
        if (offset == null) {
            return;
        }
        int minutes = offset.getTotalSeconds() / 60;
        out.write(minutes < 0 ? '-' : '+');
        writeSmall(Math.abs(minutes) / 60, width, out);
        if (width > 2) {
            out.write(':');
            writeSmall(Math.abs(minutes) % 60, 2, out);
        }
    }
}
