package dev.pbars.spring.internal.dev;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Lines of a template as the error page shows them. */
record Listing(List<Line> lines) {
    private static final Pattern TAG = Pattern.compile("\\{\\{.*?}}+");
    private static final int LONGEST_LINE = 400;

    /** @param faulty whether it holds the place that the listing is about */
    record Line(int number, boolean faulty, List<Piece> pieces) {}

    /**
     * A stretch of a line.
     *
     * @param tag whether it lies between mustaches
     * @param marked whether the carets stand below it
     */
    record Piece(String text, boolean tag, boolean marked) {}

    /** A line with those around it; {@code column} counts from 1, and it and {@code width} in code points. */
    static Listing around(List<String> source, int line, int column, int width, int neighbours) {
        List<Line> lines = new ArrayList<>();
        for (int number = Math.max(1, line - neighbours);
                number <= Math.min(source.size(), line + neighbours);
                number++) {
            lines.add(line(number, source.get(number - 1), column, number == line ? width : 0));
        }
        return new Listing(lines);
    }

    static Listing of(int number, String text, int column, int width) {
        return new Listing(List.of(line(number, text, column, width)));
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
