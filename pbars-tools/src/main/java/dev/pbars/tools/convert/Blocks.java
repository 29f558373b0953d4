package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Value.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.Each;

/** The PBars blocks that stand around one element for its loops, conditions and names, in Thymeleaf's order of precedence. */
final class Blocks {
    /** Thymeleaf repeats the white space before these elements, and before no others. */
    private static final Set<String> REPEATS_SPACE =
            Set.of(("address article aside audio blockquote canvas dd div dl dt "
                            + "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main nav noscript ol "
                            + "option output p pre section table tbody tr td th tfoot thead ul video")
                    .split(" "));

    private static final Pattern CALL = Pattern.compile("th[:-](insert|replace|include)");

    private static final Pattern ITEM_NAME = Pattern.compile("^\\s*(\\w+)");
    private static final Pattern ASSIGNED_NAME = Pattern.compile("(?:^|,)\\s*(\\w+)\\s*=(?!=)");

    private final Element element;
    private final StringBuilder marks;

    /** The source that the blocks will enclose. */
    private final String content;

    private final List<String> opening = new ArrayList<>();
    private final Deque<String> closing = new ArrayDeque<>();
    private Scope scope;
    private boolean repeats;

    /** Where the tag of the loop is in {@code opening}. */
    private int loop;

    Blocks(Element element, Scope scope, StringBuilder marks, String content) {
        this.element = element;
        this.scope = scope;
        this.marks = marks;
        this.content = content;
    }

    /** The name of a loop's item, or the names of a {@code th:with}. */
    static List<String> namesGivenBy(Attribute attribute) {
        Pattern name = attribute.key().equals("th:each")
                ? ITEM_NAME
                : attribute.key().equals("th:with") ? ASSIGNED_NAME : null;
        return name == null
                ? List.of()
                : name.matcher(attribute.value())
                        .results()
                        .map(found -> found.group(1))
                        .toList();
    }

    Scope scope() {
        return scope;
    }

    String opening() {
        return String.join("", opening);
    }

    String closing() {
        return String.join("", closing);
    }

    void open(String start, String end) {
        opening.add(start);
        closing.push(end);
    }

    /** Puts each tag on a line of its own, where the element has its own lines and no white space would be added by it. */
    String around(String body) {
        String indent = element.document.indentAt(element.start);
        boolean repeatsSpace = repeats
                && REPEATS_SPACE.contains(element.name.toLowerCase(Locale.ROOT))
                && element.start > 0
                && Character.isWhitespace(element.document.source.charAt(element.start - 1));
        boolean ownLines = indent != null
                && element.document.endsLine(element.end)
                && !scope.keepsSpace
                && (repeats ? repeatsSpace : body.contains("\n"))
                && !element.is("th:block")
                && !element.endTag.isEmpty();
        if (repeatsSpace && !ownLines) {
            opening.set(loop, opening.get(loop) + Tags.tag("#unless @first") + " " + Tags.tag("/unless"));
        }
        if (repeats && element.is("th:block") && body.matches("(?s)[ \\t]*\\r?\\n.*\\S")) {
            // Alone on its line, the loop's tag would take the only white space between the items with it.
            opening.add(Tags.KEEPS_LINE_BREAK);
        }
        String gap = ownLines ? element.document.newline + indent : "";
        return Stream.of(opening, List.of(body), closing)
                .flatMap(Collection::stream)
                .filter(piece -> !piece.isEmpty())
                .collect(Collectors.joining(gap));
    }

    /** Other dialects come before the standard one. What cannot be converted stays hidden, since it may be a guard. */
    void openGuards() {
        for (Attribute attribute : element.attributes) {
            String key = attribute.key();
            if (key.matches("sec:authorize(-url|-expr)?")) {
                condition(attribute, () -> Security.condition(attribute, scope));
            } else if (key.startsWith("shiro:") || (key.startsWith("sec:") && !key.equals("sec:authentication"))) {
                condition(attribute, () -> {
                    throw new Unconvertible(
                            "This dialect has no counterpart. Put the test in the {{#if false}} that follows.");
                });
            } else if (scope.conversion.isOfCustomDialect(attribute)) {
                marks.append(scope.conversion.mark(
                        attribute, "This dialect has no counterpart. Write a component or a pipe."));
            }
        }
    }

    void openAll() {
        on("th:each", this::each);
        on("th:switch", attribute -> {
            Value value = attempt(attribute, Value.NULL, () -> checked(Expressions.of(attribute, scope)));
            scope = scope.copy();
            if (value.precedence() < Value.ATOM || content.contains("each")) {
                let("switched", value);
                value = scope.variable("switched");
            }
            scope.choosing = new Scope.Switch(value, new ArrayList<>());
        });
        on("th:case", attribute -> condition(attribute, () -> matches(attribute)));
        on("th:if", attribute -> condition(attribute, () -> test(attribute, scope)));
        on("th:unless", attribute -> condition(attribute, () -> test(attribute, scope)));
        on("th:object", this::object);
        on("th:with", this::with);
    }

    private void on(String key, Consumer<Attribute> process) {
        element.attributes.stream()
                .filter(attribute -> attribute.key().equals(key))
                .forEach(process);
    }

    private <T> T attempt(Attribute attribute, T fallback, Supplier<T> work) {
        return scope.conversion.attempt(attribute, marks, fallback, work);
    }

    /** Fails now if no tag could hold it. */
    static Value checked(Value value) {
        Tags.tag(value.code());
        return value;
    }

    /** The condition of a {@code th:if} or a {@code th:unless}. */
    static Value test(Attribute attribute, Scope scope) {
        Value truth = Operators.truth(Expressions.of(attribute, scope));
        return attribute.key().equals("th:if") ? truth : Operators.not(truth);
    }

    private void condition(Attribute attribute, Supplier<Value> test) {
        Value condition = attempt(attribute, Value.FALSE, () -> checked(test.get()));
        open(Tags.ifTag(condition), Tags.tag("/if"));
        scope = scope.given(condition);
    }

    /** A case may stand at any depth and among other content, so each gets its own test. */
    private Value matches(Attribute attribute) {
        Scope.Switch choosing = scope.choosing;
        if (choosing == null || repeats) {
            throw new Unconvertible("This case is not directly in its switch. Write the comparison in {{#if}}.");
        }
        boolean isDefault = attribute.value().strip().equals("*");
        Value own = isDefault ? choosing.value() : Expressions.of(attribute, scope);
        Value test = isDefault ? null : Operators.looselyEqual(choosing.value(), own, true);
        for (Value earlier : choosing.earlier()) {
            if (isDefault
                    || !isConstant(own)
                    || !isConstant(earlier)
                    || earlier.code().equals(own.code())) {
                Value missed = Operators.looselyEqual(choosing.value(), earlier, false);
                test = test == null ? missed : Operators.and(test, missed);
            }
        }
        choosing.earlier().add(own);
        return test == null ? Value.TRUE : test;
    }

    private static boolean isConstant(Value value) {
        return value.literal() != null || value.code().matches("\\d+|true|false");
    }

    private void each(Attribute attribute) {
        repeats = true;
        Scope outer = scope;
        String name = attribute.value().strip().split("[\\s,:]", 2)[0];
        String tag = attempt(attribute, "", () -> {
            Expressions expressions = new Expressions(outer, attribute.document());
            Each each = expressions.each(attribute.value());
            if (!Value.isName(name)) {
                throw new Unconvertible("'" + name + "' cannot be a name in PBars. Rename it.");
            }
            Value items = expressions.translate(each.getIterable());
            ResolvableType type = ModelTypes.ofItem(items.type());
            String status = each.hasStatusVar() ? expressions.name(each.getStatusVar()) : name + "Stat";
            boolean entries = Map.class.isAssignableFrom(items.type().toClass())
                    || (type.resolve() == null
                            && !items.code().endsWith("| Entries")
                            && isRead(name + "\\??\\.(key|value|getKey|getValue)\\b"));
            String start = Tags.tag("#each "
                    + Value.lenient((entries ? items.pipe("Entries", Kind.OBJECT) : items).code()) + " as " + name);
            Value counted = items;
            if (isRead(status + "\\.(size|getSize)\\b") || isReadByCallee(status + "\\b")) {
                let(name + "Items", items);
                counted = scope.variable(name + "Items");
            }
            Value item = Value.unknown(name);
            scope = scope.inLoop(name, type.resolve() == null ? item : item.typed(type), status, counted);
            return isReadByCallee(status + "\\b") ? start + Tags.let(status, scope.variable(status)) : start;
        });
        if (tag.isEmpty()) {
            scope = outer.inLoop(name, Value.unknown(name), name + "Stat", Value.NULL);
            tag = Tags.tag("#each []" + (Value.isName(name) ? " as " + name : ""));
        }
        loop = opening.size();
        open(tag, Tags.tag("/each"));
    }

    private boolean isRead(String regex) {
        return Pattern.compile("\\b" + regex).matcher(content).find() || isReadByCallee(regex);
    }

    private boolean isReadByCallee(String regex) {
        return CALL.matcher(content).find() && scope.conversion.anyFragmentHas(Pattern.compile("\\b" + regex));
    }

    private void object(Attribute attribute) {
        String text = attribute.value().strip();
        Matcher path = Pattern.compile("\\$\\{\\s*((\\w+)[\\w.]*)\\s*}").matcher(text);
        Value form = path.matches() ? Value.text(path.group(1)) : null;
        Matcher named = Pattern.compile("\\$\\{__(.*)__}").matcher(text);
        if (named.matches()) {
            Value name = attempt(
                    attribute,
                    Value.NULL,
                    () -> checked(new Expressions(scope, attribute.document()).value(named.group(1))));
            let(Scope.FORM, name);
            let(Scope.SELECTION, Value.unknown("@root").index(name));
            scope.selected = new Scope.Selected(
                    inner -> Value.unknown(Scope.SELECTION), Value.of(Scope.FORM, Value.ATOM, Kind.TEXT));
            return;
        }
        Value object = attempt(attribute, Value.NULL, () -> checked(Expressions.of(attribute, scope)));
        Scope outer = scope;
        boolean renamed = form != null
                && Pattern.compile("(each|with)\\s*=\\s*[\"']([^\"]*,)?\\s*" + path.group(2) + "\\s*[:=,]")
                        .matcher(content.substring(Math.min(content.length(), content.indexOf('>') + 1)))
                        .find();
        if (form == null || renamed || object.kind() == Kind.NULL) {
            if (form == null && text.matches("\\*\\{[\\w.]+}") && scope.hasForm()) {
                form = Forms.path(attribute, scope);
            }
            let(Scope.SELECTION, object);
            scope.selected = new Scope.Selected(inner -> object.named(Scope.SELECTION), form);
        } else {
            scope = outer.copy();
            scope.selected = new Scope.Selected(inner -> Expressions.of(attribute, inner), form);
        }
    }

    private void with(Attribute attribute) {
        Expressions parser = new Expressions(scope, attribute.document());
        for (Assignation assignment :
                attempt(attribute, List.<Assignation>of(), () -> parser.assignments(attribute.value()))) {
            String name = assignment.getLeft().getStringRepresentation().replace("'", "");
            boolean done = attempt(attribute, false, () -> {
                Value value = parser.in(scope).translate(assignment.getRight());
                if (value.mayBe(Kind.FRAGMENT)) {
                    scope.conversion.markupNames.add(name);
                    enclose(name);
                    open(Fragments.capture(name, Fragments.print(value, scope, false)), "");
                    scope = scope.with(name, Value.unknown(name));
                } else {
                    let(name, value);
                }
                return true;
            });
            if (!done && Value.isName(name)) {
                let(name, Value.NULL);
            }
        }
    }

    void let(String name, Value value) {
        String tag = Tags.let(name, value);
        enclose(name);
        open(tag, "");
        scope = scope.with(name, value.named(name));
    }

    /** A name lasts to the end of its block, so it needs one of its own if something later could read it. */
    private void enclose(String name) {
        String rest = element.document.source.substring(element.end);
        boolean readLater = CALL.matcher(rest).find()
                || Pattern.compile("[$*]\\{[^}]*\\b" + name + "\\b")
                        .matcher(rest)
                        .find()
                || (name.equals(Scope.SELECTION) && rest.contains("*{"))
                || (name.equals("switched") && scope.choosing != null);
        if (readLater && closing.stream().allMatch(String::isEmpty)) {
            open(Tags.ifTag(Value.TRUE), Tags.tag("/if"));
        }
    }
}
