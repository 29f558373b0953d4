package dev.pbars.internal.encoding;

import java.util.List;

/** How the text after a value begins. */
public enum FollowingText {
    SLASH,
    QUOTE,
    /** Text that would end a comment after one hyphen or two, such as {@code >} and {@code ->}. */
    COMMENT_END,
    /** As in {@code .toFixed} and {@code .example}. */
    DOT_AND_LETTER,
    /** An escape, which may stand for a slash, or a tab or line break, which URLs skip. */
    HIDDEN,
    /** Certainly none of those. */
    OTHER,
    UNKNOWN;

    private static final List<String> ENDS_OF_COMMENT = List.of(">", "->", "!>", "-!>");

    public static FollowingText of(String text) {
        for (String end : ENDS_OF_COMMENT) {
            if (text.startsWith(end) || end.startsWith(text)) {
                return COMMENT_END;
            }
        }
        return switch (text.charAt(0)) {
            case '/' -> SLASH;
            case '"', '\'' -> QUOTE;
            case '.' -> text.length() > 1 && Ascii.isLetter(text.charAt(1)) ? DOT_AND_LETTER : OTHER;
            case '\\', '&', '\t', '\n', '\r' -> HIDDEN;
            default -> OTHER;
        };
    }

    public FollowingText or(FollowingText other) {
        if (this == other) {
            return this;
        }
        if (mayBeSlash() || other.mayBeSlash()) {
            return UNKNOWN;
        }
        return this == COMMENT_END || other == COMMENT_END ? COMMENT_END : OTHER;
    }

    public boolean mayBeSlash() {
        return this == SLASH || this == HIDDEN || this == UNKNOWN;
    }
}
