package dev.pbars.internal.pipes.builtin;

import dev.pbars.Argument;
import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.values.LazySequence;
import dev.pbars.internal.values.Ordering;
import dev.pbars.internal.values.Range;
import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Pipes that pick, change and order items. Null is an empty sequence, and the input is never changed. */
final class SequencePipes {
    @PipeMethod
    @Described(
            summary = "Last to first",
            example = "{{1 | To 3 | Reverse | Join}}",
            prints = "3, 2, 1",
            result = "List<Item>",
            traits = PipeTrait.NEEDS_ITEMS)
    public List<@Nullable Object> reverse(@Nullable Object items, RenderContext context) {
        List<@Nullable Object> list = context.values().list(items, "Reverse");
        Collections.reverse(list);
        return list;
    }

    @PipeMethod
    @Described(
            summary = "The first item, or null",
            example = "{{(pets | First).name}}",
            prints = "Rex",
            result = "Item",
            traits = PipeTrait.NEEDS_ITEMS)
    public @Nullable Object first(@Nullable Object items, RenderContext context) {
        Iterator<?> iterator = context.values().items(items, "First").iterator();
        return iterator.hasNext() ? iterator.next() : null;
    }

    @PipeMethod
    @Described(
            summary = "The last item, or null",
            example = "{{tags | Last}}",
            prints = "b",
            result = "Item",
            traits = PipeTrait.NEEDS_ITEMS)
    public @Nullable Object last(@Nullable Object items, RenderContext context) {
        if (items instanceof List<?> list) {
            return list.isEmpty() ? null : list.get(list.size() - 1);
        }
        Object last = null;
        for (Object item : context.values().items(items, "Last")) {
            last = item;
        }
        return last;
    }

    @PipeMethod
    @Described(
            summary = "Each value once",
            example = "{{tags | Distinct | Join}}",
            prints = "b, a",
            result = "List<Item>",
            traits = {PipeTrait.NEEDS_ITEMS, PipeTrait.LAZY})
    public Object distinct(@Nullable Object items, RenderContext context) {
        Set<@Nullable Object> seen = new HashSet<>();
        return filtered(items, "Distinct", context, item -> {
            context.budget().checkItems(seen.size());
            return seen.add(keyOf(item, context));
        });
    }

    private static @Nullable Object keyOf(@Nullable Object given, RenderContext context) {
        Object value = context.values().adapt(given);
        context.values().weigh(value);
        return value == null ? null : Ordering.key(value);
    }

    @PipeMethod
    @Described(
            summary = "The first n",
            example = "{{tags | Take 2 | Join}}",
            prints = "b, a",
            result = "List<Item>",
            traits = {PipeTrait.NEEDS_ITEMS, PipeTrait.LAZY})
    public Object take(@Nullable Object items, long n, RenderContext context) {
        Iterator<?> source = context.values().items(items, "Take").iterator();
        return new LazySequence() {
            private long taken;

            @Override
            protected @Nullable Object produce() {
                return taken++ < n && source.hasNext() ? source.next() : END;
            }
        };
    }

    @PipeMethod
    @Described(
            summary = "All but the first n",
            example = "{{tags | Skip 2 | Join}}",
            prints = "b",
            result = "List<Item>",
            traits = {PipeTrait.NEEDS_ITEMS, PipeTrait.LAZY})
    public Object skip(@Nullable Object items, long n, RenderContext context) {
        long[] seen = {0};
        return filtered(items, "Skip", context, item -> seen[0]++ >= n);
    }

    @PipeMethod
    @Described(
            summary = "The items that pass",
            example = "{{pets | Where [age > 5] | Count}}",
            prints = "1",
            result = "List<Item>",
            traits = {PipeTrait.NEEDS_ITEMS, PipeTrait.LAZY, PipeTrait.TESTS_ITEMS})
    public Object where(
            @Nullable Object items, Function<@Nullable Object, @Nullable Object> test, RenderContext context) {
        return filtered(items, "Where", context, item -> context.values().isTrue(test.apply(item)));
    }

    private static LazySequence filtered(
            @Nullable Object items, String pipe, RenderContext context, Predicate<@Nullable Object> keep) {
        Iterator<?> source = context.values().items(items, pipe).iterator();
        return new LazySequence() {
            @Override
            protected @Nullable Object produce() {
                while (source.hasNext()) {
                    Object item = source.next();
                    if (keep.test(item)) {
                        return item;
                    }
                }
                return END;
            }
        };
    }

    @PipeMethod
    @Described(
            summary = "A value for each item",
            example = "{{pets | Select name | Join}}",
            prints = "Rex, Bo",
            result = "List<Each>",
            traits = {PipeTrait.NEEDS_ITEMS, PipeTrait.LAZY})
    public Object select(
            @Nullable Object items, Function<@Nullable Object, @Nullable Object> value, RenderContext context) {
        Iterator<?> source = context.values().items(items, "Select").iterator();
        return new LazySequence() {
            @Override
            protected @Nullable Object produce() {
                return source.hasNext() ? value.apply(source.next()) : END;
            }
        };
    }

    @PipeMethod
    @Described(
            summary = "A map of lists, in the order first seen",
            example = "{{tags | GroupBy this}}",
            prints = "{b=[b, b], a=[a]}",
            result = "Map<Each, List<Item>>",
            traits = PipeTrait.NEEDS_ITEMS)
    public Map<@Nullable Object, List<@Nullable Object>> groupBy(
            @Nullable Object items, Function<@Nullable Object, @Nullable Object> key, RenderContext context) {
        Map<@Nullable Object, List<@Nullable Object>> byEquality = new HashMap<>();
        Map<@Nullable Object, List<@Nullable Object>> groups = new LinkedHashMap<>();
        for (Object item : context.values().list(items, "GroupBy")) {
            Object label = key.apply(item);

            List<@Nullable Object> group = byEquality.computeIfAbsent(keyOf(label, context), k -> new ArrayList<>(2));
            if (group.isEmpty()) {
                // A new group takes far more memory than an item.
                context.budget().spend(4);
                groups.put(label, group);
            }
            group.add(item);
        }
        return groups;
    }

    private record Keyed(@Nullable Object key, @Nullable Object item) {}

    @PipeMethod
    @Described(
            summary = "Sorted and stable: text by the locale, nulls last",
            example = "{{pets | OrderBy age | Select name | Join}}",
            prints = "Bo, Rex",
            result = "List<Item>",
            traits = PipeTrait.NEEDS_ITEMS)
    public List<@Nullable Object> orderBy(
            @Nullable Object items,
            @Argument(optional = true) @Nullable Function<@Nullable Object, @Nullable Object> key,
            @Argument(flag = true) boolean descending,
            RenderContext context) {
        List<@Nullable Object> list = context.values().list(items, "OrderBy");
        Collator collator = null;
        List<Keyed> keyed = new ArrayList<>(list.size());
        for (Object item : list) {
            Object value = context.values().adapt(key == null ? item : key.apply(item));
            if (value != null && Ordering.isText(value)) {
                String text = value.toString();
                collator = collator != null
                        ? collator
                        : Collator.getInstance(context.formats().culture().locale());
                context.budget().spend(1 + text.length() / 8);
                value = new Collated(collator.getCollationKey(text));
            }
            keyed.add(new Keyed(value, item));
        }
        Comparator<Object> order = (a, b) -> compare(a, b, context);
        keyed.sort(Comparator.comparing(Keyed::key, Comparator.nullsLast(descending ? order.reversed() : order)));
        for (int i = 0; i < list.size(); i++) {
            list.set(i, keyed.get(i).item());
        }
        return list;
    }

    private record Collated(CollationKey key) {}

    private static int compare(Object a, Object b, RenderContext context) {
        context.budget().payForReading(a);
        if (a instanceof Collated x && b instanceof Collated y) {
            return x.key().compareTo(y.key());
        }
        return Ordering.compare(a instanceof Collated ? "" : a, b instanceof Collated ? "" : b);
    }

    @PipeMethod
    @Described(
            summary = "The whole numbers from the input to the end, made lazily",
            example = "{{#each 1 | To 3}}{{this}}{{/each}}",
            prints = "123",
            traits = PipeTrait.LAZY)
    public @Nullable Object to(@Nullable Long start, @Nullable Long end) {
        return start == null || end == null ? List.of() : Range.of(start, end);
    }
}
