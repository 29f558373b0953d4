package dev.pbars.internal.source;

/** A stretch of a template's text, from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
    private static final int SHOWN_BEFORE = 60;
    private static final int SHOWN_AFTER = 80;

    public String text() {
        return source.text().substring(start, end);
    }

    public Span through(Span last) {
        return new Span(source, start, last.end);
    }

    public int line() {
        return source.lineOf(start);
    }

    /** Counted in code points, from 1. */
    public int column() {
        return source.text().codePointCount(source.startOfLine(line()), start) + 1;
    }

    /** The empty span at this one's end. */
    public Span atEnd() {
        return new Span(source, end, end);
    }

    /** As {@code name:line:column}. */
    public String place() {
        return source.name() + ":" + line() + ":" + column();
    }

    /** The source line with carets below it; a long line is cut to the part around the span. */
    public String excerpt() {
        String text = source.text();
        int line = line();
        int lineStart = source.startOfLine(line);
        int lineEnd = Math.max(start, source.endOfLine(line));
        int from = wholeCharacter(Math.max(lineStart, start - SHOWN_BEFORE));
        int to = wholeCharacter(Math.min(lineEnd, start + SHOWN_AFTER));
        String before = (from > lineStart ? "…" : "") + text.substring(from, start);
        String shown = before + text.substring(start, Math.max(start, to)) + (to < lineEnd ? "…" : "");
        int carets = text.codePointCount(start, Math.max(start, Math.min(end, to)));
        String number = " ".repeat(Math.max(1, 5 - String.valueOf(line).length())) + line;
        return number + " | " + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "\n"
                + " ".repeat(number.length()) + " | "
                + " ".repeat(before.codePointCount(0, before.length())) + "^".repeat(Math.max(1, carets));
    }

    private int wholeCharacter(int offset) {
        String text = source.text();
        return offset < text.length() && offset != start && Character.isLowSurrogate(text.charAt(offset))
                ? offset + 1
                : offset;
    }
}
