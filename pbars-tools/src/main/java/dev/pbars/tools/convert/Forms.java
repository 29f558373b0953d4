package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Value.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.thymeleaf.standard.expression.IStandardVariableExpression;

/** Translates {@code th:field}, {@code th:errors} and {@code #fields} to the pipes {@code Bind} and {@code Field}. */
final class Forms {
    private Forms() {}

    /** The path from the model for an attribute such as {@code th:field="*{name}"}. */
    static Value path(Attribute attribute, Scope scope) {
        Expressions expressions = new Expressions(scope, attribute.document());
        if (!(expressions.parse(attribute.value()) instanceof IStandardVariableExpression variable)) {
            throw new Unconvertible("This is no path. Write the field's, as {{'owner.name' | Bind}}.");
        }
        Value text = expressions.text(variable.getExpression().strip());
        boolean ofForm = variable.getUseSelectionAsRoot() && (scope.selected != null || scope.target.isCalled);
        return ofForm ? path(text, scope) : whole(text);
    }

    /** The path from the model for a field of the current form. */
    static Value path(Value field, Scope scope) {
        String literal = field.literal();
        if (literal != null && literal.matches("[$*]\\{.*}")) {
            Value inner = Value.text(literal.substring(2, literal.length() - 1));
            return literal.startsWith("$") ? whole(inner) : path(inner, scope);
        }
        return whole(Operators.join(
                scope.form(), Value.text("."), field.optional(false).nullable(false)));
    }

    /** Thymeleaf has words for all of a form's errors and for its own. */
    private static Value whole(Value path) {
        List<Value> parts = new ArrayList<>(path.parts().isEmpty() ? List.of(path) : path.parts());
        String last = parts.get(parts.size() - 1).literal();
        if (last == null) {
            return path;
        }
        parts.set(
                parts.size() - 1,
                Value.text(last.replaceFirst("\\.all$", ".*")
                        .replaceFirst("\\.global$", "")
                        .replace("'", "")));
        return Operators.join(parts.toArray(Value[]::new));
    }

    static Value field(Value path, String property, Kind kind) {
        return path.pipe("Field", Kind.OBJECT)
                .property(property, false)
                .as(kind)
                .nullable(false);
    }

    static Value hasErrors(Value path) {
        return field(path, "invalid", Kind.BOOLEAN);
    }

    private static Value errors(Value path) {
        return field(path, "errors", Kind.OBJECT).typed(ResolvableType.forClassWithGenerics(List.class, String.class));
    }

    /** The body of an element with {@code th:errors}. */
    static String listErrors(Value path) {
        return Tags.tag("#each " + errors(path).code()) + Tags.tag("this") + Tags.tag("#unless @last") + "<br />"
                + Tags.tag("/unless") + Tags.tag("/each");
    }

    /** A method of {@code #fields} or {@code #ids}. */
    static @Nullable Value call(String signature, Value first, Scope scope) {
        return switch (signature) {
            case "hasErrors/1" -> hasErrors(path(first, scope));
            case "hasErrors/0", "hasAnyErrors/0" -> hasErrors(path(Value.text("*"), scope));
            case "hasGlobalErrors/0" -> hasErrors(scope.form());
            case "errors/1" -> errors(path(first, scope));
            case "errors/0", "allErrors/0" -> errors(path(Value.text("*"), scope));
            case "globalErrors/0" -> errors(scope.form());
            case "prev/1" -> Operators.join(first, field(path(first, scope), "boxes", Kind.WHOLE));
            case "next/1" ->
                Operators.join(
                        first,
                        Operators.arithmetic(field(path(first, scope), "boxes", Kind.WHOLE), "+", Value.whole(1)));
            default -> null;
        };
    }
}
