package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.FragmentExpression;

/** Translates the Layout Dialect to inheritance: a layout has blocks, and a page replaces them. */
final class LayoutDialect {
    private static final String TITLE = "headTitle";
    private static final String HEAD = "headEnd";
    private static final String FRAGMENT = "layout:fragment";

    private LayoutDialect() {}

    /** The root element, if it names a layout. */
    static @Nullable Element decorated(Document document) {
        return Markup.elementsOf(document.nodes)
                .filter(root -> root.get("layout:decorate", "layout:decorator") != null)
                .findFirst()
                .orElse(null);
    }

    private static String block(String name, String content) {
        String word = name.split("\\(", 2)[0].strip();
        return Tags.tag("$" + word) + content + Tags.tag("/" + word);
    }

    private static boolean isOfLayout(Element element, Scope scope) {
        return scope.conversion.layouts.contains(element.document) && decorated(element.document) == null;
    }

    /** Makes a block of an element that a page may replace. */
    static String replaceable(Element element, Scope scope, Supplier<String> write) {
        Attribute fragment = element.get(FRAGMENT);
        if (fragment != null) {
            return block(fragment.value(), write.get());
        }
        return isOfLayout(element, scope) && element == title(element.document)
                ? block(TITLE, write.get())
                : write.get();
    }

    static String startTag(Element element, String tag, Scope scope) {
        return scope.conversion.mergedTags.contains(element)
                ? block(element.name.toLowerCase(Locale.ROOT) + "Tag", tag)
                : tag;
    }

    static String beforeEndTag(Element element, Scope scope) {
        return element.is("head") && isOfLayout(element, scope) ? block(HEAD, "") : "";
    }

    private static @Nullable Element title(Document document) {
        Element head = document.first("head");
        return head == null
                ? null
                : Markup.elementsOf(head.children)
                        .filter(one -> one.is("title"))
                        .findFirst()
                        .orElse(null);
    }

    private static FragmentExpression call(Element root, Expressions expressions) {
        Attribute attribute = Objects.requireNonNull(root.get("layout:decorate", "layout:decorator"));
        if (!(new Fragments(expressions).parse(attribute.value()) instanceof FragmentExpression call)
                || call.getTemplateName() == null) {
            throw new Unconvertible("Data chooses the layout. Write {{<*name}} around the blocks.");
        }
        return call;
    }

    /** The page, and then each layout around it. */
    private static List<Document> chain(Document page, Scope scope) {
        List<Document> chain = new ArrayList<>(List.of(page));
        for (Element root = decorated(page); root != null; root = decorated(chain.get(chain.size() - 1))) {
            Expressions expressions = new Expressions(scope, root.document);
            String name = expressions
                    .translate(call(root, expressions).getTemplateName())
                    .literal();
            Document layout = name == null ? null : scope.conversion.document(name);
            if (layout == null || chain.contains(layout)) {
                throw new Unconvertible("No such layout is in the folder. Write {{<layout}} around the blocks.");
            }
            chain.add(layout);
        }
        return chain;
    }

    static String page(Element root, Scope outer) {
        Document page = root.document;
        List<Document> chain = chain(page, outer);
        List<Document> layouts = chain.subList(1, chain.size());
        outer.conversion.layouts.addAll(layouts);
        Expressions expressions = new Expressions(outer, page);
        FragmentExpression call = call(root, expressions);
        StringBuilder before = new StringBuilder();
        Element names = new Element(page, "th:block", root.start);
        names.end = page.source.length();
        Stream.of(root, page.first("body"))
                .filter(one -> one != null && one.get(FRAGMENT) == null)
                .distinct()
                .forEach(one -> one.attributes.stream()
                        .filter(with -> with.key().equals("th:with"))
                        .forEach(names.attributes::add));
        Blocks blocks = new Blocks(names, outer, before, page.source);
        for (Assignation argument :
                call.hasParameters() ? call.getParameters().getAssignations() : List.<Assignation>of()) {
            blocks.let(expressions.name(argument.getLeft()), expressions.translate(argument.getRight()));
        }
        blocks.openAll();
        Scope scope = blocks.scope();
        Target layout = outer.conversion.whole(layouts.get(0));
        Map<String, Value> implicit = new LinkedHashMap<>();
        Fragments.addImplicit(layout, scope, implicit);
        // A block also sees the names that the layout defines around it.
        for (Document document : layouts) {
            for (Element element : document.elements()
                    .filter(one -> one.tree().anyMatch(inner -> inner.get(FRAGMENT) != null))
                    .toList()) {
                Attribute with = element.get("th:with");
                for (Assignation assignment :
                        with == null ? List.<Assignation>of() : expressions.assignments(with.value())) {
                    String name = expressions.name(assignment.getLeft());
                    scope = scope.with(name, Value.unknown(name).optional(true));
                }
            }
        }
        String file = Conversion.quoted(layout.name);
        String replaced = startTags(chain, scope, before) + head(chain, scope) + overrides(root, layouts, scope);
        return before
                + blocks.opening()
                + lets(implicit)
                + Tags.tag("<" + file)
                + page.newline
                + replaced
                + Tags.tag("/" + file)
                + page.newline;
    }

    static String lets(Map<String, Value> values) {
        return values.entrySet().stream()
                .map(one -> Tags.let(one.getKey(), one.getValue()))
                .collect(Collectors.joining());
    }

    /** The page's element takes the place of the layout's, and keeps those of its attributes that it does not have. */
    static String overrides(Element parent, List<Document> layouts, Scope scope) {
        StringBuilder text = new StringBuilder();
        for (Element child : parent.get(FRAGMENT) != null && decorated(parent.document) == parent
                ? List.of(parent)
                : Markup.elementsOf(parent.children).toList()) {
            Attribute name = child.get(FRAGMENT);
            if (name == null) {
                text.append(
                        child.get("layout:insert", "layout:replace", "layout:include") == null
                                ? overrides(child, layouts, scope)
                                : "");
                continue;
            }
            List<Element> same = new ArrayList<>(List.of(child));
            layouts.forEach(layout -> layout.elements()
                    .filter(one -> one.get(FRAGMENT) != null
                            && name.value()
                                    .equals(Objects.requireNonNull(one.get(FRAGMENT))
                                            .value()))
                    .findFirst()
                    .ifPresent(same::add));
            text.append(block(name.value(), Elements.withoutBlock(merged(same), scope)))
                    .append(parent.document.newline);
        }
        return text.toString();
    }

    /** The first element, with the attributes of all. */
    private static Element merged(List<Element> elements) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (int i = elements.size() - 1; i >= 0; i--) {
            int level = i;
            elements.get(i).attributes.stream()
                    .filter(one ->
                            !one.key().startsWith("layout:") || one.key().matches("layout:(insert|replace|include)"))
                    .forEach(one -> attributes.put(one.key().equals("th:with") ? "with" + level : one.key(), one));
        }
        return elements.get(0).withAttributes(attributes.values());
    }

    private static String startTags(List<Document> chain, Scope scope, StringBuilder marks) {
        StringBuilder text = new StringBuilder();
        for (String tag : List.of("html", "body")) {
            List<Element> same = chain.stream()
                    .map(one -> one.first(tag))
                    .filter(Objects::nonNull)
                    .toList();
            Element own = chain.get(0).first(tag);
            Element outermost = chain.get(chain.size() - 1).first(tag);
            if (own == null || outermost == null || own.get(FRAGMENT) != null) {
                continue;
            }
            Attribute structural =
                    own.get("th:if", "th:unless", "th:object", "th:each", "th:replace", "th:inline", "sec:authorize");
            if (structural != null) {
                marks.append(scope.conversion.mark(structural, "Move this to the elements of the blocks."));
            }
            if (own.attributes.stream()
                    .anyMatch(one -> !one.key().matches("layout:.*|xmlns:(th|sec|layout)|th:with")
                            && outermost.attributes.stream()
                                    .noneMatch(other -> other.source().equals(one.source())))) {
                scope.conversion.mergedTags.add(outermost);
                text.append(block(tag + "Tag", new StartTag(merged(same), scope, marks).write() + ">"))
                        .append(own.document.newline);
            }
        }
        return text.toString();
    }

    /** The title replaces the layout's or fills its pattern, and the rest of each head follows the layout's. */
    private static String head(List<Document> chain, Scope scope) {
        String newline = chain.get(0).newline;
        Element outerTitle = title(chain.get(chain.size() - 1));
        Element title = title(chain.get(0));
        StringBuilder rest = new StringBuilder();
        for (int i = chain.size() - 2; i >= 0; i--) {
            Element head = chain.get(i).first("head");
            if (head != null) {
                List<Markup> others = new ArrayList<>(head.children);
                others.removeIf(one -> one == title(head.document));
                Attribute replaced = head.get("th:replace", "th:insert", "th:include");
                rest.append(
                        replaced == null
                                ? ""
                                : scope.conversion.mark(replaced, "Call this template in the layout's head."));
                rest.append(Elements.write(others, scope).stripTrailing());
            }
        }
        String text = title == null ? "" : title(chain, title, scope);
        if (outerTitle == null) {
            rest.insert(0, text);
        }
        return (text.isEmpty() || outerTitle == null ? "" : block(TITLE, text) + newline)
                + (rest.isEmpty() ? "" : block(HEAD, rest + newline) + newline);
    }

    private static String title(List<Document> chain, Element own, Scope scope) {
        List<Element> titles = chain.stream()
                .map(LayoutDialect::title)
                .filter(Objects::nonNull)
                .toList();
        Attribute pattern = titles.stream()
                .map(one -> one.get("layout:title-pattern"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (pattern == null || titles.size() == 1) {
            return Elements.withoutBlock(own, scope);
        }
        String content = Elements.content(own, scope);
        String layout = Elements.content(titles.get(titles.size() - 1), scope);
        return "<title>"
                + Tags.escape(pattern.value())
                        .replace("$CONTENT_TITLE", content)
                        .replace("$LAYOUT_TITLE", layout)
                        .replace("$DECORATOR_TITLE", layout)
                + "</title>";
    }
}
