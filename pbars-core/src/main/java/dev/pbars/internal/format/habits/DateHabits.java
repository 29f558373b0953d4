package dev.pbars.internal.format.habits;

import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.format.Token;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Formats on a date that mix up months and minutes, claim to be in UTC, or are strftime's or a number's. */
final class DateHabits {
    /** The letters that make up the fields looked at here. Any other beside one makes it part of a word. */
    private static final String FIELDS = "yuMLdHhmsS";

    private final String format;
    private final List<Token> fields = new ArrayList<>();

    private DateHabits(String format) {
        this.format = format;
        for (Token token : Token.split(format)) {
            if (!token.quoted() && FIELDS.indexOf(token.letter()) >= 0 && !isInWord(token)) {
                fields.add(token);
            }
        }
    }

    static boolean suits(FormatFamily family, String format) {
        try {
            family.parse(format);
            return true;
        } catch (Fault refused) {
            return false;
        }
    }

    static @Nullable Habit of(String format) {
        if (FormatFamily.isDateStyle(format) || !suits(FormatFamily.DATE, format)) {
            return null;
        }
        Habit strftime = Strftime.of(format);
        if (strftime != null) {
            return strftime;
        }
        DateHabits habits = new DateHabits(format);
        return isForNumbers(format) || (habits.fields.isEmpty() && Habit.hasDigitPlace(format))
                ? new Habit(
                        "'" + format + "' is a format for a number, but the value is a date or a time. Write one such"
                                + " as d, medium or \"yyyy-MM-dd\"",
                        null)
                : habits.wrongCase();
    }

    /** Whether it is a standard number format with a precision, such as {@code N2}. */
    static boolean isForNumbers(String format) {
        return "NFCPEGDXBRnfcpex".indexOf(format.charAt(0)) >= 0
                && format.chars().skip(1).allMatch(c -> c >= '0' && c <= '9');
    }

    /** Finds {@code mm} where a month is meant, {@code MM} for minutes, and {@code SS} for seconds. */
    private @Nullable Habit wrongCase() {
        boolean hasMonth = false;
        boolean hasMinute = false;
        for (int i = 0; i < fields.size(); i++) {
            hasMonth |= is(i, "ML") && !isInTime(i);
            hasMinute |= is(i, "m") && (is(i - 1, "Hh") || is(i + 1, "s"));
        }
        StringBuilder meant = new StringBuilder(format);
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Token field = fields.get(i);
            String problem = null;
            if (is(i, "m") && !hasMonth && isInDate(i)) {
                problem = "is the minute, and the month is";
            } else if (is(i, "M") && !hasMinute && isInTime(i)) {
                problem = "is the month, and the minute is";
            } else if (field.text().equals("SS") && is(i - 1, "mM") && isInTime(i - 1) && isJoined(i - 1)) {
                problem = "is text, and the second is";
            }
            if (problem != null) {
                String other =
                        String.valueOf((char) (field.letter() ^ ('a' - 'A'))).repeat(field.width());
                problems.add(field.text() + " " + problem + " " + other);
                meant.replace(field.start(), field.start() + field.width(), other);
            }
        }
        return problems.isEmpty() ? null : new Habit(String.join("; ", problems), meant.toString());
    }

    private boolean isInDate(int i) {
        return !is(i - 1, "Hh") && !is(i + 1, "sS") && (is(i - 1, "yud") || is(i + 1, "yud"));
    }

    private boolean isInTime(int i) {
        return fields.get(i).width() <= 2 && ((is(i - 1, "Hh") && isJoined(i - 1)) || (is(i + 1, "sS") && isJoined(i)));
    }

    /** Whether a field and the next are parts of one time, as in {@code HH:mm}, {@code HHmm} or {@code HH'h'mm}. */
    private boolean isJoined(int i) {
        Token field = fields.get(i);
        String between = format.substring(
                field.start() + field.width(), fields.get(i + 1).start());
        return between.length() <= 3 && between.chars().noneMatch(c -> " ,/_".indexOf(c) >= 0);
    }

    private boolean is(int i, String letters) {
        return i >= 0 && i < fields.size() && letters.indexOf(fields.get(i).letter()) >= 0;
    }

    private boolean isInWord(Token token) {
        return isOtherLetter(token.start() - 1) || isOtherLetter(token.start() + token.width());
    }

    private boolean isOtherLetter(int at) {
        char c = at < 0 || at >= format.length() ? ' ' : format.charAt(at);
        return Character.isLetter(c) && !Character.isIdeographic(c) && (FIELDS + "TZzKXfF").indexOf(c) < 0;
    }

    /** A {@code Z}, quoted or not, that follows a time with no more than a space between. */
    static @Nullable Habit literalZ(String format) {
        if (!suits(FormatFamily.DATE, format) || Strftime.of(format) != null) {
            return null;
        }
        List<Token> tokens = Token.split(format);
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(i > 1 && tokens.get(i - 1).text().equals(" ") ? i - 2 : i - 1);
            int end = token.start() + token.width();
            boolean escaped = format.charAt(token.start() - 1) == '\\';
            end += token.quoted() && !escaped ? 2 : 0;
            if (!token.text().isEmpty()
                    && token.text().chars().allMatch(c -> c == 'Z')
                    && !before.quoted()
                    && "HhmsSfF".indexOf(before.letter()) >= 0
                    && (end >= format.length() || !Character.isLetter(format.charAt(end)))) {
                return new Habit(
                        "the Z is text, which says that the time is in UTC, but this time has another offset."
                                + " zzz prints the offset, and XXX does so too but prints Z for UTC",
                        format.substring(0, token.start() - (escaped ? 1 : 0))
                                + "zzz"
                                + format.substring(Math.min(end, format.length())));
            }
        }
        return null;
    }
}
