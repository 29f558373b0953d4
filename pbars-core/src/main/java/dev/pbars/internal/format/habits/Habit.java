package dev.pbars.internal.format.habits;

import dev.pbars.internal.format.FormatFamily;
import org.jspecify.annotations.Nullable;

/**
 * A format that works, but not as its author will have meant.
 *
 * @param problem a sentence with no full stop, which says what to write itself if {@code meant} is null
 * @param meant the format to write
 */
public record Habit(String problem, @Nullable String meant) {
    private static final int LONGEST_FORMAT = 1000;

    /** What is amiss with the format whatever it is used on, or null. */
    public static @Nullable Habit of(String format) {
        if (format.length() < 2 || format.length() > LONGEST_FORMAT) {
            return null;
        }
        Habit printf = NumberHabits.printf(format, true);
        if (printf != null || hasDigitPlace(format)) {
            return printf;
        }
        // %e and %x are printf's as well as strftime's, and a duration has days beside its minutes.
        boolean typeDecides =
                (format.indexOf('%') == format.lastIndexOf('%') && NumberHabits.printf(format, false) != null)
                        || DateHabits.isForNumbers(format)
                        || DateHabits.suits(FormatFamily.DURATION, format);
        return typeDecides ? null : DateHabits.of(format);
    }

    /** What is amiss with the format on a value of this family, or null. */
    public static @Nullable Habit of(String format, FormatFamily family) {
        if (format.length() < 2 || format.length() > LONGEST_FORMAT) {
            return null;
        }
        return switch (family) {
            case NUMBER -> NumberHabits.of(format);
            case DATE -> DateHabits.of(format);
            case DURATION, UUID -> null;
        };
    }

    /** What is amiss with the format on a time whose offset is not zero, or null. */
    public static @Nullable Habit outsideUtc(String format) {
        return format.indexOf('Z') < 0 || format.length() > LONGEST_FORMAT ? null : DateHabits.literalZ(format);
    }

    static boolean hasDigitPlace(String format) {
        return format.indexOf('0') >= 0 || format.indexOf('#') >= 0;
    }

    /** The text as a format has it, in quotes if it has a character that could mean something. */
    static String literal(String text, String harmless) {
        if (text.chars().allMatch(c -> harmless.indexOf(c) >= 0)) {
            return text;
        }
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
