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
        String hole = marker + "(\\d{1,9})x";
        Matcher found = Pattern.compile(
                        " *<!--" + hole + "-->\n?|&lt;!--" + hole + "--&gt;\n?|(<p>)?" + hole + "(</p>\n)?")
                .matcher(html);
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        while (found.find()) {
            int group = found.group(1) != null ? 1 : found.group(2) != null ? 2 : 4;
            int number = Integer.parseInt(found.group(group));
            if (number < holes) {
                boolean whole =
                        group != 4 || (found.group(3) != null && found.group(5) != null && isBlock.test(number));
                pieces.add(new Piece(
                        html.substring(from, whole ? found.start() : found.start(4) - marker.length()), number));
                from = whole ? found.end() : found.end(4) + 1;
            }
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
