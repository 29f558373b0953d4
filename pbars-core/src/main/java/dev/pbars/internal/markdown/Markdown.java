package dev.pbars.internal.markdown;

import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Budget;

/** Converts Markdown. No type of commonmark-java appears here, so that its absence can be explained. */
public final class Markdown {
    private Markdown() {}

    /** The author's own HTML and links are kept. */
    public static String fromAuthor(String text, Budget budget) {
        return convert(text, true, budget);
    }

    /** Raw HTML is encoded, and links are filtered. */
    public static String fromVisitor(String text, Budget budget) {
        return convert(text, false, budget);
    }

    private static String convert(String text, boolean trusted, Budget budget) {
        // The parser cannot be stopped half way, and makes an object for as little as one character.
        budget.spend(text.length() * 4L);
        try {
            return Commonmark.toHtml(text, trusted, budget);
        } catch (NoClassDefFoundError e) {
            throw new Fault("Markdown needs org.commonmark:commonmark and org.commonmark:commonmark-ext-gfm-tables. "
                    + "Add both as dependencies, and on the module path require them");
        }
    }
}
