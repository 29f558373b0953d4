package dev.pbars.internal.format.habits;

import dev.pbars.internal.format.FormatFamily;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Formats on a number that are printf's, Python's or a date's. */
final class NumberHabits {
    private static final List<String> DATE_FIELDS = List.of("yy", "MM", "dd", "HH", "hh", "mm", "LLL");
    private static final int MOST_DIGITS = 30;

    /** In a class of its own, so that an ordinary format does not wait for it to compile. */
    private static final class Printf {
        static final Pattern SPECIFIER = Pattern.compile("(?:%|^(?=,?\\.\\d+f$))(?<flags>[-+,0]*+)(?<width>\\d{0,2})"
                + "(?:\\.(?<precision>\\d{1,2}))?(?<letter>[dfesxX])(?![\\p{L}\\d+-])");
    }

    private NumberHabits() {}

    static @Nullable Habit of(String format) {
        Habit printf = printf(format, false);
        if (printf != null || Habit.hasDigitPlace(format) || format.indexOf(';') >= 0) {
            return printf;
        }
        if (FormatFamily.isDateStyle(format) || DATE_FIELDS.stream().anyMatch(format::contains)) {
            return new Habit(
                    "this is a format for a date or a duration, and on a number it prints as it is written. Give it"
                            + " a date, or write a number's format such as N2",
                    null);
        }
        return null;
    }

    /** With {@code onlyCertain} it passes over {@code %d} and its like, which are right for a date. */
    static @Nullable Habit printf(String format, boolean onlyCertain) {
        if (format.indexOf('%') < 0 && !(format.endsWith("f") && ".,".indexOf(format.charAt(0)) >= 0)) {
            return null;
        }
        Matcher found = Printf.SPECIFIER.matcher(format);
        if (!found.find()) {
            return null;
        }
        String before = format.substring(0, found.start()).replace("%%", "%");
        String after = format.substring(found.end()).replace("%%", "%");
        boolean certain = found.group().length() > 2 && !found.group().startsWith("%-d");
        if (Habit.hasDigitPlace(before + after) || (onlyCertain && (!certain || after.contains("%m")))) {
            return null;
        }
        String standard = before.isEmpty() && after.isEmpty() ? standard(found) : null;
        String pattern = standard != null ? null : pattern(found);
        String problem = "'" + found.group() + "' is a format of printf, which means something else here";
        if (standard == null && pattern == null) {
            return new Habit(problem + ". Write a format such as F2, N2, D5, E2 or X4", null);
        }
        return new Habit(
                problem,
                standard != null ? standard : Habit.literal(before, " $€£") + pattern + Habit.literal(after, " $€£"));
    }

    private static @Nullable String standard(Matcher found) {
        String flags = found.group("flags");
        String width = found.group("width");
        String letter = found.group("letter");
        if (flags.contains("+") || (!width.isEmpty() && !(flags.equals("0") && "dxX".contains(letter)))) {
            return null;
        }
        return switch (letter) {
            case "f" -> (flags.contains(",") ? "N" : "F") + decimals(found);
            case "d" -> flags.contains(",") ? "N0" : "D" + width;
            case "e" -> "0." + "0".repeat(Math.min(decimals(found), MOST_DIGITS)) + "e+00";
            case "s" -> "G";
            default -> letter + width;
        };
    }

    /** Null for what a pattern cannot do, such as padding with spaces. */
    private static @Nullable String pattern(Matcher found) {
        String flags = found.group("flags");
        String letter = found.group("letter");
        boolean padded = !found.group("width").isEmpty();
        if (!"df".contains(letter) || flags.contains("+") || (padded && !flags.equals("0"))) {
            return null;
        }
        int decimals = letter.equals("d") ? 0 : decimals(found);
        String fraction = decimals == 0 ? "" : "." + "0".repeat(decimals);
        int whole = padded ? Integer.parseInt(found.group("width")) - fraction.length() : 1;
        return (flags.contains(",") ? "#,##" : "") + "0".repeat(Math.max(1, whole)) + fraction;
    }

    private static int decimals(Matcher found) {
        return found.group("precision") == null ? 6 : Integer.parseInt(found.group("precision"));
    }
}
