package dev.pbars.internal.encoding.data;

import dev.pbars.internal.syntax.Node;
import java.util.Arrays;
import java.util.List;

/**
 * The delimiter that a template's own text uses.
 *
 * @param certain whether it stands on a line with tags, and not only in a heading
 */
public record CsvDelimiter(char character, boolean certain) {
    /** In the order in which they win a tie. */
    public static final String ALL = ",;\t";

    static final CsvDelimiter UNKNOWN = new CsvDelimiter(',', false);

    private static final char TAG = 0;

    /** How much a delimiter's place says, from most to least. */
    private enum Evidence {
        NEXT_TO_TAG,
        ON_LINE_WITH_TAG,
        IN_HEADING,
        /** A comma and a space are most often punctuation. */
        PUNCTUATION
    }

    /** The delimiter of a template that is called where this one holds. */
    public CsvDelimiter inside(List<Node> tree) {
        if (certain) {
            return this;
        }
        StringBuilder text = new StringBuilder();
        flatten(tree, text);
        int[][] counts = count(text.toString());
        int best = 0;
        for (int i = 1; i < counts.length; i++) {
            best = Arrays.compare(counts[i], counts[best]) > 0 ? i : best;
        }
        int[] found = counts[best];
        boolean withTags = found[Evidence.NEXT_TO_TAG.ordinal()] + found[Evidence.ON_LINE_WITH_TAG.ordinal()] > 0;
        return withTags || equals(UNKNOWN) ? new CsvDelimiter(ALL.charAt(best), withTags) : this;
    }

    /** Writes the text of every branch in a row, with one character for each tag that prints. */
    private static void flatten(List<Node> nodes, StringBuilder text) {
        for (Node node : nodes) {
            if (node instanceof Node.Text literal) {
                text.append(literal.text());
            } else if (node instanceof Node.Print tag) {
                text.append(tag.isNewline() ? '\n' : TAG);
            } else if (node.prints() && (node.flow() == Node.Flow.NONE || node.flow() == Node.Flow.APART)) {
                text.append(TAG);
            }
            for (List<Node> body : node.bodies()) {
                flatten(body, text);
            }
        }
    }

    /** For each delimiter, how often it stands outside quotes as each kind of evidence. */
    private static int[][] count(String text) {
        int[][] counts = new int[ALL.length()][Evidence.values().length];
        boolean quoted = false;
        for (String line : text.lines().toList()) {
            boolean hasTag = line.indexOf(TAG) >= 0;
            for (int i = 0; i < line.length(); i++) {
                quoted ^= line.charAt(i) == '"';
                int delimiter = quoted ? -1 : ALL.indexOf(line.charAt(i));
                if (delimiter >= 0) {
                    counts[delimiter][evidence(line, i, hasTag).ordinal()]++;
                }
            }
        }
        return counts;
    }

    private static Evidence evidence(String line, int at, boolean hasTag) {
        boolean nextToTag = isTag(line, at, -1) || isTag(line, at, 1);
        if (line.startsWith(", ", at)) {
            return nextToTag ? Evidence.ON_LINE_WITH_TAG : Evidence.PUNCTUATION;
        }
        return nextToTag ? Evidence.NEXT_TO_TAG : hasTag ? Evidence.ON_LINE_WITH_TAG : Evidence.IN_HEADING;
    }

    /** Whether a tag, in quotes or not, stands on that side. */
    private static boolean isTag(String line, int from, int step) {
        int at = from + (line.startsWith("\"", from + step) ? 2 * step : step);
        return at >= 0 && at < line.length() && line.charAt(at) == TAG;
    }
}
