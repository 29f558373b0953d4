package dev.pbars.tools.convert;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A piece of a Thymeleaf template, by its offsets in the file. */
sealed interface Markup {
    /** All that is no element. Only plain text, comments and CDATA may hold inlined expressions. */
    record Text(Document document, int start, int end) implements Markup {}

    /**
     * One attribute of a start tag.
     *
     * @param space what stands before its name
     * @param source its name and value as written
     * @param value with its character references resolved
     */
    record Attribute(Document document, int start, String space, String name, String source, String value) {
        private static final List<String> DIALECTS = List.of("th", "sec", "layout");

        /** The name in lower case, with {@code data-th-text} as {@code th:text}. */
        String key() {
            String lower = name.toLowerCase(Locale.ROOT);
            for (String prefix : DIALECTS) {
                if (lower.startsWith("data-" + prefix + "-")) {
                    return prefix + ":" + lower.substring(prefix.length() + 6);
                }
            }
            return lower;
        }

        boolean isOfKnownDialect() {
            String key = key();
            return DIALECTS.stream().anyMatch(prefix -> key.startsWith(prefix + ":"));
        }
    }

    /** It is filled while its file is read, and does not change afterwards. */
    final class Element implements Markup {
        private static final Set<String> VOID = Set.of(
                "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track",
                "wbr");

        final Document document;
        final String name;
        final int start;
        final List<Attribute> attributes = new ArrayList<>();
        final List<Markup> children = new ArrayList<>();
        int end;

        /** The start tag after its last attribute. */
        String tagEnd = ">";

        /** Empty where the file has none. */
        String endTag = "";

        Element(Document document, String name, int start) {
            this.document = document;
            this.name = name;
            this.start = start;
        }

        boolean is(String tag) {
            return name.equalsIgnoreCase(tag);
        }

        boolean isVoid() {
            return VOID.contains(name.toLowerCase(Locale.ROOT));
        }

        /** The first attribute that has one of these keys. */
        @Nullable
        Attribute get(String... keys) {
            List<String> wanted = List.of(keys);
            return attributes.stream()
                    .filter(attribute -> wanted.contains(attribute.key()))
                    .findFirst()
                    .orElse(null);
        }

        String source() {
            return document.source.substring(start, end);
        }

        /** This element and all inside it, in the order of the file. */
        Stream<Element> tree() {
            return Stream.concat(Stream.of(this), elementsOf(children).flatMap(Element::tree));
        }

        Element withAttributes(Collection<Attribute> others) {
            Element copy = new Element(document, name, start);
            copy.attributes.addAll(others);
            copy.children.addAll(children);
            copy.end = end;
            copy.tagEnd = tagEnd;
            copy.endTag = endTag;
            return copy;
        }
    }

    static Stream<Element> elementsOf(List<Markup> nodes) {
        return nodes.stream().filter(Element.class::isInstance).map(Element.class::cast);
    }
}
