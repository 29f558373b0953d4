package dev.pbars.internal.load;

import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code key: value} lines that a page may begin with.
 *
 * @param end where the template's own text begins
 * @param places where each value stands
 */
public record Header(Map<String, Object> values, Map<String, Span> places, int end) {
    static final Header NONE = new Header(Map.of(), Map.of(), 0);

    static Header of(Source source) {
        String text = source.text();
        boolean dashes = TemplateNames.isMarkdown(source.name()) && text.startsWith("---");
        String opening = dashes ? "---" : "<!--";
        String closing = dashes ? "---" : "-->";
        if (!text.startsWith(opening)
                || !text.substring(opening.length(), lineEnd(text, 0)).isBlank()) {
            return NONE;
        }
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Span> places = new HashMap<>();
        for (int at = lineEnd(text, 0); at < text.length(); at = lineEnd(text, at)) {
            String line = text.substring(at, lineEnd(text, at));
            int close = dashes ? (line.strip().equals(closing) ? line.indexOf(closing) : -1) : line.indexOf(closing);
            String entry = close < 0 ? line : line.substring(0, close);
            if (!entry.isBlank() && !add(source, at, entry.stripTrailing(), values, places)) {
                return NONE;
            }
            if (close >= 0) {
                int after = close + closing.length();
                return values.isEmpty()
                        ? NONE
                        : new Header(values, places, at + (line.substring(after).isBlank() ? line.length() : after));
            }
        }
        return NONE;
    }

    /** After the line's break. */
    private static int lineEnd(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
                return at + 1;
            }
        }
        return text.length();
    }

    private static boolean add(
            Source source, int start, String line, Map<String, Object> values, Map<String, Span> places) {
        int colon = line.indexOf(':');
        String key = colon < 0 ? "" : line.substring(0, colon).strip();
        if (key.isEmpty()
                || line.startsWith("//", colon + 1)
                || !key.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || "_$-".indexOf(c) >= 0)) {
            return false;
        }
        String value = line.substring(colon + 1).strip();
        places.put(key, source.span(start + line.length() - value.length(), start + line.length()));
        values.put(key, valueOf(value));
        return true;
    }

    private static Object valueOf(String value) {
        if (value.equals("true") || value.equals("false")) {
            return value.equals("true");
        }
        if (isPlainWhole(value)) {
            return Integer.valueOf(value);
        }
        boolean quoted = value.length() > 1
                && "\"'".indexOf(value.charAt(0)) >= 0
                && value.indexOf(value.charAt(0), 1) == value.length() - 1;
        return quoted ? value.substring(1, value.length() - 1) : value;
    }

    /** Only a number that prints as it is written, so that {@code 007} and {@code 1.10} stay text. */
    private static boolean isPlainWhole(String value) {
        String digits = value.startsWith("-") ? value.substring(1) : value;
        for (int i = 0; i < digits.length(); i++) {
            if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
                return false;
            }
        }
        return value.equals("0") || (!digits.isEmpty() && digits.length() < 10 && digits.charAt(0) != '0');
    }

    /** The text of one of the engine's own keys, or null. Like any name, it may begin with a capital. */
    public @Nullable String text(String key) {
        Object value = values.get(spelling(key));
        return value == null ? null : value.toString();
    }

    public Span place(String key) {
        return Objects.requireNonNull(places.get(spelling(key)));
    }

    private String spelling(String key) {
        return values.isEmpty() ? key : Objects.requireNonNullElse(new Identifier(key).among(values.keySet()), key);
    }
}
