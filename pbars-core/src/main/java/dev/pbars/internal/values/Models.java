package dev.pbars.internal.values;

import dev.pbars.Html;
import dev.pbars.internal.adapters.BuiltInAdapter;
import dev.pbars.internal.adapters.EntityProxy;
import dev.pbars.internal.adapters.JsonTrees;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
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

    /** {@code builtIn} is there when that is where the adapter is from. */
    private record Entry(
            ValueKind kind,
            @Nullable Function<Object, @Nullable Object> adapter,
            @Nullable BuiltInAdapter builtIn,
            @Nullable EntityProxy proxy) {}

    private final Map<Class<?>, Function<Object, @Nullable Object>> adapters;
    private final Map<Class<?>, Entry> entries = new ConcurrentHashMap<>();
    private final Map<Class<?>, PropertyTable> tables = new ConcurrentHashMap<>();

    /** By the class of a JSON library's null: whether the compiler's JSON writer knows that library. */
    private final Map<Class<?>, Boolean> knownToWriter = new ConcurrentHashMap<>();

    public Models(Map<Class<?>, Function<Object, @Nullable Object>> adapters) {
        this.adapters = adapters;
    }

    /** The types of other libraries whose public members are used by name, which a native image must keep. */
    public static List<String> libraryTypes() {
        return Stream.concat(JsonTrees.TYPES.stream(), EntityProxy.TYPES.stream())
                .toList();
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

    /** Null also when the application has an adapter for the class, since that comes first. */
    @Nullable
    BuiltInAdapter builtInAdapterOf(Class<?> type) {
        return entry(type).builtIn();
    }

    /** Null unless the class is one of Hibernate's lazy proxies. */
    @Nullable
    EntityProxy proxyOf(Class<?> type) {
        return entry(type).proxy();
    }

    /** Whether the class is a node of a JSON library that the writer knows, as its way with that library's null shows. */
    boolean isWrittenAsItIs(Class<?> type, Function<Object, String> writer) {
        BuiltInAdapter adapter = builtInAdapterOf(type);
        Object none = adapter == null ? null : adapter.jsonNull();
        if (none == null) {
            return false;
        }
        Boolean known = knownToWriter.get(none.getClass());
        if (known == null) {
            try {
                known = "null".equals(writer.apply(none));
            } catch (RuntimeException takesItForABean) {
                known = false;
            }
            knownToWriter.put(none.getClass(), known);
        }
        return known;
    }

    private Entry entry(Class<?> type) {
        Entry entry = entries.get(type);
        if (entry == null) {
            entry = newEntry(type);
            entries.put(type, entry);
        }
        return entry;
    }

    private Entry newEntry(Class<?> type) {
        ValueKind kind = ValueKind.of(type);
        Function<Object, @Nullable Object> own = findAdapter(type);
        if (own != null || (JavaTypes.isJdk(type) && !type.getName().startsWith("java.util.concurrent.atomic."))) {
            return new Entry(kind, own, null, null);
        }
        List<Class<?>> supertypes = JavaTypes.supertypes(type);
        BuiltInAdapter builtIn = BuiltInAdapter.of(supertypes);
        return new Entry(kind, builtIn == null ? null : builtIn.show(), builtIn, EntityProxy.of(supertypes));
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
