package dev.pbars.internal.format;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The kinds of value that have format strings, each with a syntax of its own. */
public enum FormatFamily {
    NUMBER,
    DATE,
    DURATION,
    UUID;

    private static final int LONGEST_FORMAT = 1000;

    /** The family of a type, or null if it takes no format string. */
    public static @Nullable FormatFamily of(Class<?> type) {
        if (Number.class.isAssignableFrom(type)) {
            return NUMBER;
        }
        if (type == Duration.class) {
            return DURATION;
        }
        if (type == java.util.UUID.class) {
            return UUID;
        }
        return Dates.includes(type) ? DATE : null;
    }

    /** Whether the format is one of Java's styles, such as {@code medium}. */
    public static boolean isDateStyle(String format) {
        return DateFormat.Styled.named(format) != null;
    }

    /** Whether a date shows with an offset other than zero. A local one may be in any zone, and so does not. */
    public static boolean isOutsideUtc(Object date, FormatContext context) {
        ZoneOffset offset = Dates.ownOffset(Dates.of(date, context.zone()));
        return offset != null && offset.getTotalSeconds() != 0;
    }

    /** Parses a format, or throws a {@link Fault}. The empty format is the family's general one. */
    public ValueFormat parse(String format) {
        if (format.length() > LONGEST_FORMAT) {
            throw new Fault(
                    Code.INVALID_FORMAT,
                    "the format is longer than " + LONGEST_FORMAT + " characters. Put its text outside the tag");
        }
        return switch (this) {
            case NUMBER -> format.isEmpty() ? Numbers.PLAIN : NumberFormat.parse(format);
            case DATE -> DateFormat.parse(format);
            case DURATION -> DurationFormat.parse(format);
            case UUID -> UuidFormat.parse(format);
        };
    }

    /** The form that programs read, whatever the culture: {@code 1234.5}, ISO 8601, or a UUID with hyphens. */
    public ValueFormat machine() {
        return switch (this) {
            case NUMBER -> Numbers.MACHINE;
            case DATE -> IsoFormat.DATE;
            case DURATION -> IsoFormat.DURATION;
            case UUID -> UuidFormat.D;
        };
    }
}
