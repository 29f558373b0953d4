package dev.pbars.internal.markdown;

import dev.pbars.internal.values.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The author's Markdown with a numbered hole for each value. The converter sees only the holes, which are plain words to
 * it, so no value is ever read as Markdown.
 *
 * @param marker a word that the template does not hold
 * @param nested whether it stands inside other text, whose indent it then loses
 * @param inline whether a lone paragraph loses its tags
 */
public record Skeleton(String marker, boolean nested, boolean inline) {
    /** Some HTML, and the hole that follows it, or -1 at the end. */
    public record Piece(String html, int hole) {}

    /** What the converter leaves around a hole that stands alone, and which goes with the hole. */
    private record Wrapper(String before, String after, boolean ofLine) {
        boolean surrounds(String html, int start, int end) {
            return html.startsWith(before, start - before.length()) && html.startsWith(after, end);
        }
    }

    private static final Wrapper COMMENT = new Wrapper("<!--", "-->", true);
    private static final List<Wrapper> WRAPPERS =
            List.of(COMMENT, new Wrapper("&lt;!--", "--&gt;", true), new Wrapper("<p>", "</p>", false));
    private static final int STEPS_A_HOLE = 4;

    public static String markerFor(String source) {
        String marker = "pbarshole";
        for (long salt = source.hashCode(); source.contains(marker); salt = salt * 31 + 7) {
            marker = "pbars" + Long.toUnsignedString(salt, Character.MAX_RADIX) + "q";
        }
        return marker;
    }

    public String hole(int number) {
        return marker + number + "x";
    }

    /** A hole for a call that stands on a line of its own. As a comment it is a block, and so ends a paragraph. */
    public String lineHole(int number) {
        return "<!--" + hole(number) + "-->\n";
    }

    /** Converts the text and cuts it at the holes; those that {@code isBlock} names bring their own paragraphs. */
    public List<Piece> convert(String text, int holes, IntPredicate isBlock, Budget budget) {
        String html = Markdown.fromAuthor(nested ? withoutIndent(text) : text, budget);
        if (inline && html.startsWith("<p>") && html.indexOf("</p>") == html.length() - "</p>\n".length()) {
            html = html.substring("<p>".length(), html.length() - "</p>\n".length());
        }
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        for (Matcher hole = Pattern.compile(marker + "(\\d{1,9})x").matcher(html); hole.find(); ) {
            int number = Integer.parseInt(hole.group(1));
            if (number >= holes) {
                continue;
            }
            // A link's definition can repeat a hole, and each place gets a step of its own in the plan.
            budget.spend(STEPS_A_HOLE);
            int start = hole.start();
            int end = hole.end();
            for (Wrapper wrapper : WRAPPERS) {
                if (wrapper.surrounds(html, start, end) && (wrapper.ofLine() || isBlock.test(number))) {
                    start -= wrapper.before().length();
                    end += wrapper.after().length();
                    end += html.startsWith("\n", end) ? 1 : 0;
                    while (wrapper.before().equals(COMMENT.before()) && start > from && html.charAt(start - 1) == ' ') {
                        start--;
                    }
                    break;
                }
            }
            pieces.add(new Piece(html.substring(from, start), number));
            from = end;
        }
        pieces.add(new Piece(html.substring(from), -1));
        return pieces;
    }

    private static String withoutIndent(String text) {
        int indent = text.lines()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        return text.lines()
                .map(line -> line.substring(Math.min(indent, line.length())) + "\n")
                .collect(Collectors.joining());
    }
}
