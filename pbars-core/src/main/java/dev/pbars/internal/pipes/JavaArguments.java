package dev.pbars.internal.pipes;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.spi.Guarded;
import dev.pbars.internal.values.Coercions;
import dev.pbars.internal.values.Values;
import java.lang.reflect.Array;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a pipe its input and arguments in the Java types that it asked for. */
public final class JavaArguments {
    private JavaArguments() {}

    /** {@code type} is boxed, and {@code what} names the value in an error, as in {@code the argument 'width'}. */
    public static @Nullable Object convert(@Nullable Object value, Class<?> type, String what, RenderContext context) {
        if (value == null || type.isInstance(value)) {
            return value;
        } else if (type == String.class || type == CharSequence.class) {
            return context.printable(value) == null ? null : context.toText(value);
        } else if (value instanceof Guarded guarded && type.isInstance(guarded.original())) {
            return guarded.original();
        } else if (context.values().models().isAdapted(value.getClass())) {
            return convert(context.values().adapt(value), type, what, context);
        } else if (context.values().isSequence(value)
                && (type.isArray() || type.isAssignableFrom(List.class) || type == Set.class || type == Stream.class)) {
            return sequence(context.values().list(value, what), type, what, context);
        }
        Object converted = Coercions.convert(value, type);
        if (converted == null) {
            throw new Fault(
                    Code.TYPE_MISMATCH,
                    what + " must be " + Coercions.describe(type) + ", which this " + Values.typeOf(value) + " is not");
        }
        return converted;
    }

    private static Object sequence(List<@Nullable Object> items, Class<?> type, String what, RenderContext context) {
        if (!type.isArray()) {
            return type == Set.class ? new LinkedHashSet<>(items) : type == Stream.class ? items.stream() : items;
        }
        Object array = Array.newInstance(type.getComponentType(), items.size());
        for (int i = 0; i < items.size(); i++) {
            Object item = convert(items.get(i), Coercions.boxed(type.getComponentType()), what, context);
            if (item == null && type.getComponentType().isPrimitive()) {
                throw new Fault(Code.INVALID_ARGUMENT, what + " must not hold null");
            }
            Array.set(array, i, item);
        }
        return array;
    }

    /** Converts a literal, which needs no render; {@code type} is boxed. */
    public static Object literal(String text, Class<?> type, String name) {
        Object converted = Coercions.convert(text, type);
        if (converted != null) {
            return converted;
        }
        if (type == Integer.class && Coercions.convert(text, Long.class) != null) {
            throw new Fault(
                    Code.INVALID_ARGUMENT,
                    "the argument '" + name + "' is too large. It may be at most " + Integer.MAX_VALUE);
        }
        throw new Fault(
                Code.INVALID_ARGUMENT,
                "the argument '" + name + "' must be " + Coercions.describe(type) + ", but is '" + text + "'"
                        + (Coercions.parseNumber(text) != null
                                ? ""
                                : ". Data goes in square brackets: [" + text + "]"));
    }
}
