package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists and maps that a template writes out. Nobody can change one, so those of constants are shared by all renders. */
public final class CollectionLiterals {
    private CollectionLiterals() {}

    public static Eval list(Span span, List<Eval> items) {
        List<@Nullable Object> constants = constants(items);
        return constants == null ? new ListOf(span, items) : new Eval.Constant(constants);
    }

    public static Eval map(Span span, List<String> keys, List<Eval> values) {
        List<@Nullable Object> constants = constants(values);
        return constants == null ? new MapOf(keys, new ListOf(span, values)) : new Eval.Constant(zip(keys, constants));
    }

    private static @Nullable List<@Nullable Object> constants(List<Eval> items) {
        List<@Nullable Object> values = new ArrayList<>(items.size());
        for (Eval item : items) {
            if (!(item instanceof Eval.Constant constant)) {
                return null;
            }
            values.add(constant.value());
        }
        return Collections.unmodifiableList(values);
    }

    private static Map<String, @Nullable Object> zip(List<String> keys, List<@Nullable Object> values) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        return Collections.unmodifiableMap(map);
    }

    /** A list that is built each time. */
    public record ListOf(Span span, List<Eval> items) implements Eval {
        @Override
        public List<@Nullable Object> eval(Scope scope) {
            Budget budget = scope.values().budget();
            try {
                budget.checkItems(items.size());
                budget.spend(1L + items.size());
            } catch (Fault fault) {
                throw fault.at(span);
            }
            List<@Nullable Object> values = new ArrayList<>(items.size());
            for (Eval item : items) {
                values.add(Values.captured(item.eval(scope)));
            }
            return Collections.unmodifiableList(values);
        }
    }

    /** A map that is built each time. */
    public record MapOf(List<String> keys, ListOf values) implements Eval {
        @Override
        public Object eval(Scope scope) {
            return zip(keys, values.eval(scope));
        }
    }

    /**
     * The key if it is there, and otherwise the list.
     *
     * @param names unless this is empty, brackets in which none of these is there are an absent key, and so null
     */
    public record KeyOrList(NameLookup key, Eval list, List<NameLookup> names) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Object value = key.find(scope);
            if (value != NameReader.ABSENT) {
                return value;
            }
            for (NameLookup name : names) {
                if (name.find(scope) != NameReader.ABSENT) {
                    return list.eval(scope);
                }
            }
            return names.isEmpty() ? list.eval(scope) : null;
        }
    }
}
