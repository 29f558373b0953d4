package dev.pbars.internal.markdown;

import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Budget;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts Markdown. No type of commonmark-java appears here, so that its absence can be explained.
 *
 * <p>Two things let short Markdown give very long HTML: a link's definition is written out at each use, and each row of a
 * table is filled up to the width of its header.
 */
public final class Markdown {
    /** Markup that repeats nothing grows less: the worst is {@code >}, which gives 27 characters. */
    private static final int MOST_GROWTH = 32;

    private static final int LEAST_ROOM = 4096;
    private static final int SMALLEST_CELL = "<td></td>\n".length();
    private static final int STEPS_A_CHARACTER = 4;
    private static final int BRACKET_PAIRS_A_STEP = 2048;

    private Markdown() {}

    /** The author's own HTML and links are kept. */
    public static String fromAuthor(String text, Budget budget) {
        String html = convert(text, true, List.of(), Long.MAX_VALUE, budget);
        if (html == null) {
            throw new Fault(
                    Code.INVALID_VALUE, "a table in this Markdown has more than a million cells. Write it in HTML");
        }
        budget.payForText(html.length());
        return html;
    }

    /** Raw HTML is encoded, and links are filtered. Text that would multiply itself is shown as it was typed. */
    public static String fromVisitor(String text, List<String> linkSchemes, Budget budget) {
        String html = convert(text, false, linkSchemes, LEAST_ROOM + (long) MOST_GROWTH * text.length(), budget);
        return html != null ? html : "<p>" + withLineBreaks(text) + "</p>\n";
    }

    /** Plain text as HTML that keeps its lines. */
    public static String withLineBreaks(String text) {
        return Escapes.HTML
                .apply(text)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\n", "<br>\n");
    }

    private static @Nullable String convert(
            String text, boolean trusted, List<String> linkSchemes, long most, Budget budget) {
        // The parser cannot be stopped half way, and makes an object for as little as one character.
        budget.spend((long) STEPS_A_CHARACTER * text.length());
        long cells = mostCells(text);
        long linkSearch = bracketPairs(text) / BRACKET_PAIRS_A_STEP;
        if (cells > most / SMALLEST_CELL || linkSearch > most / MOST_GROWTH) {
            return null;
        }
        budget.spend(STEPS_A_CHARACTER * (Math.max(0, cells - text.length()) + linkSearch));
        try {
            return Commonmark.toHtml(text, trusted, linkSchemes, most, budget);
        } catch (NoClassDefFoundError e) {
            throw new Fault(
                    Code.MISSING_LIBRARY,
                    "Markdown needs org.commonmark:commonmark and org.commonmark:commonmark-ext-gfm-tables. "
                            + "Add both as dependencies, and on the module path require them");
        }
    }

    /** For each link that it finds, the parser goes back over all the brackets that are open in the paragraph. */
    private static long bracketPairs(String text) {
        long pairs = 0;
        int opened = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '[') {
                opened++;
            } else if (c == ']') {
                pairs += opened;
            } else if (c == '\n' && (text.startsWith("\n", i + 1) || text.startsWith("\r\n", i + 1))) {
                opened = 0;
            }
        }
        return pairs;
    }

    /** An upper bound on the cells of all tables: each line after a row of dashes, up to a blank one, may be a row. */
    private static long mostCells(String text) {
        if (text.indexOf('|') < 0) {
            return 0;
        }
        long cells = 0;
        int width = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            width = line.chars().allMatch(c -> c == ' ' || c == '\t') ? 0 : Math.max(width, columnsOf(line));
            cells += width;
        }
        return cells;
    }

    /** The runs of dashes in a line such as {@code |---|:-:|}, and 0 for any other line. */
    private static int columnsOf(String line) {
        int columns = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if ("|-: \t>".indexOf(c) < 0) {
                return 0;
            }
            columns += c == '-' && (i == 0 || line.charAt(i - 1) != '-') ? 1 : 0;
        }
        return columns;
    }
}
