package dev.pbars.internal.format.habits;

import org.jspecify.annotations.Nullable;

/** The date formats of C, Python, Ruby and Liquid, such as {@code %Y-%m-%d}. */
final class Strftime {
    /** Those that mean nothing after a {@code %} here. */
    private static final String OWN_LETTERS = "YBbAIpSejZTRDcxXUWwlkP";

    private static final String HARMLESS = " -.,:/T()";

    private Strftime() {}

    /** Null also for the likes of {@code %d} and {@code %h:%m}, since here a {@code %} marks a field of one letter. */
    static @Nullable Habit of(String format) {
        if (format.indexOf('%') < 0) {
            return null;
        }
        StringBuilder letters = new StringBuilder();
        StringBuilder meant = new StringBuilder();
        boolean translated = true;
        boolean unpadded = false;
        int from = 0;
        int at = format.indexOf('%');
        while (at >= 0 && at + 1 < format.length()) {
            if (at > 0 && (format.charAt(at - 1) == '\\' || isQuoted(format, at))) {
                return null;
            }
            boolean minus = format.charAt(at + 1) == '-' && at + 2 < format.length();
            char letter = format.charAt(at + (minus ? 2 : 1));
            String field = field(letter);
            unpadded |= minus;
            translated &= field != null;
            letters.append(letter);
            meant.append(Habit.literal(format.substring(from, at), HARMLESS))
                    .append(minus && field != null && field.length() == 2 ? field.substring(1) : field);
            from = at + (minus ? 3 : 2);
            at = format.indexOf('%', from);
        }
        meant.append(Habit.literal(format.substring(from), HARMLESS));
        if (letters.isEmpty() || !(isForeign(letters.toString()) || (unpadded && translated))) {
            return null;
        }
        String problem = "this is a format of strftime, whose letters mean something else here";
        return translated
                ? new Habit(problem, (meant.length() == 1 ? "%" : "") + meant)
                : new Habit(problem + ". Write a pattern such as \"yyyy-MM-dd HH:mm\"", null);
    }

    /** An apostrophe that is never closed is no quote: such a format is an error. */
    private static boolean isQuoted(String format, int at) {
        return format.substring(0, at)
                                .chars()
                                .filter(c -> c == '\'' || c == '"')
                                .count()
                        % 2
                == 1;
    }

    private static boolean isForeign(String letters) {
        boolean minuteForMonth = letters.contains("m")
                && (letters.contains("d") || letters.contains("y"))
                && letters.chars().noneMatch(c -> "Hhs".indexOf(c) >= 0);
        return minuteForMonth || letters.contains("HM") || letters.chars().anyMatch(c -> OWN_LETTERS.indexOf(c) >= 0);
    }

    private static @Nullable String field(char letter) {
        return switch (letter) {
            case 'Y' -> "yyyy";
            case 'y' -> "yy";
            case 'm' -> "MM";
            case 'B' -> "MMMM";
            case 'b', 'h' -> "MMM";
            case 'd' -> "dd";
            case 'e' -> "d";
            case 'A' -> "dddd";
            case 'a' -> "ddd";
            case 'H' -> "HH";
            case 'k' -> "H";
            case 'I' -> "hh";
            case 'l' -> "h";
            case 'M' -> "mm";
            case 'S' -> "ss";
            case 'f' -> "ffffff";
            case 'p' -> "tt";
            case 'z' -> "zzz";
            case 'Z' -> "VV";
            case 'F' -> "yyyy-MM-dd";
            case 'T' -> "HH:mm:ss";
            case 'R' -> "HH:mm";
            case 'D' -> "MM/dd/yy";
            default -> null;
        };
    }
}
