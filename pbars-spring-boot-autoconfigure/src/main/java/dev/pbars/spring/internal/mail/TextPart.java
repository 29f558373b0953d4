package dev.pbars.spring.internal.mail;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a mail's text part from its HTML: what a reader would see, in paragraphs and lines, with each link's URL. */
final class TextPart implements HtmlReader.Listener {
    private static final Set<String> PARAGRAPHS =
            Set.of("p", "h1", "h2", "h3", "h4", "h5", "h6", "table", "blockquote", "pre", "hr", "dl", "figure");
    private static final Set<String> LINES = Set.of(
            "div",
            "tr",
            "li",
            "dt",
            "dd",
            "caption",
            "center",
            "address",
            "section",
            "article",
            "header",
            "footer",
            "main",
            "nav",
            "aside",
            "figcaption",
            "form",
            "fieldset",
            "details",
            "summary");

    /** These have no content and no end tag. */
    private static final Set<String> VOID = Set.of(
            "img", "br", "hr", "input", "meta", "link", "area", "base", "col", "embed", "source", "track", "wbr");

    private static final Pattern NOT_DISPLAYED = Pattern.compile("(?i)(?:^|[;\\s])display\\s*+:\\s*+none");
    private static final int BULLETS = -1;
    private static final int DEEPEST_INDENT = 8;

    private final StringBuilder out = new StringBuilder();

    /** For each open list, the number of its next item, or {@link #BULLETS}. */
    private final Deque<Integer> lists = new ArrayDeque<>();

    // What is owed before the next character. It is never written if none comes.
    private int lineBreaks;
    private String gap = "";
    private String marker = "";

    private int preformatted;
    private @Nullable String link;
    private int linkStart;
    private @Nullable String hiddenElement;
    private int hiddenDepth;

    private TextPart() {}

    static String of(String html) {
        TextPart text = new TextPart();
        HtmlReader.read(html, text);
        text.endLink();
        return text.out.toString().stripTrailing();
    }

    @Override
    public void start(String element, Map<String, String> attributes) {
        if (hiddenElement != null) {
            hiddenDepth += element.equals(hiddenElement) ? 1 : 0;
        } else if (!isHidden(element, attributes)) {
            open(element, attributes);
        } else if (!VOID.contains(element)) {
            hiddenElement = element;
            hiddenDepth = 1;
        }
    }

    private static boolean isHidden(String element, Map<String, String> attributes) {
        return element.equals("template")
                || attributes.containsKey("hidden")
                || NOT_DISPLAYED.matcher(attributes.getOrDefault("style", "")).find();
    }

    private void open(String element, Map<String, String> attributes) {
        separate(element);
        switch (element) {
            case "br" -> lineBreaks++;
            case "td", "th" -> gap = "  ";
            case "pre" -> preformatted++;
            case "img" -> text(attributes.getOrDefault("alt", ""));
            case "ul" -> lists.push(BULLETS);
            case "ol" -> {
                String start = attributes.getOrDefault("start", "");
                lists.push(start.matches("[0-9]{1,9}") ? Integer.parseInt(start) : 1);
            }
            case "li" -> marker = "  ".repeat(Math.max(0, Math.min(lists.size() - 1, DEEPEST_INDENT))) + nextMarker();
            case "a" -> {
                endLink();
                link = attributes.getOrDefault("href", "").strip();
                linkStart = out.length();
            }
            default -> {}
        }
    }

    private String nextMarker() {
        if (lists.isEmpty() || lists.element() == BULLETS) {
            return "- ";
        }
        int number = lists.pop();
        lists.push(number + 1);
        return number + ". ";
    }

    @Override
    public void end(String element) {
        if (hiddenElement != null) {
            if (element.equals(hiddenElement) && --hiddenDepth == 0) {
                hiddenElement = null;
            }
            return;
        }
        switch (element) {
            case "pre" -> preformatted = Math.max(0, preformatted - 1);
            case "ul", "ol" -> lists.poll();
            case "li" -> marker = "";
            case "a" -> endLink();
            default -> {}
        }
        separate(element);
    }

    private void separate(String element) {
        boolean list = element.equals("ul") || element.equals("ol");
        if (PARAGRAPHS.contains(element) || (list && lists.isEmpty())) {
            lineBreaks = Math.max(lineBreaks, 2);
        } else if (LINES.contains(element) || list) {
            lineBreaks = Math.max(lineBreaks, 1);
        }
    }

    private void endLink() {
        String url = link;
        link = null;
        if (url == null || url.isEmpty() || url.startsWith("#")) {
            return;
        }
        String label = out.substring(linkStart).strip();
        if (label.isEmpty()) {
            text(" " + url + " ");
        } else if (!url.equals(label) && !url.equals("mailto:" + label) && !url.equals("tel:" + label)) {
            out.append(" (").append(url).append(')');
        }
    }

    @Override
    public void text(String text) {
        for (int i = 0; i < text.length() && hiddenElement == null; i++) {
            char c = text.charAt(i);
            if (preformatted > 0 && c == '\n') {
                lineBreaks++;
            } else if (c == '\r' || (preformatted == 0 && " \t\n\f\u00A0".indexOf(c) >= 0)) {
                gap = gap.isEmpty() ? " " : gap;
            } else {
                write(c);
            }
        }
    }

    private void write(char c) {
        if (!out.isEmpty()) {
            out.append(lineBreaks > 0 ? "\n".repeat(lineBreaks) : gap);
        }
        out.append(marker).append(c);
        lineBreaks = 0;
        gap = "";
        marker = "";
    }
}
