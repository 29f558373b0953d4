package dev.pbars.internal.values;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds entries in maps, whose keys need not have the very type that a template writes. */
public final class Keys {
    private Keys() {}

    /** The value, null, or {@link NameReader#ABSENT}. */
    public static @Nullable Object byName(Map<?, ?> map, String name, String flipped) {
        Object value = exact(map, name);
        if (value == NameReader.ABSENT) {
            value = exact(map, flipped);
        }
        if (value != NameReader.ABSENT) {
            return value;
        }
        Iterator<?> keys = map.keySet().iterator();
        if (keys.hasNext() && keys.next() instanceof Enum<?> first) {
            for (Enum<?> constant : first.getDeclaringClass().getEnumConstants()) {
                if (constant.name().equals(name) || constant.name().equals(flipped)) {
                    return exact(map, constant);
                }
            }
        }
        return NameReader.ABSENT;
    }

    /** The value, null, or {@link NameReader#ABSENT}. Text from data is no name, so its case must match. */
    public static @Nullable Object find(Map<?, ?> map, Object key) {
        if (key instanceof CharSequence text) {
            return byName(map, text.toString(), text.toString());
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
