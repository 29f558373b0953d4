package dev.pbars.internal.output;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What to write in place of each ASCII character. All other characters are written as they are. */
public final class Escapes {
    /** Replaces nothing. */
    public static final Escapes NONE = of(c -> null);

    /** The five characters of HTML. */
    public static final Escapes HTML = of(Escapes::entity);

    /** No replacement is longer, so that each fits one {@code long}. */
    static final int LONGEST = Long.BYTES;

    /** Each character's bytes, lowest first. */
    final long[] bytes = new long[128];

    final byte[] lengths = new byte[128];
    final boolean[] replaced = new boolean[128];

    /** Whether it replaces no other than the five characters of HTML. */
    boolean onlyMarkup = true;

    private Escapes() {}

    /** The entity for one of the five characters of HTML, and null for any other. */
    public static @Nullable String entity(int c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> null;
        };
    }

    /** The function gives at most eight ASCII characters, or null to keep the character. */
    public static Escapes of(IntFunction<@Nullable String> replacement) {
        Escapes escapes = new Escapes();
        for (int c = 0; c < 128; c++) {
            String given = replacement.apply(c);
            String text = given == null ? String.valueOf((char) c) : given;
            if (text.length() > LONGEST) {
                throw new IllegalArgumentException("too long a replacement: " + text);
            }
            escapes.replaced[c] = given != null;
            escapes.onlyMarkup &= given == null || "&<>\"'".indexOf(c) >= 0;
            escapes.lengths[c] = (byte) text.length();
            for (int i = 0; i < text.length(); i++) {
                escapes.bytes[c] |= (long) text.charAt(i) << (8 * i);
            }
        }
        return escapes;
    }

    /** The text with the replacements made. */
    public String apply(String text) {
        Output out = Output.inMemory(text.length() + 16);
        out.write(text, this);
        return out.toString();
    }
}
