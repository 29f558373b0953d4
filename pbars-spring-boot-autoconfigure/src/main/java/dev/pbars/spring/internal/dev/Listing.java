package dev.pbars.spring.internal.dev;

import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Lines of a template as the error page shows them. */
record Listing(List<Line> lines) {
    private static final Pattern TAG = Pattern.compile("\\{\\{.*?}}+");
    private static final int LONGEST_LINE = 400;
    private static final int KEPT_BEFORE = 60;

    /** @param faulty whether it holds the place that the listing is about */
    record Line(int number, boolean faulty, List<Piece> pieces) {}

    /**
     * A stretch of a line.
     *
     * @param tag whether it lies between mustaches
     * @param marked whether the carets stand below it
     */
    record Piece(String text, boolean tag, boolean marked) {}

    /** The line on which the span begins, marked as far as the span goes in it, with the lines around it. */
    static Listing around(Span span, int neighbours) {
        int first = Math.max(1, span.line() - neighbours);
        List<String> source = lines(span, first, span.line() + neighbours);
        String marked = span.text().lines().findFirst().orElse("");
        int width = Math.max(1, marked.codePointCount(0, marked.length()));
        List<Line> lines = new ArrayList<>();
        for (String text : source) {
            int number = first + lines.size();
            lines.add(number == span.line() ? lineAt(number, text, span.column(), width) : line(number, text, 1, 0));
        }
        return new Listing(lines);
    }

    /** The line on which the span begins, with no mark. */
    static Listing lineOf(Span span) {
        String text = lines(span, span.line(), span.line()).get(0);
        return new Listing(
                List.of(lineAt(span.line(), span.column() <= LONGEST_LINE ? text.strip() : text, span.column(), 0)));
    }

    private static List<String> lines(Span span, int first, int last) {
        List<String> lines = new ArrayList<>(
                span.source().text().lines().limit(last).skip(first - 1L).toList());
        if (first + lines.size() == span.line()) {
            // The span begins after the last line break.
            lines.add("");
        }
        return lines;
    }

    /** Leaves out the start of a line whose place lies far to the right. Columns count from 1, in code points. */
    private static Line lineAt(int number, String text, int column, int width) {
        return column <= LONGEST_LINE
                ? line(number, text, column, width)
                : line(number, "…" + text.substring(offset(text, column - 1 - KEPT_BEFORE)), KEPT_BEFORE + 2, width);
    }

    private static Line line(int number, String whole, int column, int width) {
        int longest = offset(whole, (width == 0 ? 0 : column) + LONGEST_LINE);
        String shown = longest < whole.length() ? whole.substring(0, longest) + "…" : whole;
        int from = width == 0 ? 0 : offset(shown, column - 1);
        // A mistake at the end of a line needs something to stand on.
        String text = width > 0 && from == shown.length() ? shown + " " : shown;
        int to = width == 0 ? 0 : offset(text, column - 1 + width);

        BitSet inTag = new BitSet();
        TreeSet<Integer> cuts = new TreeSet<>(List.of(from, to, text.length()));
        TAG.matcher(text).results().forEach(tag -> {
            inTag.set(tag.start(), tag.end());
            cuts.addAll(List.of(tag.start(), tag.end()));
        });
        List<Piece> pieces = new ArrayList<>();
        int start = 0;
        for (int end : cuts.tailSet(0, false)) {
            pieces.add(new Piece(text.substring(start, end), inTag.get(start), start >= from && start < to));
            start = end;
        }
        return new Line(number, width > 0, pieces);
    }

    private static int offset(String text, int codePoints) {
        return text.offsetByCodePoints(0, Math.max(0, Math.min(codePoints, text.codePointCount(0, text.length()))));
    }
}
