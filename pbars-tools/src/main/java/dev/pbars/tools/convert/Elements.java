package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Markup.Text;
import dev.pbars.tools.convert.Value.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes markup, element by element. */
final class Elements {
    private final Element element;
    private final Conversion conversion;
    private final StringBuilder marks = new StringBuilder();

    private Elements(Element element, Conversion conversion) {
        this.element = element;
        this.conversion = conversion;
    }

    static String write(List<? extends Markup> nodes, Scope scope) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < nodes.size()) {
            String pair = Alternatives.write(nodes.subList(at, nodes.size()), scope);
            if (pair != null) {
                out.append(pair);
                at += Alternatives.NODES;
            } else {
                Markup node = nodes.get(at++);
                out.append(
                        node instanceof Element element ? inPlace(element, scope) : Inlining.write((Text) node, scope));
            }
        }
        return out.toString();
    }

    /** Where it stands in its own file. A fragment that is called from elsewhere has a file of its own, and is called here too. */
    private static String inPlace(Element element, Scope scope) {
        String extracted = scope.conversion.extracted.get(element);
        boolean moved = extracted != null && element.get("th:case", "layout:fragment") == null;
        String text = moved ? Fragments.callInPlace(element, scope) : write(element, scope);
        Attribute signature = element.get("th:fragment");
        if (signature == null || !scope.target.name.equals(element.document.newName())) {
            return text;
        }
        String name = signature.value().split("\\(", 2)[0].strip();
        return name.matches("[\\w-]+") && scope.target.fragments.add(name)
                ? Tags.tag("#fragment " + name) + text + Tags.tag("/fragment")
                : text;
    }

    static String write(Element element, Scope scope) {
        return LayoutDialect.replaceable(element, scope, () -> withoutBlock(element, scope));
    }

    static String withoutBlock(Element element, Scope scope) {
        return new Elements(element, scope.conversion).write(scope);
    }

    /** What stands between its tags. */
    static String content(Element element, Scope scope) {
        Elements elements = new Elements(element, scope.conversion);
        String body = elements.body(scope);
        return elements.marks + body;
    }

    private String write(Scope outer) {
        Blocks blocks = new Blocks(element, outer, marks, element.source());
        blocks.openGuards();
        if (element.name.contains(":")
                && conversion.isCustomPrefix(
                        element.name.toLowerCase(Locale.ROOT).split(":", 2)[0])) {
            marks.append(conversion.mark(
                    element.document,
                    element.start,
                    "<" + element.name + ">",
                    "This dialect has no counterpart. Write a component."));
        }
        Attribute replace = element.get("th:replace", "th:substituteby", "layout:replace");
        String text;
        if (replace != null) {
            Scope scope = blocks.scope();
            text = conversion.attempt(
                    replace,
                    marks,
                    "",
                    () -> Fragments.insert(replace, element, scope, () -> {
                        Element rest = element.withAttributes(element.attributes.stream()
                                .filter(one -> !one.equals(replace))
                                .toList());
                        return withoutBlock(rest, scope);
                    }));
        } else {
            blocks.openAll();
            text = removed(blocks.scope());
        }
        return marks + blocks.around(text);
    }

    private String removed(Scope scope) {
        for (Attribute attribute : element.attributes) {
            if (attribute.key().matches("th:assert|layout:(?!(fragment|insert|include|replace|title-pattern)$).*")) {
                marks.append(conversion.mark(
                        attribute, "This has no counterpart here. Write it with {{#if}} or a component."));
            }
        }
        Attribute remove = element.get("th:remove");
        if (remove == null) {
            return kept("none", scope);
        }
        return conversion.attempt(
                remove,
                marks,
                "",
                () -> Tags.branches(Expressions.of(remove, scope), value -> {
                    String what = value.kind() == Kind.NULL || value.kind() == Kind.NOTHING ? "none" : value.literal();
                    if (what == null || !what.toLowerCase(Locale.ROOT).matches("all|all-but-first|tags?|body|none")) {
                        throw new Unconvertible("Data chooses what to remove. Write each case with {{#if}}.");
                    }
                    return kept(what.toLowerCase(Locale.ROOT), scope);
                }));
    }

    private String kept(String removed, Scope scope) {
        if (removed.equals("all")) {
            return "";
        }
        Attribute errors = element.get("th:errors");
        Value path =
                errors == null ? null : conversion.attempt(errors, marks, Value.NULL, () -> Forms.path(errors, scope));
        String body;
        if (removed.equals("body") || (element.is("textarea") && element.get("th:field") != null)) {
            body = "";
        } else if (path != null) {
            body = Forms.listErrors(path);
        } else if (removed.equals("all-but-first")) {
            Element shorter = element.withAttributes(element.attributes);
            shorter.children.removeAll(
                    Markup.elementsOf(element.children).skip(1).toList());
            body = content(shorter, scope);
        } else {
            body = body(scope);
        }
        String text = removed.startsWith("tag") || element.is("th:block") || element.is("th-block")
                ? body
                : tagged(body, scope);
        return path == null || isOnlyShownIf(Forms.hasErrors(path), scope)
                ? text
                : Tags.when(Forms.hasErrors(path), text, "");
    }

    private boolean isOnlyShownIf(Value condition, Scope scope) {
        Attribute test = element.get("th:if");
        return test != null
                && conversion.attempt(
                        test,
                        new StringBuilder(),
                        false,
                        () -> Blocks.test(test, scope).code().equals(condition.code()));
    }

    private String tagged(String body, Scope scope) {
        StartTag tag = new StartTag(element, scope, marks);
        String start = tag.write();
        boolean filled =
                element.get("th:text", "th:utext", "th:insert", "th:include", "th:errors", "sec:authentication")
                        != null;
        boolean standalone = element.tagEnd.endsWith("/>") || element.isVoid();
        // Thymeleaf gives a standalone element an end tag when it fills it.
        if (standalone && (filled || (element.get("th:field") != null && !element.isVoid()))) {
            return start + ">" + body + (element.isVoid() && !element.is("br") ? "" : "</" + element.name + ">");
        }
        return LayoutDialect.startTag(element, start + element.tagEnd, scope)
                + tag.firstChild()
                + body
                + LayoutDialect.beforeEndTag(element, scope)
                + element.endTag;
    }

    private String body(Scope outer) {
        Scope scope = outer.copy();
        Attribute inline = element.get("th:inline");
        if (inline != null) {
            scope.inline = inline.value().strip().toLowerCase(Locale.ROOT);
        }
        scope.inCode |= element.is("script") || element.is("style");
        scope.keepsSpace |= element.is("pre") || element.is("textarea");
        scope.inBoundSelect |= element.is("select") && element.get("th:field") != null;
        Supplier<String> prototype = () -> write(element.children, scope);
        // Each of these runs after the next, and so wins.
        Attribute text = Stream.of("th:utext", "th:text", "sec:authentication")
                .map(element::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Attribute insert = element.get("th:insert", "th:include", "layout:insert", "layout:include");
        if (text != null) {
            return conversion.attempt(text, marks, "", () -> text(text, scope, prototype));
        }
        return insert == null
                ? prototype.get()
                : conversion.attempt(insert, marks, "", () -> Fragments.insert(insert, element, scope, prototype));
    }

    private String text(Attribute attribute, Scope scope, Supplier<String> prototype) {
        Value value = attribute.key().startsWith("sec:")
                ? new Expressions(scope, element.document)
                        .value("${#authentication." + attribute.value().strip() + "}")
                : Expressions.of(attribute, scope);
        Function<Value, String> print = branch -> {
            if (branch.kind() == Kind.NOTHING) {
                return prototype.get();
            } else if (attribute.key().equals("th:utext")) {
                return branch.kind() == Kind.FRAGMENT
                        ? Fragments.print(branch, scope, false)
                        : Tags.print(branch, false);
            }
            return scope.inCode
                    ? Tags.print(branch, Tags::escape, " | HtmlEncode | Raw")
                    : Tags.print(Operators.inText(branch), true);
        };
        return value.mayBe(Kind.NOTHING) ? Tags.branches(value, print) : print.apply(value);
    }
}
