package dev.pbars.internal.values;

import dev.pbars.internal.source.Identifier;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds entries in maps, whose keys need not have the very type that a template writes. */
public final class Keys {
    private Keys() {}

    /** The value, null, or {@link NameReader#ABSENT}. */
    static @Nullable Object byName(Map<?, ?> map, Identifier name) {
        Object value = exact(map, name.text());
        if (value == NameReader.ABSENT) {
            value = name.find(spelling -> exact(map, spelling), NameReader.ABSENT);
        }
        return value != NameReader.ABSENT ? value : byConstant(map, name::matches);
    }

    private static @Nullable Object byConstant(Map<?, ?> map, Predicate<String> isWanted) {
        Iterator<?> keys = map.keySet().iterator();
        if (keys.hasNext() && keys.next() instanceof Enum<?> first) {
            for (Enum<?> constant : first.getDeclaringClass().getEnumConstants()) {
                if (isWanted.test(constant.name())) {
                    return exact(map, constant);
                }
            }
        }
        return NameReader.ABSENT;
    }

    /** The value, null, or {@link NameReader#ABSENT}. Text from data is no name, so its case must match. */
    public static @Nullable Object find(Map<?, ?> map, Object key) {
        if (key instanceof CharSequence text) {
            Object value = exact(map, text.toString());
            return value != NameReader.ABSENT ? value : byConstant(map, text.toString()::equals);
        }
        Object value = exact(map, key);
        if (value == NameReader.ABSENT && key instanceof Enum<?> constant) {
            return exact(map, constant.name());
        }
        Long whole = value == NameReader.ABSENT && key instanceof Number number ? Arithmetic.asLong(number) : null;
        if (whole != null) {
            long number = whole;
            value = (int) number == number ? exact(map, (int) number) : NameReader.ABSENT;
            value = value == NameReader.ABSENT ? exact(map, whole) : value;
            value = value == NameReader.ABSENT ? exact(map, whole.toString()) : value;
        }
        return value;
    }

    private static @Nullable Object exact(Map<?, ?> map, Object key) {
        try {
            Object value = map.get(key);
            return value != null || map.containsKey(key) ? value : NameReader.ABSENT;
        } catch (ClassCastException keyOfAnotherType) {
            return NameReader.ABSENT;
        }
    }

    /** The keys that a template could write as names, for an error; other keys are more likely data. */
    public static List<String> names(Map<?, ?> map) {
        return map.keySet().stream()
                .limit(1000)
                .map(key -> key instanceof Enum<?> constant ? constant.name() : key instanceof String text ? text : "")
                .filter(name -> name.matches("[\\p{L}_$][\\p{L}\\p{N}_$-]{0,39}"))
                .sorted()
                .toList();
    }
}
