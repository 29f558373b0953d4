package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Markup.Text;
import dev.pbars.tools.convert.Value.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a template's text, with its {@code [[…]]} and {@code [(…)]} in HTML, script, CSS or plain text. */
final class Inlining {
    private static final Pattern START =
            Pattern.compile("(/\\*)?\\[(?:[\\[(]|#(?=[\\s\\w:]*[\\s:])|/[\\w:]*](?!\\]))|/\\*\\[[+-]|\\+]\\*/");
    private static final Pattern CONDITIONAL_COMMENT =
            Pattern.compile("(?s)<!--\\s*\\[[^\\]]+]>(.*)<!\\[[^\\]]+]\\s*-->");

    private final Document document;
    private final String text;
    private final int end;
    private final StringBuilder out = new StringBuilder();

    /** For each {@code [# …]} that is open: what closes it, and the scope around it. */
    private final Deque<Map.Entry<String, Scope>> open = new ArrayDeque<>();

    private Scope scope;
    private int at;

    /** The quote of the script's string that the position is in, or zero. */
    private char quote;

    private Inlining(Text node, Scope scope) {
        this.document = node.document();
        this.text = document.visible;
        this.at = node.start();
        this.end = node.end();
        this.scope = scope;
    }

    static String write(Text node, Scope scope) {
        Document document = node.document();
        Matcher comment = CONDITIONAL_COMMENT.matcher(document.visible).region(node.start(), node.end());
        if (comment.matches() && comment.group(1).matches("(?s).*\\s(data-)?th[:-].*")) {
            return document.visible.substring(node.start(), comment.start(1))
                    + Elements.write(MarkupReader.read(document, comment.start(1), comment.end(1)), scope)
                    + document.visible.substring(comment.end(1), node.end());
        }
        return new Inlining(node, scope).write();
    }

    /** An event handler that is no expression is script with inlined values, each of which is JSON. */
    static Value handler(Attribute attribute, Scope scope) {
        String script = attribute.value();
        List<Value> parts = new ArrayList<>();
        int from = 0;
        for (Matcher start = Pattern.compile("\\[[\\[(]").matcher(script); start.find(from); ) {
            boolean escaped = start.group().equals("[[");
            int close = closing(script, start.end(), script.length(), escaped ? "]]" : ")]");
            if (close < 0) {
                break;
            }
            Value value = new Expressions(scope, attribute.document()).value(script.substring(start.end(), close));
            parts.add(Value.text(script.substring(from, start.start())));
            parts.add(
                    escaped
                            ? value.pipe("Json", Kind.TEXT).nullable(false)
                            : Operators.coalesce(value, Value.text("")));
            from = close + 2;
        }
        parts.add(Value.text(script.substring(from)));
        return Operators.join(parts.toArray(Value[]::new));
    }

    private static int closing(String text, int from, int to, String ending) {
        char inside = 0;
        for (int i = from; i + ending.length() <= to; i++) {
            char c = text.charAt(i);
            if ((c == '\'' || c == '"') && (inside == 0 || inside == c) && text.charAt(i - 1) != '\\') {
                inside = inside == 0 ? c : 0;
            } else if (inside == 0 && text.startsWith(ending, i)) {
                return i;
            }
        }
        return -1;
    }

    private String write() {
        Matcher start = START.matcher(text);
        while (!scope.inline.equals("none") && start.region(at, end).find()) {
            boolean textual = !scope.inline.equals("html");
            boolean commented =
                    start.group().startsWith("/*") && (scope.inline.equals("javascript") || scope.inline.equals("css"));
            int bracket = start.group().startsWith("/*") ? start.start() + 2 : start.start();
            char kind = text.charAt(bracket + 1);
            if (kind == '[' || kind == '(') {
                expression(bracket, commented);
            } else if (!textual) {
                copy(start.end());
            } else if (kind == '#' || kind == '/') {
                block(bracket, commented);
            } else {
                copy(start.start());
                int hiddenEnd = kind == '-' ? text.indexOf("-]*/", at) : -1;
                at = hiddenEnd >= 0 && hiddenEnd < end ? hiddenEnd + 4 : start.end();
            }
        }
        copy(end);
        open.forEach(block -> out.append(block.getKey()));
        return out.toString();
    }

    private void copy(int to) {
        for (; at < to; at++) {
            char c = text.charAt(at);
            String comment = document.comments.get(at);
            if (comment != null) {
                out.append(Tags.comment(comment));
            } else if (c != Document.HIDDEN) {
                out.append(c);
            }
            if (c == '\n' && quote != '`') {
                quote = 0;
            } else if ("'\"`".indexOf(c) >= 0
                    && (quote == 0 || quote == c)
                    && (at == 0 || text.charAt(at - 1) != '\\')) {
                quote = quote == 0 ? c : 0;
            }
        }
    }

    private void expression(int bracket, boolean commented) {
        boolean escaped = text.charAt(bracket + 1) == '[';
        int close = closing(text, bracket + 2, end, escaped ? "]]" : ")]");
        String source = close < 0 ? "" : text.substring(bracket + 2, close);
        if (!source.matches("(?s).*[$*#@]\\{.*") && (source.isBlank() || !Expressions.isExpression(source))) {
            copy(bracket + 1);
            return;
        }
        boolean natural = commented && text.startsWith("*/", close + 2);
        copy(natural ? bracket - 2 : bracket);
        int place = at;
        at = natural ? afterPrototype(close + 4) : close + 2;
        String written = scope.conversion.attempt(
                document,
                place,
                text.substring(bracket, close + 2),
                out,
                scope.inline.equals("javascript") ? "null" : "",
                () -> print(new Expressions(scope, document).value(source), escaped, place));
        out.append(written);
    }

    private String print(Value value, boolean escaped, int place) {
        if (!escaped) {
            return Tags.print(value, false);
        } else if (scope.inline.equals("javascript")) {
            // Inside a string Thymeleaf still writes the quotes of JSON.
            return quote == 0
                    ? Tags.tag(value.orNull().code())
                    : Tags.tag(value.pipe("Json | Replace '/' '\\/' | Raw", Kind.TEXT)
                            .code());
        } else if (scope.inline.equals("css")) {
            return Tags.print(value, UnaryOperator.identity(), "");
        } else if (scope.inCode || !Document.isMarkup(document.name)) {
            scope.conversion.noteUnchecked(document, place);
            return Tags.print(value, Tags::escape, " | HtmlEncode | Raw");
        }
        return Tags.print(Operators.inText(value), true);
    }

    /** A commented expression takes the place of the prototype value after it, up to the end of its statement or item. */
    private int afterPrototype(int from) {
        int depth = 0;
        char inside = 0;
        for (int i = from; i < end; i++) {
            char c = text.charAt(i);
            if (inside != 0) {
                inside = c == inside && text.charAt(i - 1) != '\\' ? 0 : inside;
            } else if (c == '\'' || c == '"') {
                inside = c;
            } else if (depth == 0 && (";,)}]\r\n".indexOf(c) >= 0 || text.startsWith("//", i))) {
                return i;
            } else {
                depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            }
        }
        return end;
    }

    /** {@code [# th:each="…"]} and {@code [/]} are a {@code th:block} in the textual syntax. */
    private void block(int bracket, boolean commented) {
        int close = closing(text, bracket + 2, end, "]");
        if (close < 0) {
            copy(bracket + 1);
            return;
        }
        boolean natural = commented && text.startsWith("*/", close + 1);
        copy(natural ? bracket - 2 : bracket);
        at = natural ? close + 3 : close + 1;
        if (text.charAt(bracket + 1) == '/') {
            Map.Entry<String, Scope> block = open.poll();
            if (block != null) {
                out.append(block.getKey());
                scope = block.getValue();
            }
            return;
        }
        String attributes = text.substring(bracket + 2, close).replaceFirst("^th:block", "");
        boolean standalone = attributes.endsWith("/");
        Element parsed = new Document(".html", "<th:block " + attributes + ">")
                .elements()
                .findFirst()
                .orElseThrow();
        Element element = new Element(document, parsed.name, bracket);
        element.end = bracket;
        parsed.attributes.forEach(one ->
                element.attributes.add(new Attribute(document, bracket, " ", one.name(), one.source(), one.value())));
        if (standalone) {
            out.append(Elements.write(List.of(element), scope));
            return;
        }
        Blocks blocks = new Blocks(element, scope, out, text.substring(at, end));
        blocks.openAll();
        element.attributes.stream()
                .filter(one -> !one.key().matches("th:(each|if|unless|with|object|switch|case)"))
                .forEach(one -> out.append(scope.conversion.mark(one, "In text, write the tag for this by hand.")));
        out.append(blocks.opening());
        open.push(Map.entry(blocks.closing(), scope));
        scope = blocks.scope();
    }
}
