package dev.pbars.internal.format;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a date or duration pattern: a run of one character, or text that was quoted or escaped.
 *
 * @param start where it is in the pattern
 */
public record Token(String text, boolean quoted, int start) {

    public char letter() {
        return text.charAt(0);
    }

    public int width() {
        return text.length();
    }

    /** Splits a .NET pattern. {@code %} makes the next character a run of its own. */
    public static List<Token> split(String pattern) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (c == '\'' || c == '"') {
                at = readQuoted(pattern, at, tokens);
            } else if (c == '\\' || c == '%') {
                if (at + 1 == pattern.length() || pattern.startsWith("%%", at)) {
                    throw new Fault(
                            Code.INVALID_FORMAT,
                            "the format has a " + c + " with nothing to apply to. Write \\" + c + " to print it");
                }
                int end = pattern.offsetByCodePoints(at + 1, 1);
                tokens.add(new Token(pattern.substring(at + 1, end), c == '\\', at + 1));
                at = end;
            } else {
                int end = endOfRun(pattern, at);
                tokens.add(new Token(pattern.substring(at, end), false, at));
                at = end;
            }
        }
        return tokens;
    }

    static int endOfRun(String pattern, int start) {
        int end = start + 1;
        while (end < pattern.length() && pattern.charAt(end) == pattern.charAt(start)) {
            end++;
        }
        return end;
    }

    /** The width, or a fault if it is more than {@code most}. */
    int widthUpTo(int most) {
        if (width() > most) {
            throw new Fault(
                    Code.INVALID_FORMAT,
                    "the format has too many of '" + letter() + "' in a row. Write at most " + text.substring(0, most));
        }
        return width();
    }

    private static int readQuoted(String pattern, int start, List<Token> tokens) {
        char quote = pattern.charAt(start);
        StringBuilder text = new StringBuilder();
        int at = start + 1;
        while (at < pattern.length() && pattern.charAt(at) != quote) {
            if (pattern.charAt(at) == '\\' && at + 1 < pattern.length()) {
                at++;
            }
            text.append(pattern.charAt(at++));
        }
        if (at == pattern.length()) {
            throw new Fault(
                    Code.INVALID_FORMAT,
                    "the format has a " + quote + " that is never closed. Close it, or write \\" + quote
                            + " to print it");
        }
        tokens.add(new Token(text.toString(), true, start));
        return at + 1;
    }
}
