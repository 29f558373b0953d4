package dev.pbars.internal.source;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one template, with its name. */
public final class Source {
    /** The comment that is added to the end of a template that PBars ships. A user's copy of the file lacks it. */
    public static final String BUILT_IN = "{{! built into PBars }}";

    private final String name;
    private final String text;
    private final Set<Integer> warned = ConcurrentHashMap.newKeySet(0);
    private final Map<Integer, Fault> warnings = new ConcurrentHashMap<>(0);
    private final Set<Ignored> ignored = ConcurrentHashMap.newKeySet(0);
    private volatile int @Nullable [] lineStarts;

    private record Ignored(String code, int start, int end) {}

    public Source(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** Whether it is PBars' own, so that a fault in it is its caller's. */
    public boolean isBuiltIn() {
        return text.endsWith(BUILT_IN);
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** True only the first time that it is asked for a place, however often the text there is compiled. */
    public boolean isFirstWarning(int offset) {
        return warned.add(offset);
    }

    void remember(Fault warning) {
        warnings.putIfAbsent(Objects.requireNonNull(warning.span()).start(), warning);
    }

    /** The warnings that loads and renders have found in this text. */
    public Collection<Fault> warnings() {
        return warnings.values();
    }

    /** Records that a comment silences the warnings with this {@link Code#id} that begin in this stretch. */
    public void ignore(String code, int start, int end) {
        ignored.add(new Ignored(code, start, end));
    }

    boolean ignores(Code code, int offset) {
        return !ignored.isEmpty()
                && ignored.stream()
                        .anyMatch(range -> range.start() <= offset
                                && offset < range.end()
                                && range.code().equals(code.id()));
    }

    /** The line, from 1, that holds the offset. */
    int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int startOfLine(int line) {
        return lineStarts()[line - 1];
    }

    /** Where the line's break begins. */
    int endOfLine(int line) {
        int[] starts = lineStarts();
        int end = line < starts.length ? starts[line] : text.length();
        while (end > starts[line - 1] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = IntStream.rangeClosed(0, text.length())
                    .filter(this::startsLine)
                    .toArray();
            lineStarts = starts;
        }
        return starts;
    }

    private boolean startsLine(int offset) {
        if (offset == 0) {
            return true;
        }
        char before = text.charAt(offset - 1);
        return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
    }
}
