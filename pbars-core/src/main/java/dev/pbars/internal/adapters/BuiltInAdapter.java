package dev.pbars.internal.adapters;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model adapter that every compiler has. It copies nothing, so its results need not be kept.
 *
 * @param jsonNull the {@code null} of the JSON library that the type is from; null for an atomic value
 * @param hasKeys whether it shows a JSON object, whose keys may be any word
 */
public record BuiltInAdapter(
        Function<Object, @Nullable Object> show, @Nullable Object jsonNull, boolean hasKeys) {

    /** The adapter for a class, or null. {@code supertypes} begins with the class itself, and has the nearest first. */
    public static @Nullable BuiltInAdapter of(List<Class<?>> supertypes) {
        Function<Object, @Nullable Object> atomic = atomic(supertypes.get(0));
        return atomic != null ? new BuiltInAdapter(atomic, null, false) : JsonTrees.adapterOf(supertypes);
    }

    /** The atomic numbers are numbers as they are, and a subclass is the application's own type. */
    private static @Nullable Function<Object, @Nullable Object> atomic(Class<?> type) {
        if (type == AtomicBoolean.class) {
            return value -> ((AtomicBoolean) value).get();
        } else if (type == AtomicReference.class) {
            return value -> ((AtomicReference<?>) value).get();
        } else if (type == AtomicIntegerArray.class) {
            return value -> new AtomicItems(((AtomicIntegerArray) value).length(), ((AtomicIntegerArray) value)::get);
        } else if (type == AtomicLongArray.class) {
            return value -> new AtomicItems(((AtomicLongArray) value).length(), ((AtomicLongArray) value)::get);
        } else if (type == AtomicReferenceArray.class) {
            return value ->
                    new AtomicItems(((AtomicReferenceArray<?>) value).length(), ((AtomicReferenceArray<?>) value)::get);
        }
        return null;
    }

    /**
     * Whether a getter of the adapted value itself may stand in for a name that what it shows lacks. Those such as
     * {@code asString} may, while {@code isNumber()} would answer for an absent key or hide an outer name.
     */
    public boolean keepsGetter(String name, Class<?> declaredBy, boolean isBoolean) {
        return JsonTrees.libraryOf(declaredBy) == null
                || name.regionMatches(true, 0, "as", 0, 2)
                || (!hasKeys && (!isBoolean || name.startsWith("is")));
    }
}
