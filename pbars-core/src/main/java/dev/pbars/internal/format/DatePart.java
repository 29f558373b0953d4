package dev.pbars.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** One field of a date pattern with its width, or a piece of text. */
record DatePart(Field field, int width, byte[] text) {

    enum Field {
        TEXT(0),
        DATE_SEPARATOR(0),
        TIME_SEPARATOR(0),
        ERA(Dates.YEAR),
        YEAR(Dates.YEAR),
        YEAR_OF_CENTURY(Dates.YEAR),
        MONTH(Dates.MONTH),
        MONTH_NAME(Dates.MONTH),
        /** Is not inflected, even with a day in the pattern. */
        STANDALONE_MONTH(Dates.MONTH),
        QUARTER(Dates.MONTH),
        DAY(Dates.DAY),
        WEEKDAY(Dates.WHOLE_DATE),
        STANDALONE_WEEKDAY(Dates.WHOLE_DATE),
        HOUR(0),
        HOUR_OF_HALF_DAY(0),
        HALF_DAY(0),
        MINUTE(0),
        SECOND(0),
        FRACTION(0),
        /** Drops its final zeros. Its text goes first, unless no digit is left. */
        TRIMMED_FRACTION(0),
        OFFSET(0),
        /** Is empty for a value with no offset of its own. */
        OWN_OFFSET(0),
        /** Is {@code Z} for UTC. */
        ISO_OFFSET(0),
        ZONE(0);

        /** The parts of a date that a value must have. */
        final int needs;

        Field(int needs) {
            this.needs = needs;
        }
    }

    DatePart(Field field, int width) {
        this(field, width, new byte[0]);
    }

    DatePart(String text) {
        this(Field.TEXT, 0, text.getBytes(UTF_8));
    }

    boolean isText() {
        return field == Field.TEXT;
    }

    String asString() {
        return new String(text, UTF_8);
    }

    /** The part for {@code M} to {@code MMMM}. */
    static DatePart month(int width) {
        return new DatePart(width <= 2 ? Field.MONTH : Field.MONTH_NAME, width);
    }

    /** Moves any text that has gathered to the end of the parts. */
    static void flush(StringBuilder text, List<DatePart> parts) {
        if (!text.isEmpty()) {
            parts.add(new DatePart(text.toString()));
            text.setLength(0);
        }
    }
}
