package dev.pbars.tools.lsp;

import dev.pbars.internal.source.Span;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Turns offsets in a text into the protocol's lines and UTF-16 columns, and back. */
final class Lines {
    private final String text;
    private final int[] starts;

    /** The engine drops a byte-order mark, and an editor that sends one counts it. */
    private final int mark;

    private Lines(String text, int mark) {
        this.text = text;
        this.mark = mark;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0
                        || text.charAt(at - 1) == '\n'
                        || (text.charAt(at - 1) == '\r' && !text.startsWith("\n", at)))
                .toArray();
    }

    /** Its offsets are the engine's, which begin after a byte-order mark. */
    static Lines of(String text) {
        return text.startsWith("\uFEFF") ? new Lines(text.substring(1), 1) : new Lines(text, 0);
    }

    static String replace(String text, Range range, String replacement) {
        Lines lines = new Lines(text, 0);
        int start = lines.offset(range.getStart());
        return text.substring(0, start) + replacement + text.substring(Math.max(start, lines.offset(range.getEnd())));
    }

    String text() {
        return text;
    }

    /** A column past the line's end means that end. */
    int offset(Position position) {
        int line = Math.max(0, position.getLine());
        if (line >= starts.length) {
            return text.length();
        }
        int column = Math.max(0, position.getCharacter() - (line == 0 ? mark : 0));
        return starts[line] + Math.min(column, endOfLine(line) - starts[line]);
    }

    /** Where the line's break begins. */
    int endOfLine(int line) {
        int end = line + 1 < starts.length ? starts[line + 1] : text.length();
        while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    int startOfLine(int line) {
        return starts[line];
    }

    int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    Position position(int offset) {
        int line = line(offset);
        return new Position(line, offset - starts[line] + (line == 0 ? mark : 0));
    }

    Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    Range range(Span span) {
        return range(span.start(), span.end());
    }
}
