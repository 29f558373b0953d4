package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Value.Kind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.processor.StandardConditionalFixedValueTagProcessor;
import org.thymeleaf.standard.processor.StandardNonRemovableAttributeTagProcessor;

/** The start tag of one element, after the processors that set attributes. */
final class StartTag {
    private static final Set<String> BOOLEAN = Set.of(StandardConditionalFixedValueTagProcessor.ATTR_NAMES);

    /** Thymeleaf writes these even when they are empty. */
    private static final Set<String> KEPT = Stream.concat(
                    Stream.of(StandardNonRemovableAttributeTagProcessor.ATTR_NAMES),
                    Stream.of("href", "src", "action", "value"))
            .map(name -> "th:" + name)
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> STRUCTURAL =
            Set.of(("each if unless switch case object with text utext inline insert "
                            + "replace include substituteby fragment ref remove errors assert")
                    .split(" "));
    private static final List<String> ORDER = List.of(
            "th:attr",
            "th:attrprepend",
            "th:attrappend",
            "",
            "th:classappend",
            "th:styleappend",
            "th:field",
            "th:errorclass");
    private static final Map<String, List<String>> RENAMED = Map.of(
            "alt-title", List.of("alt", "title"),
            "lang-xmllang", List.of("lang", "xml:lang"),
            "xmllang", List.of("xml:lang"),
            "xmlbase", List.of("xml:base"),
            "xmlspace", List.of("xml:space"));

    /** One attribute of the result. It stands where {@code origin} stood. */
    private record Slot(
            String name,
            Attribute origin,
            Value value,
            boolean keptEmpty,
            @Nullable Attribute prototype) {}

    private final Element element;
    private final Scope scope;
    private final StringBuilder marks;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private @Nullable Value field;
    private String bindArguments = "";
    private String firstChild = "";

    /** {@code marks} takes the comments for what cannot be converted, which cannot stand inside the tag. */
    StartTag(Element element, Scope scope, StringBuilder marks) {
        this.element = element;
        this.scope = scope;
        this.marks = marks;
    }

    /** All of it but its closing bracket. */
    String write() {
        element.attributes.stream()
                .filter(StartTag::setsAttributes)
                .sorted(Comparator.comparingInt(
                        attribute -> ORDER.indexOf(ORDER.contains(attribute.key()) ? attribute.key() : "")))
                .forEach(attribute -> scope.conversion.attempt(attribute, marks, "", () -> {
                    apply(attribute);
                    return "";
                }));
        Map<Slot, String> written = new LinkedHashMap<>();
        for (Slot slot : slots.values()) {
            Attribute prototype = slot.prototype();
            String fallback = prototype == null ? "" : prototype.space() + prototype.source();
            written.put(
                    slot, scope.conversion.attempt(slot.origin(), marks, fallback, () -> write(slot, slot.value())));
        }
        StringBuilder tag = new StringBuilder();
        for (Attribute attribute : element.attributes) {
            written.forEach((slot, text) -> tag.append(slot.origin().equals(attribute) ? text : ""));
            String key = attribute.key();
            Value path = field;
            if (key.equals("th:field") && path != null) {
                tag.append(scope.conversion.attempt(
                        attribute,
                        marks,
                        "",
                        () -> attribute.space()
                                + Tags.tag(path.pipe("Bind" + bindArguments, Kind.UNKNOWN)
                                        .code())));
            } else if (!attribute.isOfKnownDialect()
                    && !setsAttributes(attribute)
                    && !slots.containsKey(key)
                    && !key.matches("xmlns:(th|sec|layout)")) {
                tag.append(attribute.space()).append(attribute.source());
            }
        }
        // The first attribute that stays moves up to where the first one stood.
        String first =
                element.attributes.isEmpty() ? "" : element.attributes.get(0).space();
        return "<" + element.name + tag.toString().replaceFirst("^\\s+", Matcher.quoteReplacement(first));
    }

    /** What must follow the tag, once that is written. */
    String firstChild() {
        return firstChild;
    }

    private static boolean setsAttributes(Attribute attribute) {
        String key = attribute.key();
        return key.startsWith("th:") ? !STRUCTURAL.contains(key.substring(3)) : key.startsWith("hx:");
    }

    private void apply(Attribute attribute) {
        String key = attribute.key();
        String name = key.substring(3);
        Expressions expressions = new Expressions(scope, attribute.document());
        switch (key) {
            case "th:attr", "th:attrprepend", "th:attrappend" -> {
                for (Assignation assignment : expressions.assignments(attribute.value())) {
                    String target = expressions.name(assignment.getLeft());
                    Value value = expressions.translate(assignment.getRight());
                    if (key.equals("th:attr")) {
                        set(target, attribute, value);
                    } else {
                        extend(target, attribute, value, key.equals("th:attrappend"), "");
                    }
                }
            }
            case "th:classappend", "th:styleappend" ->
                extend(name.substring(0, 5), attribute, expressions.value(attribute.value()), true, " ");
            case "th:field" -> field = Forms.path(attribute, scope);
            case "th:errorclass" -> errorClass(attribute, expressions.value(attribute.value()));
            case "th:method" -> method(attribute, expressions.value(attribute.value()));
            case "hx:vals" -> throw new Unconvertible("Write the JSON in hx-vals, as hx-vals='{\"id\": {{id}} }'.");
            default -> {
                Value value = name.startsWith("on") && !Expressions.isExpression(attribute.value())
                        ? Inlining.handler(attribute, scope)
                        : expressions.value(attribute.value());
                String spelled = attribute.name().substring(attribute.name().length() - name.length());
                RENAMED.getOrDefault(name, List.of(key.startsWith("hx:") ? "hx-" + name : spelled))
                        .forEach(target -> set(target, attribute, value));
            }
        }
    }

    private void set(String name, Attribute origin, Value value) {
        String key = name.toLowerCase(Locale.ROOT);
        Value chosen =
                BOOLEAN.contains(key) ? Operators.choose(Operators.truth(value), Value.text(key), Value.NULL) : value;
        slots.put(key, new Slot(name, origin, chosen, KEPT.contains(origin.key()), element.get(key)));
    }

    /** A browser knows only get and post, so Thymeleaf posts the others with their name in a field. */
    private void method(Attribute attribute, Value method) {
        set("method", attribute, element.is("form") ? posted(method) : method);
        firstChild = Tags.branches(
                method,
                one -> element.is("form") && isHiddenMethod(one)
                        ? "<input type=\"hidden\" name=\"_method\" value=\"" + Tags.print(one, true) + "\">"
                        : "");
    }

    private static Value posted(Value method) {
        Value.Choice choice = method.choice();
        if (choice != null) {
            return Operators.choose(choice.condition(), posted(choice.then()), posted(choice.otherwise()));
        }
        return isHiddenMethod(method) ? Value.text("post") : method;
    }

    private static boolean isHiddenMethod(Value method) {
        String literal = method.literal();
        return literal != null && !literal.matches("(?i)|get|post");
    }

    private @Nullable Value current(String key) {
        Slot slot = slots.get(key);
        Attribute plain = element.get(key);
        return slot != null ? slot.value() : plain == null ? null : Value.text(plain.value());
    }

    private void extend(String name, Attribute origin, Value given, boolean atEnd, String separator) {
        String key = name.toLowerCase(Locale.ROOT);
        Value before = current(key);
        Value added = withoutNothing(given);
        Value result;
        if (before == null) {
            result = added;
        } else if (before.isNeverEmpty()) {
            Value piece = unlessEmpty(added, separator);
            result = atEnd ? Operators.join(before, piece) : Operators.join(piece, before);
        } else {
            List<Value> both =
                    List.of(Operators.string(atEnd ? before : added), Operators.string(atEnd ? added : before));
            result =
                    Operators.list(both).pipe("Where this", Kind.OBJECT).pipe("Join", Kind.TEXT, Value.text(separator));
        }
        Attribute plain = element.get(key);
        Slot slot = slots.get(key);
        Attribute place = slot != null ? slot.origin() : origin;
        slots.put(key, new Slot(name, place, result, slot != null ? slot.keptEmpty() : plain != null, plain));
    }

    private static Value withoutNothing(Value value) {
        Value.Choice choice = value.choice();
        if (choice != null) {
            return Operators.choose(
                    choice.condition(), withoutNothing(choice.then()), withoutNothing(choice.otherwise()));
        }
        return value.kind() == Kind.NOTHING ? Value.NULL : value;
    }

    private static Value unlessEmpty(Value value, String separator) {
        Value.Choice choice = value.choice();
        Value empty = Value.text("");
        if (value.kind() == Kind.NULL || "".equals(value.literal())) {
            return empty;
        } else if (choice != null) {
            return Operators.choose(
                    choice.condition(),
                    unlessEmpty(choice.then(), separator),
                    unlessEmpty(choice.otherwise(), separator));
        }
        Value joined =
                Operators.join(Value.text(separator), value.optional(false).nullable(false));
        return value.isNeverEmpty() ? joined : Operators.choose(Operators.string(value), joined, empty);
    }

    private void errorClass(Attribute attribute, Value classes) {
        Value name = current("name");
        if (field != null) {
            bindArguments = " invalidClass=" + classes.argument();
        } else if (element.get("th:errors") != null) {
            extend("class", attribute, classes, true, " ");
        } else if (name != null) {
            Value invalid = Forms.hasErrors(Forms.path(name, scope));
            extend("class", attribute, Operators.choose(invalid, classes, Value.NULL), true, " ");
        } else {
            throw new Unconvertible(
                    "Nothing names the field. Write {{#if ('owner.name' | Field).invalid}} around the class.");
        }
    }

    private String write(Slot slot, Value value) {
        Value.Choice choice = value.choice();
        Attribute prototype = slot.prototype();
        if (value.kind() == Kind.NOTHING) {
            return prototype == null ? "" : slot.origin().space() + prototype.source();
        } else if (choice != null && (value.mayBe(Kind.NOTHING) || !(slot.keptEmpty() || value.isNeverEmpty()))) {
            return Tags.when(choice.condition(), write(slot, choice.then()), write(slot, choice.otherwise()));
        } else if (slot.keptEmpty() || value.isNeverEmpty()) {
            return whole(slot, value);
        } else if (value.kind() == Kind.NULL || value.literal() != null) {
            return "";
        }
        return Tags.when(Operators.string(value), whole(slot, value.optional(false)), "");
    }

    private String whole(Slot slot, Value value) {
        String name = slot.name().toLowerCase(Locale.ROOT);
        boolean boundChoice = name.equals("value")
                && value.choice() == null
                && (field != null || (element.is("option") && scope.inBoundSelect));
        // Bind compares a choice's value with the field's, and reads it best in the machine form.
        String text = AttributeValues.write(
                element,
                name,
                boundChoice && !value.isText() && value.kind() != Kind.NULL ? value.as(Kind.TEXT) : value,
                scope);
        return (slot.origin().space().isEmpty() ? " " : slot.origin().space()) + slot.name() + "=\"" + text + "\"";
    }
}
