package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.core.ResolvableType;

/** What all calls of a template have in common for each name that it reads. One pass sees them, and the next relies on it. */
final class CallerTypes {
    private record Shape(Kind kind, boolean isNullable, boolean isOptional, ResolvableType type) {
        Shape or(Shape other) {
            boolean texts = isText() && other.isText();
            Kind common = kind == other.kind || other.kind == Kind.NULL
                    ? kind
                    : kind == Kind.NULL ? other.kind : texts ? Kind.TEXT : Kind.UNKNOWN;
            boolean sameType = type.toString().equals(other.type.toString());
            return new Shape(
                    common,
                    isNullable || other.isNullable,
                    isOptional || other.isOptional,
                    sameType ? type : ResolvableType.NONE);
        }

        private boolean isText() {
            return kind == Kind.TEXT || kind == Kind.WORDS;
        }
    }

    /** By the names of the template and of the variable. */
    private Map<List<String>, Shape> known = Map.of();

    private final Map<List<String>, Shape> seen = new HashMap<>();

    /** The templates that call themselves, at which point not all of their names are known. */
    private final Set<String> recursive = new HashSet<>();

    void see(Target callee, String name, Value value) {
        String literal = value.literal();
        Kind kind = literal != null && Operators.isWords(literal) ? Kind.WORDS : value.kind();
        Shape shape = new Shape(kind, value.isNullable(), value.isOptional(), value.type());
        seen.merge(List.of(callee.name, name), shape, Shape::or);
    }

    void seeRecursion(Target callee) {
        recursive.add(callee.name);
    }

    /** Ends a pass, and says whether the next would know more. A pass that changed which files there are counts for nothing. */
    boolean endPass(boolean counts) {
        seen.keySet().removeIf(key -> !counts || recursive.contains(key.get(0)));
        boolean changed = !described(seen).equals(described(known));
        known = Map.copyOf(seen);
        seen.clear();
        recursive.clear();
        return changed;
    }

    private static Map<List<String>, String> described(Map<List<String>, Shape> shapes) {
        Map<List<String>, String> texts = new HashMap<>();
        shapes.forEach((key, shape) -> texts.put(key, shape.toString()));
        return texts;
    }

    /** A name that the template reads and does not define. */
    Value variable(Target callee, String name) {
        Shape shape = known.get(List.of(callee.name, name));
        if (shape == null) {
            return Value.unknown(name).optional(true);
        }
        return Value.unknown(name)
                .typed(shape.type())
                .as(shape.kind() == Kind.NULL ? Kind.UNKNOWN : shape.kind())
                .nullable(shape.isNullable())
                .optional(shape.isOptional());
    }
}
