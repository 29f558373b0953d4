package dev.pbars.internal.encoding.css;

import dev.pbars.internal.encoding.Ascii;
import java.util.Locale;
import java.util.Set;

/** Decides which CSS values are harmless: they are balanced, and can neither load, run nor end their declaration. */
final class CssValues {
    private static final Ascii IN_NAME = Ascii.ALPHANUMERIC.with("_-");
    private static final Ascii PLAIN = IN_NAME.with(" \t\r\n#%.,+");
    private static final Ascii IN_LINE_NAMES = IN_NAME.with(" ");

    /** Enough for the name of a font, and too little for a host, an escape or a tag. */
    private static final Ascii IN_STRING = IN_NAME.with(" #%.,+!?");

    private static final String IMPORTANT = "!important";

    /** None of these takes a URL, and the name of no function that does ends in one of them. */
    private static final Set<String> FUNCTIONS = Set.of("""
            var env calc calc-size min max clamp round mod rem abs sign pow sqrt hypot log exp
            sin cos tan asin acos atan atan2
            rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark contrast-color
            linear-gradient radial-gradient conic-gradient
            repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient
            -webkit-linear-gradient -webkit-radial-gradient -moz-linear-gradient -moz-radial-gradient -o-linear-gradient
            translate translatex translatey translatez translate3d scale scalex scaley scalez scale3d
            rotate rotatex rotatey rotatez rotate3d skew skewx skewy matrix matrix3d perspective
            blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia
            cubic-bezier steps linear scroll view repeat minmax fit-content anchor anchor-size
            circle ellipse inset polygon rect xywh ray path counter counters""".split("\\s"));

    private CssValues() {}

    /**
     * Whether the value is harmless.
     *
     * @param strings whether it may hold quoted text, which in some places names a file to load
     * @param brackets whether it may hold the names of grid lines, as in {@code [main]}
     */
    static boolean isHarmless(String text, boolean strings, boolean brackets) {
        int end = text.endsWith(IMPORTANT) ? text.length() - IMPORTANT.length() : text.length();
        int depth = 0;
        for (int at = PLAIN.skip(text, 0); at < end; at = PLAIN.skip(text, at + 1)) {
            char c = text.charAt(at);
            boolean allowed;
            switch (c) {
                case '(' -> allowed = opens(text, at, depth++);
                case ')' -> allowed = depth-- > 0;
                case '*' -> allowed = depth > 0;
                case '/' ->
                    allowed = at > 0 && at < end - 1 && isApart(text.charAt(at - 1)) && isApart(text.charAt(at + 1));
                case '"', '\'' -> {
                    at = endOfString(text, at + 1);
                    allowed = strings && at < end && text.charAt(at) == c;
                }
                case '[' -> {
                    at = IN_LINE_NAMES.skip(text, at + 1);
                    allowed = brackets && at < end && text.charAt(at) == ']';
                }
                default -> allowed = Character.isLetterOrDigit(c);
            }
            if (!allowed) {
                return false;
            }
        }
        return depth == 0;
    }

    /** A bracket with no name only groups inside a function. Elsewhere it would make a function of the text before. */
    private static boolean opens(String text, int bracket, int depth) {
        int start = bracket;
        while (start > 0 && (IN_NAME.has(text.charAt(start - 1)) || text.charAt(start - 1) >= 0x80)) {
            start--;
        }
        return start == bracket
                ? depth > 0
                : FUNCTIONS.contains(text.substring(start, bracket).toLowerCase(Locale.ROOT));
    }

    /** Whether a slash beside this character forms neither a comment's edge nor the start of a host. */
    private static boolean isApart(char c) {
        return c != '*' && c != '/';
    }

    private static int endOfString(String text, int from) {
        int at = IN_STRING.skip(text, from);
        while (at < text.length() && text.charAt(at) >= 0xA0 && text.charAt(at) < 0xFFFE) {
            at = IN_STRING.skip(text, at + 1);
        }
        return at;
    }
}
