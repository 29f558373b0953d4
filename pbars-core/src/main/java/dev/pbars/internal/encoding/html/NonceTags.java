package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;

/** Finds the start tags that a Content-Security-Policy wants a nonce on. */
public final class NonceTags {
    private static final String[] STARTS = {"<script", "<style"};
    private static final String NONCE = "nonce";

    private NonceTags() {}

    /** The end of the name if such a tag starts at the index, else -1. */
    public static int nameEnd(String text, int at) {
        for (String start : STARTS) {
            int end = at + start.length();
            if (Ascii.hasAt(text, at, start) && (end == text.length() || MarkupTag.endsName(text.charAt(end)))) {
                return end;
            }
        }
        return -1;
    }

    /**
     * Whether the template gives the tag a nonce itself. A browser runs no script that has an attribute twice.
     *
     * @param text has the rest of the tag from {@code from}, or the start of that
     * @param source goes on with it at {@code resume}, with template tags and all
     */
    public static boolean spellsNonce(String text, int from, String source, int resume) {
        char quote = 0;
        char before = ' ';
        boolean afterEquals = false;
        for (int part = 0; part < 2; part++) {
            String rest = part == 0 ? text : source;
            for (int i = part == 0 ? from : resume; i < rest.length(); i++) {
                char c = rest.charAt(i);
                int close = part == 1 && rest.startsWith("{{", i) ? rest.indexOf("}}", i) : -1;
                if (close >= 0) {
                    i = close + 1;
                    c = ' ';
                    afterEquals = false;
                } else if (quote != 0) {
                    quote = c == quote ? 0 : quote;
                } else if (c == '>') {
                    return false;
                } else if (afterEquals && (c == '"' || c == '\'')) {
                    quote = c;
                } else if (!afterEquals && isName(rest, i, before)) {
                    return true;
                }
                afterEquals = quote == 0 && (c == '=' || (afterEquals && Ascii.isSpace(c)));
                before = c;
            }
        }
        return false;
    }

    private static boolean isName(String text, int at, char before) {
        int end = at + NONCE.length();
        return (Ascii.isSpace(before) || before == '"' || before == '\'')
                && Ascii.hasAt(text, at, NONCE)
                && (end == text.length() || text.charAt(end) == '=' || MarkupTag.endsName(text.charAt(end)));
    }
}
