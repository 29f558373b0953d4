package dev.pbars.spring.internal.bundles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits CSS just far enough to find its URLs and rules. Put together again, the tokens are the text, with an open comment closed. */
final class CssTokens {
    enum Form {
        COMMENT,
        /** With its quotes. */
        STRING,
        /** What stands between the brackets of a {@code url()} that has no quotes. */
        BARE_URL,
        /** A name, a number or an at-keyword; a function's name has its opening bracket. */
        WORD,
        /** Any other character. */
        SYMBOL
    }

    record Token(Form form, String text) {
        /** Whether it is this word or symbol, which is given in lower case. */
        boolean is(String expected) {
            return form != Form.BARE_URL && text.toLowerCase(Locale.ROOT).equals(expected);
        }

        boolean isBlank() {
            return form == Form.COMMENT || text.isBlank();
        }
    }

    private CssTokens() {}

    static List<Token> of(String css) {
        List<Token> tokens = new ArrayList<>();
        boolean inUrl = false;
        int at = 0;
        while (at < css.length()) {
            Token token = next(css, at, inUrl);
            tokens.add(token);
            inUrl = token.is("url(") || (inUrl && token.text().isBlank());
            at += token.text().length();
        }
        return tokens;
    }

    private static Token next(String css, int start, boolean inUrl) {
        char first = css.charAt(start);
        if (first == '"' || first == '\'') {
            return new Token(
                    Form.STRING, css.substring(start, Math.min(css.length(), find(css, start + 1, first + "\n") + 1)));
        }
        if (inUrl && first != ')' && !Character.isWhitespace(first)) {
            return new Token(Form.BARE_URL, css.substring(start, find(css, start, ")")));
        }
        if (css.startsWith("/*", start)) {
            int end = css.indexOf("*/", start + 2);
            return new Token(Form.COMMENT, end < 0 ? css.substring(start) + "*/" : css.substring(start, end + 2));
        }
        int end = first == '@' ? start + 1 : start;
        while (end < css.length() && isInName(css.charAt(end))) {
            end = Math.min(css.length(), end + (css.charAt(end) == '\\' ? 2 : 1));
        }
        return end == start
                ? new Token(Form.SYMBOL, String.valueOf(first))
                : new Token(Form.WORD, css.substring(start, css.startsWith("(", end) ? end + 1 : end));
    }

    private static boolean isInName(char c) {
        return Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '\\' || c > 0x7F;
    }

    /** Where the first of these characters stands without a backslash, or the end. */
    private static int find(String css, int from, String characters) {
        int at = from;
        while (at < css.length() && characters.indexOf(css.charAt(at)) < 0) {
            at += css.startsWith("\\\r\n", at) ? 3 : css.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, css.length());
    }
}
