package dev.pbars.internal.pipes.builtin;

import dev.pbars.internal.values.Budget;
import java.util.Locale;

/**
 * Changes the case of text in linear time, by giving it to the JDK in short pieces. The JDK copies the whole text for
 * each letter whose other case is longer, such as ß, and searches it again for each Σ, whose lower case depends on
 * whether it ends a word.
 */
final class LetterCase {
    private static final int LONGEST_PIECE = 128;

    private LetterCase() {}

    static String upper(String text, Locale rules, Budget budget) {
        if (text.length() <= LONGEST_PIECE) {
            return text.toUpperCase(rules);
        }
        StringBuilder upper = new StringBuilder(text.length());
        for (int from = 0, to; from < text.length(); from = to) {
            to = endOfPiece(text, from);
            String piece = text.substring(from, to).toUpperCase(rules);
            budget.spend(Math.max(0, piece.length() - (to - from)));
            upper.append(piece);
        }
        return upper.toString();
    }

    static String lower(String text, Locale rules, Budget budget) {
        if (text.length() <= LONGEST_PIECE) {
            return text.toLowerCase(rules);
        }
        StringBuilder lower = new StringBuilder(text.length());
        for (int from = 0, to; from < text.length(); from = to) {
            to = endOfPiece(text, from);
            String part = text.substring(from, to);
            budget.spend(part.chars().filter(c -> c == 'Σ' || c == 'İ').count());
            // Where a word was cut, a letter stands in for the rest of it.
            String before = from > 0 && Character.isLetter(text.codePointBefore(from)) ? "a" : "";
            String after = to < text.length() && Character.isLetter(text.codePointAt(to)) ? "a" : "";
            String piece = (before + part + after).toLowerCase(rules);
            lower.append(piece, before.length(), piece.length() - after.length());
        }
        return lower.toString();
    }

    /** After the last white space within reach; in a longer word, before a whole character that is no accent. */
    private static int endOfPiece(String text, int from) {
        int farthest = from + LONGEST_PIECE;
        if (farthest >= text.length()) {
            return text.length();
        }
        int inWord = -1;
        for (int at = farthest; at > from; at--) {
            if (Character.isWhitespace(text.charAt(at - 1))) {
                return at;
            }
            char next = text.charAt(at);
            if (inWord < 0
                    && !Character.isLowSurrogate(next)
                    && Character.getType(next) != Character.NON_SPACING_MARK) {
                inWord = at;
            }
        }
        return inWord < 0 ? farthest : inWord;
    }
}
