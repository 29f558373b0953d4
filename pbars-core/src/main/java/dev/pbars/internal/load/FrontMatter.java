package dev.pbars.internal.load;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a header between {@code ---} lines. A value on one line is read as in any header, so that {@code #fff} and
 * {@code A: B} need no quotes. Only lists and values of several lines go to SnakeYAML, of which no type appears here, so
 * that its absence can be explained.
 */
final class FrontMatter {
    static final String FENCE = "---";

    /** SnakeYAML takes quadratic time over one long value. */
    private static final int MOST_YAML = 200_000;

    /** A key's line, and the lines that go on with its value. */
    private static final class Entry {
        final HeaderLine head;
        final Span line;
        final int indent;
        int end;

        Entry(HeaderLine head, Span line) {
            this.head = head;
            this.line = line;
            this.indent = indentOf(line.text());
            this.end = line.end();
        }

        boolean hasMoreLines() {
            return end > line.end();
        }

        boolean isInlineList() {
            String value = head.value().text();
            return !hasMoreLines() && value.startsWith("[") && (value.endsWith("]") || value.contains("] #"));
        }
    }

    private final Source source;
    private final List<Entry> entries = new ArrayList<>();

    /** Whether each line can also be read as a key with its text, which needs no library. */
    private boolean flat = true;

    private FrontMatter(Source source) {
        this.source = source;
    }

    /** {@code from} is just after the first fence's line. */
    static Header read(Source source, int from) {
        FrontMatter matter = new FrontMatter(source);
        for (Span line = HeaderLine.lineAt(source, from);
                line.start() < source.text().length();
                line = HeaderLine.lineAt(source, line.end())) {
            if (line.text().isBlank() || matter.continues(line)) {
                continue;
            }
            if (line.text().strip().equals(FENCE)) {
                return matter.entries.isEmpty()
                        ? Header.NONE
                        : matter.header(source.span(from, line.start()), line.end());
            }
            if (!matter.add(line)) {
                break;
            }
        }
        return Header.NONE;
    }

    /** False if the line is no comment and has no key, so that this is a rule with text below it. */
    private boolean add(Span line) {
        if (line.text().stripLeading().startsWith("#")) {
            return true;
        }
        HeaderLine head = HeaderLine.of(line, true);
        return head != null && entries.add(new Entry(head, line));
    }

    /** Gives the line to the last entry, if it goes on with that one's value. */
    private boolean continues(Span line) {
        Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
        if (last == null || !continues(last, line)) {
            return false;
        }
        last.end = line.end();
        flat &= HeaderLine.of(line, true) != null;
        return true;
    }

    private static boolean continues(Entry entry, Span line) {
        String text = line.text().strip();
        int indent = indentOf(line.text());
        if (indent > entry.indent && entry.hasMoreLines()) {
            return true;
        }
        String value = withoutProperties(entry.head.value());
        boolean open = value.isEmpty() || value.startsWith("# ");
        boolean flow =
                (value.startsWith("[") && !value.contains("]")) || (value.startsWith("{") && !value.contains("}"));
        if (indent <= entry.indent) {
            boolean item = text.equals("-") || text.startsWith("- ");
            return indent == entry.indent && ((open && item) || (flow && "]}".indexOf(text.charAt(0)) >= 0));
        }
        if (value.startsWith("|") || value.startsWith(">") || (value.startsWith("\"") && value.indexOf('"', 1) < 0)) {
            return true;
        }
        return !text.startsWith("#") && !text.equals(FENCE) && (open || flow || HeaderLine.of(line, true) == null);
    }

    /** The start of a value, after any anchor or tag such as {@code &base}. */
    private static String withoutProperties(Span span) {
        String value = span.source().text().substring(span.start(), Math.min(span.end(), span.start() + 200));
        while (value.startsWith("&") || value.startsWith("!")) {
            value = value.contains(" ") ? value.substring(value.indexOf(' ')).strip() : "";
        }
        return value;
    }

    private static int indentOf(String line) {
        return line.length() - line.stripLeading().length();
    }

    private Header header(Span inside, int end) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Span> places = new HashMap<>();
        Span firstYaml = null;
        int yamlLength = 0;
        for (Entry entry : entries) {
            values.put(entry.head.key(), HeaderLine.valueOf(entry.head.value().text()));
            places.put(entry.head.key(), entry.head.value());
            if (entry.hasMoreLines() || entry.isInlineList()) {
                firstYaml = firstYaml != null
                        ? firstYaml
                        : source.span(
                                entry.line.start() + entry.indent,
                                entry.head.value().end());
                yamlLength += entry.end - entry.line.start();
            }
        }
        if (firstYaml == null) {
            return new Header(values, places, end, List.of());
        }
        try {
            if (yamlLength > MOST_YAML) {
                throw new Fault(
                        Code.LIMIT,
                        "the header has more than " + MOST_YAML + " characters of YAML. Put its data in the model");
            }
            readYaml(values);
            return new Header(values, places, end, List.of());
        } catch (NoClassDefFoundError | NoSuchMethodError absentOrTooOld) {
            Fault fault = new Fault(
                    Code.MISSING_LIBRARY,
                    firstYaml,
                    "a list, a nested map or several lines in a header need org.yaml:snakeyaml 2. Add it as a dependency,"
                            + " and on the module path require it"
                            + (flat ? ". To keep a value as text, quote it" : ""));
            return flat ? asFlat(inside, end, fault.asWarning()) : new Header(values, places, end, List.of(fault));
        } catch (Fault fault) {
            fault.at(firstYaml);
            if (!fault.isWarning()) {
                return new Header(values, places, end, List.of(fault));
            }
            return flat
                    ? asFlat(
                            inside,
                            end,
                            fault.reworded(
                                    fault.description()
                                            + ", so each line is read as a key of its own. Mend it, or give all lines one indent"))
                    : Header.refused(
                            fault.reworded(
                                    fault.description()
                                            + ", so it prints as text. Mend it, or to keep the text put {{! text }} before the first ---"));
        }
    }

    private void readYaml(Map<String, Object> values) {
        List<Span> blocks = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.hasMoreLines()) {
                blocks.add(source.span(entry.line.start(), entry.end));
            } else if (entry.isInlineList()) {
                // A title such as "[Draft] Notes [2]" is no YAML, and stays text.
                Object list = inlineList(entry.head.value());
                values.put(
                        entry.head.key(),
                        Objects.requireNonNullElse(list, entry.head.value().text()));
            }
        }
        Map<?, ?> read = !blocks.isEmpty() && YamlValues.of(blocks) instanceof Map<?, ?> map ? map : Map.of();
        for (Entry entry : entries) {
            if (entry.hasMoreLines()) {
                Object value = read.get(entry.head.key());
                if (value == null) {
                    throw new Fault(
                            Code.NOT_A_HEADER,
                            entry.head.value(),
                            "the header is not valid YAML (a space must follow the colon of a key)");
                }
                values.put(entry.head.key(), value);
            }
        }
    }

    private static @Nullable Object inlineList(Span value) {
        try {
            return YamlValues.of(List.of(value)) instanceof List<?> list ? list : null;
        } catch (Fault fault) {
            if (fault.isWarning()) {
                return null;
            }
            throw fault;
        }
    }

    private Header asFlat(Span inside, int end, Fault warning) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Span> places = new HashMap<>();
        for (Span line = HeaderLine.lineAt(source, inside.start());
                line.start() < inside.end();
                line = HeaderLine.lineAt(source, line.end())) {
            HeaderLine entry = HeaderLine.of(line, true);
            if (entry != null) {
                values.put(entry.key(), HeaderLine.valueOf(entry.value().text()));
                places.put(entry.key(), entry.value());
            }
        }
        return new Header(values, places, end, List.of(warning));
    }
}
