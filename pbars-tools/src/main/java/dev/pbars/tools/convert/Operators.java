package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Thymeleaf's operators, each in the plainest form that means the same for what is known of its operands. */
final class Operators {
    private static final Map<String, String> OPPOSITES = Map.of("==", "!=", "!=", "==", "in", "not in", "not in", "in");

    private Operators() {}

    static Value binary(Value left, String sign, Value right, int precedence, Kind kind) {
        int leftNeeds = precedence == Value.COMPARISON ? precedence + 1 : precedence;
        return Value.of(left.operand(leftNeeds) + " " + sign + " " + right.operand(precedence + 1), precedence, kind)
                .testing(left, sign, right);
    }

    static Value compare(Value left, String sign, Value right) {
        return binary(left, sign, right, Value.COMPARISON, Kind.BOOLEAN);
    }

    static Value and(Value left, Value right) {
        return binary(tested(left), "and", tested(right), Value.AND, Kind.BOOLEAN);
    }

    static Value or(Value left, Value right) {
        return binary(tested(left), "or", tested(right), Value.OR, Kind.BOOLEAN);
    }

    static Value not(Value value) {
        Value.Test test = value.test();
        String opposite = test == null ? null : OPPOSITES.get(test.sign());
        if (test != null && opposite != null) {
            return compare(test.left(), opposite, test.right());
        } else if (test != null
                && test.sign().equals("not")
                && test.left().kind() == Kind.BOOLEAN
                && !test.left().isNullable()) {
            return test.left();
        }
        return Value.of("not " + value.operand(Value.ATOM), Value.NOT, Kind.BOOLEAN)
                .testing(value, "not", value);
    }

    /** The plainest form for a place that asks only whether it is true. */
    static Value tested(Value condition) {
        Value.Test outer = condition.test();
        Value.Test inner =
                outer != null && outer.sign().equals("not") ? outer.left().test() : null;
        return inner != null && inner.sign().equals("not") ? tested(inner.left()) : condition;
    }

    static Value isPresent(Value value) {
        return compare(value, "!=", Value.NULL);
    }

    /** Thymeleaf's rule of truth. */
    static Value truth(Value value) {
        return switch (value.kind()) {
            case BOOLEAN, WHOLE, NUMBER, WORDS, NULL -> value;
            case OBJECT -> isPresent(value);
            default -> value.pipe("IsTrue", Kind.BOOLEAN).nullable(false).testing(value, Value.Test.TRUTH, value);
        };
    }

    /** Whether both engines take this text as true. */
    static boolean isWords(String text) {
        return !text.strip().matches("(?i)|false|off|no");
    }

    /** For an element's text, where PBars too prints an application's own class by its {@code toString()}. */
    static Value inText(Value value) {
        return ModelTypes.isPlainObject(value.type()) ? value.as(Kind.TEXT) : value;
    }

    /** So that it prints as its {@code toString()} does. */
    static Value printable(Value value) {
        return printsAsInJava(value) ? value : string(value);
    }

    static boolean printsAsInJava(Value value) {
        return value.isText()
                || value.kind() == Kind.BOOLEAN
                || value.kind() == Kind.WHOLE
                || value.kind() == Kind.SPELLED;
    }

    static Value string(Value value) {
        return value.isText() || value.kind() == Kind.NULL ? value : value.pipe("ToString", Kind.TEXT);
    }

    static Value coalesce(Value value, Value fallback) {
        Value.Fragment first = value.fragment();
        Value.Fragment second = fallback.fragment();
        if (first != null && second != null) {
            return Value.fragment((scope, contentsOnly) -> {
                String found = first.write(scope, contentsOnly);
                return found != null ? found : second.write(scope, contentsOnly);
            });
        } else if (fallback.mayBe(Kind.NOTHING) || fallback.mayBe(Kind.FRAGMENT)) {
            return choose(isPresent(value), value.optional(false), fallback);
        } else if (value.kind() == Kind.FRAGMENT) {
            return value;
        }
        String code = value.optional(false).operand(Value.OR) + " ?? "
                + fallback.orNull().operand(Value.COALESCE);
        return Value.of(code, Value.COALESCE, common(value, fallback)).nullable(fallback.isNullable());
    }

    /** The condition is already one by PBars' rule. */
    static Value choose(Value condition, Value then, Value otherwise) {
        String code = Value.lenient(tested(condition).operand(Value.OR)) + " ? " + then.operand(Value.OR) + " : "
                + otherwise.operand(Value.CHOICE);
        return Value.of(code, Value.CHOICE, common(then, otherwise))
                .nullable(then.isNullable() || otherwise.isNullable())
                .made(List.of(), new Value.Choice(condition, then, otherwise));
    }

    private static Kind common(Value a, Value b) {
        if (a.mayBe(Kind.NOTHING) || a.mayBe(Kind.FRAGMENT) || b.mayBe(Kind.NOTHING) || b.mayBe(Kind.FRAGMENT)) {
            return Kind.UNKNOWN;
        } else if (a.kind() == Kind.NULL && b.kind() == Kind.NULL) {
            return Kind.UNKNOWN;
        } else if (a.kind() == b.kind() || b.kind() == Kind.NULL) {
            return a.kind();
        }
        return a.kind() == Kind.NULL ? b.kind() : a.isText() && b.isText() ? Kind.TEXT : Kind.UNKNOWN;
    }

    /** Joins text as Java does, which writes "null" for null. */
    static Value join(Value... values) {
        List<Value> parts = new ArrayList<>();
        for (Value value : values) {
            for (Value part : value.parts().isEmpty() ? List.of(value) : value.parts()) {
                Value piece = joinable(part);
                String last =
                        parts.isEmpty() ? null : parts.get(parts.size() - 1).literal();
                if (last != null && piece.literal() != null) {
                    parts.set(parts.size() - 1, Value.text(last + piece.literal()));
                } else if (!"".equals(piece.literal())) {
                    parts.add(piece);
                }
            }
        }
        if (parts.size() <= 1) {
            return parts.isEmpty() ? Value.text("") : string(parts.get(0));
        }
        String code = parts.stream().map(part -> part.operand(Value.PRODUCT)).collect(Collectors.joining(" + "));
        boolean startsAsText = parts.get(0).isText() || parts.get(1).isText();
        return Value.of(startsAsText ? code : "'' + " + code, Value.SUM, Kind.TEXT)
                .made(parts, null);
    }

    private static Value joinable(Value value) {
        Value.Choice choice = value.choice();
        if (choice != null) {
            return choose(choice.condition(), joinable(choice.then()), joinable(choice.otherwise()));
        } else if (value.kind() == Kind.NULL
                || (value.kind() == Kind.WHOLE && value.code().matches("\\d+"))) {
            return Value.text(value.code());
        } else if (!value.isNullable()) {
            return printable(value);
        }
        Value spelled = coalesce(value, Value.text("null"));
        if (printsAsInJava(value)) {
            return value.isText() ? spelled : spelled.as(Kind.SPELLED);
        }
        return value.isOptional()
                ? string(spelled)
                : value.pipe("ToString", Kind.TEXT, Value.text("null")).nullable(false);
    }

    /** An operand that is missing is an error in both engines. */
    static Value arithmetic(Value left, String sign, Value right) {
        if (sign.equals("+") && (left.isText() || right.isText())) {
            return join(left, right);
        } else if (sign.equals("+") && left.kind() == Kind.UNKNOWN && right.kind() == Kind.UNKNOWN) {
            // These may be numbers to add or texts to join.
            UnaryOperator<Value> spelled = value -> value.isNullable() ? coalesce(value, Value.text("null")) : value;
            return binary(spelled.apply(left), sign, spelled.apply(right), Value.SUM, Kind.UNKNOWN);
        }
        boolean whole = left.kind() == Kind.WHOLE && right.kind() == Kind.WHOLE && !sign.equals("/");
        Kind kind = whole
                ? Kind.WHOLE
                : sign.equals("+") && !(left.isNumber() && right.isNumber()) ? Kind.UNKNOWN : Kind.NUMBER;
        int precedence = sign.equals("+") || sign.equals("-") ? Value.SUM : Value.PRODUCT;
        return binary(left.optional(false), sign, right.optional(false), precedence, kind);
    }

    static Value negate(Value value) {
        return Value.of(
                "-" + value.optional(false).operand(Value.ATOM),
                Value.SIGN,
                value.isNumber() ? value.kind() : Kind.NUMBER);
    }

    /** Outside {@code ${}}, text that spells a number equals that number. */
    static Value looselyEqual(Value left, Value right, boolean equal) {
        for (List<Value> pair : List.of(List.of(left, right), List.of(right, left))) {
            Value data = pair.get(0);
            String constant = Objects.requireNonNullElse(
                    pair.get(1).literal(), pair.get(1).code());
            if (constant.matches("-?(0|[1-9]\\d*)") && data.literal() == null) {
                Value number = Value.of(constant, Value.SIGN, Kind.WHOLE);
                return data.isNumber()
                        ? compare(data, equal ? "==" : "!=", number)
                        : compare(data, equal ? "in" : "not in", list(List.of(number, Value.text(constant))));
            }
        }
        return compare(left, equal ? "==" : "!=", right);
    }

    /** Inside {@code ${}} null is less than anything else. In PBars it has no order. */
    static Value order(Value left, String sign, Value right) {
        boolean less = sign.startsWith("<");
        Value lower = less ? left : right;
        Value higher = less ? right : left;
        if (!lower.isNullable()) {
            return compare(left, sign, right);
        } else if (!higher.isNullable()) {
            return not(compare(left, (less ? ">" : "<") + (sign.endsWith("=") ? "" : "="), right));
        }
        Value isNull = compare(lower, "==", Value.NULL);
        return or(compare(left, sign, right), sign.endsWith("=") ? isNull : and(isNull, isPresent(higher)));
    }

    /** A missing name in a list is an error even in a condition. */
    static Value list(List<Value> items) {
        String code = items.stream()
                .map(item -> Value.strict(item.operand(Value.CHOICE)))
                .collect(Collectors.joining(", "));
        return Value.of("[" + code + (items.size() == 1 ? ",]" : "]"), Value.ATOM, Kind.OBJECT);
    }

    static Value map(Map<String, Value> entries) {
        String code = entries.entrySet().stream()
                .map(entry -> (Value.isName(entry.getKey())
                                ? entry.getKey()
                                : Value.text(entry.getKey()).code()) + ": "
                        + Value.strict(entry.getValue().operand(Value.CHOICE)))
                .collect(Collectors.joining(", "));
        return Value.of("{" + code + "}", Value.ATOM, Kind.OBJECT);
    }
}
