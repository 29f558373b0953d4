package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Span;

/** The blanks at either end of a template's lines. Its first line starts at {@code first}, after the header. */
record Lines(String text, int first) {
    /** Where the line starts if only blanks stand before the offset, else -1. */
    int blankLineStart(int offset) {
        int at = offset;
        while (at > first && isBlank(text.charAt(at - 1))) {
            at--;
        }
        return at == first || isLineBreak(text.charAt(at - 1)) ? at : -1;
    }

    /** Where the next line starts if only blanks stand after the offset, else -1. */
    int blankLineEnd(int offset) {
        int at = offset;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        if (at == text.length()) {
            return at;
        }
        return text.startsWith("\r\n", at) ? at + 2 : isLineBreak(text.charAt(at)) ? at + 1 : -1;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    String indentAt(int lineStart) {
        int end = lineStart;
        while (end < text.length() && isBlank(text.charAt(end))) {
            end++;
        }
        return text.substring(lineStart, end);
    }

    /** The span's text, less up to {@code blanks} blanks wherever a line starts in it. */
    String dedented(Span span, int blanks) {
        StringBuilder result = new StringBuilder();
        int left = 0;
        for (int at = span.start(); at < span.end(); at++) {
            left = at == first || isLineBreak(text.charAt(at - 1)) ? blanks : left;
            left = isBlank(text.charAt(at)) ? left - 1 : -1;
            if (left < 0) {
                result.append(text.charAt(at));
            }
        }
        return result.toString();
    }
}
