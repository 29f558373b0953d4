package dev.pbars.internal.inferred;

import dev.pbars.internal.source.Span;

/** Text that is known before a render, apart from its gaps, and the place where it is written. */
public record KnownText(String text, Span span) {
    /** Stands for any text. */
    public static final char GAP = '\0';

    /** Stands for a number or an enum's constant, which has no slash. */
    public static final char WORD = '\1';

    public boolean hasGaps() {
        return text.indexOf(GAP) >= 0 || text.indexOf(WORD) >= 0;
    }

    /** For a message. */
    public String shown() {
        return text.replace(GAP, '…').replace(WORD, '…');
    }
}
