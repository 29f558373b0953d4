package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.Keys;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Sizes;
import dev.pbars.internal.values.Values;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps into a value, by name, index or key. A step from null gives null. */
public record PathSteps(Eval start, Step[] steps) implements Eval {
    /** Longer text is no property's name, and would only be copied and interned. */
    private static final int LONGEST_PROPERTY = 1000;

    /** One step; {@code reading} is there when the key is a literal name. */
    public record Step(Span span, Eval key, @Nullable NameReader reading, Missing missing) implements Stage {
        @Override
        public @Nullable Object apply(@Nullable Object target, Scope scope) {
            if (target == null) {
                return null;
            }
            try {
                if (reading == null) {
                    Values values = scope.values();
                    return byKey(values.adapt(target), values.adapt(Values.captured(key.eval(scope))), values);
                }
                Object value = reading.read(target, scope.values());
                return value != NameReader.ABSENT ? value : absent(target, reading.name(), scope.values());
            } catch (Exception e) {
                throw Render.placed(e, span, "reading " + span.text());
            }
        }

        private @Nullable Object byKey(@Nullable Object target, @Nullable Object found, Values values) {
            if (target == null || found == null) {
                return null;
            }
            values.weigh(found);
            Object value;
            if (target instanceof Map<?, ?> map) {
                value = Values.unwrap(Keys.find(map, found));
            } else if (found instanceof Number number
                    && (target instanceof List<?> || target.getClass().isArray())) {
                Long index = Arithmetic.asLong(number);
                if (index == null || index < 0 || index >= Sizes.sizeOf(target)) {
                    return null;
                }
                value = Values.unwrap(
                        target instanceof List<?> list
                                ? list.get(index.intValue())
                                : Array.get(target, index.intValue()));
            } else {
                value = found instanceof CharSequence name && name.length() <= LONGEST_PROPERTY
                        ? new NameReader(name.toString()).read(target, values)
                        : NameReader.ABSENT;
            }
            return value != NameReader.ABSENT ? value : absent(target, null, values);
        }

        /** A key that came from the data is not named, since no message holds the model's values. */
        private @Nullable Object absent(Object given, @Nullable String name, Values values) {
            Object target = values.adapt(given);
            if (target == null
                    || missing == Missing.IS_NULL
                    || (missing == Missing.TESTED && target instanceof Map<?, ?>)) {
                return null;
            }
            if (target instanceof Map<?, ?> map) {
                List<String> keys = Keys.names(map);
                String suggestion = name == null ? "" : Suggestions.didYouMean(name, keys);
                throw new Fault(
                                Code.UNKNOWN_KEY,
                                "the map has no key " + (name == null ? span.text() : "'" + name + "'")
                                        + (suggestion.isEmpty() ? ". If it is optional, add ?? \"\"." : suggestion)
                                        + (keys.isEmpty() ? "" : " It has: " + Suggestions.list(keys)))
                        .suggest(Objects.requireNonNullElse(name, ""), keys);
            }
            if (name == null) {
                throw new Fault(Code.UNKNOWN_KEY, explainKey(Values.typeOf(target), span));
            }
            throw values.models()
                    .properties(target.getClass())
                    .missing(name, values.budget().readable());
        }
    }

    /** The description of a key that a value of this type cannot have. */
    public static String explainKey(String type, Span key) {
        return type + " has nothing at " + key.text()
                + ". A list or array takes a number, a map a key, and an object the name of a property";
    }

    @Override
    public @Nullable Object eval(Scope scope) {
        Object value = start.eval(scope);
        for (int i = 0; i < steps.length && value != null; i++) {
            value = steps[i].apply(value, scope);
        }
        return value;
    }
}
