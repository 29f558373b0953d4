package dev.pbars.spring.internal.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Restores what binding loses of a property that has no declared type: Boot makes a map with the keys 0, 1, 2 of a list,
 * and outside YAML it leaves {@code false} as text, which a template would take for true.
 */
final class FreeValues {
    private FreeValues() {}

    static Map<String, Object> of(Map<?, ?> bound) {
        Map<String, Object> values = new LinkedHashMap<>();
        bound.forEach((name, value) -> values.put(name.toString(), restored(value)));
        return Collections.unmodifiableMap(values);
    }

    private static Object restored(Object bound) {
        if (bound instanceof Map<?, ?> map) {
            Map<String, Object> values = of(map);
            List<String> indexes =
                    IntStream.range(0, map.size()).mapToObj(String::valueOf).toList();
            return !map.isEmpty() && values.keySet().containsAll(indexes)
                    ? indexes.stream().map(values::get).toList()
                    : values;
        }
        return "true".equals(bound) || "false".equals(bound) ? (Object) "true".equals(bound) : bound;
    }
}
