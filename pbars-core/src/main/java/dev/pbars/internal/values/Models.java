package dev.pbars.internal.values;

import dev.pbars.Html;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one seam through which a compiler sees the application's values: which {@link ValueKind} a class is, which adapter
 * shows it as another, and which properties it has. It is not static, so it holds no class past its compiler.
 *
 * <p>A value travels through a template as the model gave it, so that the application's pipes and converters get their own
 * types. Whatever looks into one calls {@link Values#adapt} first.
 */
public final class Models {
    /** The engine's quick paths take these as they are. */
    private static final List<Class<?>> NEVER_ADAPTED = List.of(
            String.class,
            Boolean.class,
            Integer.class,
            Long.class,
            Double.class,
            BigDecimal.class,
            ArrayList.class,
            Html.class,
            Optional.class);

    private record Entry(ValueKind kind, @Nullable Function<Object, @Nullable Object> adapter) {}

    private final Map<Class<?>, Function<Object, @Nullable Object>> adapters;
    private final Map<Class<?>, Entry> entries = new ConcurrentHashMap<>();
    private final Map<Class<?>, PropertyTable> tables = new ConcurrentHashMap<>();

    public Models(Map<Class<?>, Function<Object, @Nullable Object>> adapters) {
        this.adapters = adapters;
    }

    /** Refuses a type that adapters give, or a supertype of one. */
    public static void requireAdaptable(Class<?> type) {
        for (Class<?> basic : NEVER_ADAPTED) {
            if (Coercions.boxed(type).isAssignableFrom(basic)) {
                throw new IllegalArgumentException("there can be no model adapter for " + type.getName()
                        + ", since templates take a " + basic.getSimpleName() + " as it is. Name a type of your own,"
                        + " or change how it prints with ConverterSettings.customConverter");
            }
        }
    }

    public ValueKind kindOf(Class<?> type) {
        return entry(type).kind();
    }

    /** Whether values of the class are shown as something else, of which nothing is known before a render. */
    public boolean isAdapted(Class<?> type) {
        return adapterOf(type) != null;
    }

    @Nullable
    Function<Object, @Nullable Object> adapterOf(Class<?> type) {
        return entry(type).adapter();
    }

    private Entry entry(Class<?> type) {
        Entry entry = entries.get(type);
        if (entry == null) {
            entry = new Entry(ValueKind.of(type), findAdapter(type));
            entries.put(type, entry);
        }
        return entry;
    }

    /** That of the most specific type. */
    private @Nullable Function<Object, @Nullable Object> findAdapter(Class<?> type) {
        Class<?> best = null;
        for (Class<?> candidate : adapters.keySet()) {
            if (candidate.isAssignableFrom(type) && (best == null || best.isAssignableFrom(candidate))) {
                best = candidate;
            }
        }
        return best == null ? null : adapters.get(best);
    }

    public PropertyTable properties(Class<?> type) {
        PropertyTable table = tables.get(type);
        if (table == null) {
            table = new PropertyTable(type);
            tables.put(type, table);
        }
        return table;
    }
}
