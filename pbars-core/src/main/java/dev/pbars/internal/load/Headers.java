package dev.pbars.internal.load;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds a page's header, reads one that is a comment, and warns of what only looks like one. */
final class Headers {
    private static final String OPENING = "<!--";
    private static final String CLOSING = "-->";

    /** Few ordinary comments begin with one of these and a colon, while many do with TODO, Note or Description. */
    private static final List<String> USUAL_KEYS =
            List.of("title", "Title", "description", "layout", "Layout", "ignore");

    private Headers() {}

    static Header read(Source source) {
        String text = source.text();
        int start = 0;
        for (int at = 0; at < text.length() && Character.isWhitespace(text.charAt(at)); at++) {
            start = text.charAt(at) == '\n' || text.charAt(at) == '\r' ? at + 1 : start;
        }
        if (!text.startsWith(OPENING, start) && !text.startsWith(FrontMatter.FENCE, start)) {
            return Header.NONE;
        }
        Span first = HeaderLine.lineAt(source, start);
        String opening = first.text().strip();
        if (opening.equals(FrontMatter.FENCE)) {
            return TemplateNames.isMarkdown(source.name())
                    ? FrontMatter.read(source, first.end())
                    : outsideMarkdown(first);
        }
        if (opening.startsWith(OPENING)) {
            return opening.equals(OPENING) ? comment(source, first.end()) : onFirstLine(first);
        }
        return Header.NONE;
    }

    private static Header comment(Source source, int from) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Span> places = new LinkedHashMap<>();
        for (Span line = HeaderLine.lineAt(source, from);
                line.start() < source.text().length();
                line = HeaderLine.lineAt(source, line.end())) {
            int close = line.text().indexOf(CLOSING);
            Span written = close < 0 ? line : source.span(line.start(), line.start() + close);
            if (!written.text().isBlank()) {
                HeaderLine entry = HeaderLine.of(written, false);
                if (entry == null) {
                    return Header.NONE;
                }
                places.put(entry.key(), entry.value());
                values.put(entry.key(), HeaderLine.valueOf(entry.value().text()));
            }
            if (close >= 0) {
                int after = close + CLOSING.length();
                int end = line.text().substring(after).isBlank() ? line.end() : line.start() + after;
                return values.isEmpty() ? Header.NONE : new Header(values, places, end, tagsIn(places));
            }
        }
        return Header.NONE;
    }

    private static List<Fault> tagsIn(Map<String, Span> places) {
        List<Fault> faults = new ArrayList<>(0);
        for (Map.Entry<String, Span> place : places.entrySet()) {
            String value = place.getValue().text();
            if (value.contains("{{") && !HeaderLine.isQuoted(value)) {
                String key = place.getKey();
                faults.add(new Fault(
                        Code.NOT_A_HEADER,
                        place.getValue(),
                        "a header's value is plain text, so this tag is not run. Write {{#section " + key
                                + "}}…{{/section}}, and {{@sections." + key
                                + "}} in the layout. To keep the text, put it in quotes"));
            }
        }
        return faults;
    }

    private static Header onFirstLine(Span line) {
        Source source = line.source();
        int close = line.text().indexOf(CLOSING, OPENING.length());
        Span written = source.span(line.start() + OPENING.length(), close < 0 ? line.end() : line.start() + close);
        if (!looksLikeAnEntry(written)) {
            return Header.NONE;
        }
        String entry = written.text().strip();
        int end = close < 0 ? line.start() + line.text().stripTrailing().length() : written.end() + CLOSING.length();
        Span place = source.span(line.start(), end);
        return Header.refused(new Fault(
                        Code.NOT_A_HEADER,
                        place,
                        "this is a comment and no header, so it sets nothing. For a header, put <!-- on a line of its own."
                                + " To keep the comment, put {{! comment }} before it")
                .suggest(place.text(), OPENING + "\n" + entry + (close < 0 ? "" : "\n" + CLOSING)));
    }

    private static Header outsideMarkdown(Span fence) {
        Source source = fence.source();
        if (source.name().equals(TemplateNames.INLINE) || !looksLikeAnEntry(HeaderLine.lineAt(source, fence.end()))) {
            return Header.NONE;
        }
        return Header.refused(new Fault(
                Code.NOT_A_HEADER,
                source.span(fence.start(), fence.start() + FrontMatter.FENCE.length()),
                "only Markdown has a header between --- lines, so this prints as text. For a header, write <!-- and -->"
                        + " in their place. To keep the text, put {{! text }} before it"));
    }

    /** A tag in it shows that it is meant to be printed, and {@code layout: two columns} names no template. */
    private static boolean looksLikeAnEntry(Span line) {
        HeaderLine entry = HeaderLine.of(line, false);
        if (entry == null || !USUAL_KEYS.contains(entry.key())) {
            return false;
        }
        String value = entry.value().text();
        if (entry.key().equals("ignore")) {
            return value.equals("page") || value.equals("template");
        }
        return !value.isEmpty()
                && !value.contains("{{")
                && !(entry.key().equalsIgnoreCase("layout") && value.contains(" "));
    }
}
