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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.FragmentExpression;

/** Translates the Layout Dialect to inheritance: a layout has blocks, and a page replaces them. */
final class LayoutDialect {
    static final String FRAGMENT = "layout:fragment";

    private static final Pattern DOCTYPE = Pattern.compile("(?i)<!doctype[^>]*>\\s*");

    private LayoutDialect() {}

    /** The root element, if it names a layout. */
    static @Nullable Element decorated(Document document) {
        return Markup.elementsOf(document.nodes)
                .filter(root -> root.get("layout:decorate", "layout:decorator") != null)
                .findFirst()
                .orElse(null);
    }

    /** The elements that {@code layout:insert} and its like find by a name. */
    static List<Element> select(Document document, String name) {
        return document.elements().filter(one -> name.equals(nameOf(one))).toList();
    }

    private static @Nullable String nameOf(Element element) {
        Attribute fragment = element.get(FRAGMENT);
        return fragment == null ? null : fragment.value().split("\\(", 2)[0].strip();
    }

    static String block(String word, String content) {
        return Tags.tag("$" + word) + content + Tags.tag("/" + word);
    }

    private static boolean isOfLayout(Element element, Scope scope) {
        return scope.conversion.layouts.contains(element.document) && decorated(element.document) == null;
    }

    /** Makes a block of an element that a page may replace. */
    static String replaceable(Element element, Scope scope, Supplier<String> write) {
        String name = nameOf(element);
        if (name != null) {
            return block(name, write.get());
        } else if (scope.conversion.replacedHeads.contains(element)) {
            return block(LayoutHead.WHOLE, write.get());
        }
        return isOfLayout(element, scope) && element == LayoutHead.title(element.document)
                ? block(LayoutHead.TITLE, write.get())
                : write.get();
    }

    static String startTag(Element element, String tag, Scope scope) {
        return scope.conversion.mergedTags.contains(element)
                ? block(element.name.toLowerCase(Locale.ROOT) + "Tag", tag)
                : tag;
    }

    static String beforeEndTag(Element element, Scope scope) {
        return element.is("head") && isOfLayout(element, scope) && !LayoutHead.isFilled(element)
                ? block(LayoutHead.END, "")
                : "";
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
        Fragments.noteTypes(layout, scope, implicit);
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
        List<Element> places = layouts.stream().flatMap(Document::elements).toList();
        String replaced =
                startTags(chain, scope, before) + LayoutHead.blocks(chain, scope) + overrides(root, places, scope);
        int at = page.nodes.indexOf(root);
        return outside(page.nodes.subList(0, at), layouts, outer)
                + before
                + blocks.opening()
                + lets(implicit)
                + Tags.tag("<" + file)
                + page.newline
                + replaced
                + Tags.tag("/" + file)
                + page.newline
                + outside(page.nodes.subList(at + 1, page.nodes.size()), layouts, outer);
    }

    /** What stands beside the page's root stays, but for a document type that a layout has too. */
    private static String outside(List<Markup> nodes, List<Document> layouts, Scope scope) {
        String text = Elements.write(nodes, scope);
        boolean repeated = layouts.stream()
                .anyMatch(layout -> DOCTYPE.matcher(layout.source).find());
        return (repeated ? DOCTYPE.matcher(text).replaceFirst("") : text).stripLeading();
    }

    static String lets(Map<String, Value> values) {
        return values.entrySet().stream()
                .map(one -> Tags.let(one.getKey(), one.getValue()))
                .collect(Collectors.joining());
    }

    /** The page's element takes the place of the layout's, and keeps those of its attributes that it does not have. */
    static String overrides(Element parent, List<Element> places, Scope scope) {
        StringBuilder text = new StringBuilder();
        for (Element child : parent.get(FRAGMENT) != null && decorated(parent.document) == parent
                ? List.of(parent)
                : Markup.elementsOf(parent.children).toList()) {
            String name = nameOf(child);
            if (name == null) {
                text.append(
                        child.get("layout:insert", "layout:replace", "layout:include") == null
                                ? overrides(child, places, scope)
                                : "");
                continue;
            }
            List<Element> same = new ArrayList<>(List.of(child));
            places.stream()
                    .filter(one -> name.equals(nameOf(one)))
                    .filter(one -> same.stream().skip(1).noneMatch(other -> other.document == one.document))
                    .forEach(same::add);
            if (same.size() == 1) {
                // The place may be in a fragment that the layout calls.
                scope.conversion
                        .calledElements()
                        .filter(one -> one != child && name.equals(nameOf(one)) && decorated(one.document) == null)
                        .findFirst()
                        .ifPresent(same::add);
            }
            text.append(block(name, Elements.withoutBlock(merged(same), scope))).append(parent.document.newline);
        }
        return text.toString();
    }

    /** The first element, with the attributes of all. */
    static Element merged(List<Element> elements) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (int i = elements.size() - 1; i >= 0; i--) {
            int level = i;
            elements.get(i).attributes.stream()
                    .filter(one -> !one.key().startsWith("layout:")
                            || one.key().matches("layout:(insert|replace|include|title)"))
                    .forEach(one -> attributes.put(one.key().equals("th:with") ? "with" + level : one.key(), one));
        }
        return elements.get(0).withAttributes(attributes.values());
    }

    private static String startTags(List<Document> chain, Scope scope, StringBuilder marks) {
        StringBuilder text = new StringBuilder();
        for (String tag : List.of("html", "head", "body")) {
            List<Element> same = chain.stream()
                    .map(one -> one.first(tag))
                    .filter(Objects::nonNull)
                    .toList();
            Element own = chain.get(0).first(tag);
            Element outermost = chain.get(chain.size() - 1).first(tag);
            if (own != null && outermost == null && !tag.equals("html")) {
                marks.append(scope.conversion.mark(
                        own.document,
                        own.start,
                        "<" + own.name + ">",
                        "The layout has no such element. Give it one, and convert again."));
            }
            if (own == null
                    || outermost == null
                    || own.get(FRAGMENT) != null
                    || (own.is("head") && LayoutHead.isFilled(own))) {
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
}
