package dev.pbars.internal.load;

import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One {@code key: value} line of a header.
 *
 * @param value its text is the value as written, with no outer space
 */
record HeaderLine(String key, Span value) {
    /** Null if the line is none. With {@code yamlKeys}, a key may be quoted or hold dots and colons, as {@code og:image}. */
    static @Nullable HeaderLine of(Span span, boolean yamlKeys) {
        String line = span.text().stripTrailing();
        int colon = line.indexOf(": ") < 0 && line.endsWith(":") ? line.length() - 1 : line.indexOf(": ");
        String key = colon < 0 ? "" : line.substring(0, colon).strip();
        if (yamlKeys && isQuoted(key)) {
            key = key.substring(1, key.length() - 1);
        } else if (!yamlKeys || !isKey(key, "_$-:.")) {
            colon = line.indexOf(':');
            key = colon < 0 ? "" : line.substring(0, colon).strip();
            if (!isKey(key, "_$-") || line.startsWith("//", colon + 1)) {
                return null;
            }
        }
        int end = span.start() + line.length();
        return new HeaderLine(
                key, span.source().span(end - line.substring(colon + 1).strip().length(), end));
    }

    private static boolean isKey(String key, String punctuation) {
        return !key.isEmpty()
                && key.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || punctuation.indexOf(c) >= 0);
    }

    /** What a value on one line means. */
    static Object valueOf(String value) {
        if (value.equals("true") || value.equals("false")) {
            return value.equals("true");
        }
        if (isPlainWhole(value)) {
            return Integer.valueOf(value);
        }
        return isQuoted(value) ? value.substring(1, value.length() - 1) : value;
    }

    static boolean isQuoted(String value) {
        return value.length() > 1
                && "\"'".indexOf(value.charAt(0)) >= 0
                && value.indexOf(value.charAt(0), 1) == value.length() - 1;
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

    /** The line that begins here, with its break. */
    static Span lineAt(Source source, int from) {
        String text = source.text();
        for (int at = from; at < text.length(); at++) {
            if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
                return source.span(from, at + 1);
            }
        }
        return source.span(from, text.length());
    }
}
