package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Markup.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One Thymeleaf template. */
final class Document {
    /** Stands for each character of Thymeleaf's own comments, which it removes before it reads the markup. */
    static final char HIDDEN = '\uFDD2';

    final String name;
    final String source;
    final String newline;

    /** The source with those comments hidden, and all offsets the same. */
    final String visible;

    /** What each hidden comment says, by its offset. */
    final Map<Integer, String> comments = new HashMap<>();

    /** The line and column by which the parser knows each element, by its offset. */
    final Map<Integer, String> parsedPlaces = new HashMap<>();

    final List<Markup> nodes;

    Document(String name, String source) {
        this.name = name;
        this.source = source;
        this.newline = source.contains("\r\n") ? "\r\n" : "\n";
        this.visible = hideComments();
        this.nodes = isMarkup(name)
                ? MarkupReader.read(this, 0, source.length())
                : List.of(new Text(this, 0, source.length()));
    }

    /** The name of its file in the result. PBars would wrap each page of the folder in a {@code _layout.html}. */
    String newName() {
        return name.replaceFirst("(^|/)_layout\\.html$", "$1_layout-base.html");
    }

    static boolean isMarkup(String name) {
        return name.toLowerCase(Locale.ROOT).matches(".*\\.(html?|xhtml|xml|svg)");
    }

    private String hideComments() {
        char[] text = source.toCharArray();
        for (int at = source.indexOf("<!--/*"); at >= 0; at = source.indexOf("<!--/*", at + 1)) {
            if (text[at] == HIDDEN) {
                continue;
            }
            int prototypeEnd = source.startsWith("<!--/*/", at) ? source.indexOf("/*/-->", at + 7) : -1;
            int end = source.indexOf("*/-->", at + 6);
            if (prototypeEnd >= 0) {
                Arrays.fill(text, at, at + 7, HIDDEN);
                Arrays.fill(text, prototypeEnd, prototypeEnd + 6, HIDDEN);
            } else if (end >= 0) {
                comments.put(at, source.substring(at + 6, end));
                Arrays.fill(text, at, end + 5, HIDDEN);
            }
        }
        return new String(text);
    }

    Stream<Element> elements() {
        return Markup.elementsOf(nodes).flatMap(Element::tree);
    }

    @Nullable
    Element first(String tag) {
        return elements().filter(element -> element.is(tag)).findFirst().orElse(null);
    }

    /** Such as {@code 3:14}. */
    String place(int offset) {
        long line = source.chars().limit(offset).filter(c -> c == '\n').count() + 1;
        return line + ":" + (offset - source.lastIndexOf('\n', offset - 1));
    }

    /** The white space between the start of the line and this offset; null if anything else stands there. */
    @Nullable
    String indentAt(int offset) {
        int from = offset;
        while (from > 0 && (source.charAt(from - 1) == ' ' || source.charAt(from - 1) == '\t')) {
            from--;
        }
        return from > 0 && source.charAt(from - 1) == '\n' ? source.substring(from, offset) : null;
    }

    boolean endsLine(int offset) {
        return source.startsWith(newline, offset);
    }
}
