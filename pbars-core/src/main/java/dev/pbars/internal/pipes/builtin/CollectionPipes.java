package dev.pbars.internal.pipes.builtin;

import dev.pbars.Argument;
import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.pipes.Search;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.LazySequence;
import dev.pbars.internal.values.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Pipes that take lists and maps apart and put them together. Null is empty, and the input is never changed. */
final class CollectionPipes {
    @PipeMethod
    @Described(
            summary = "A map's keys",
            example = "{{link | Keys | Join}}",
            prints = "id, hidden",
            result = "List<Key>",
            traits = {PipeTrait.YIELDS_TO_RESOLVER, PipeTrait.NEEDS_ITEMS})
    public List<@Nullable Object> keys(@Nullable Object map, RenderContext context) {
        return context.values().list(mapOf(map, context).keySet(), "Keys");
    }

    @PipeMethod
    @Described(
            summary = "A map's values",
            example = "{{link | Values | Join}}",
            prints = "top, true",
            result = "List<Item>",
            traits = {PipeTrait.YIELDS_TO_RESOLVER, PipeTrait.NEEDS_ITEMS})
    public List<@Nullable Object> values(@Nullable Object map, RenderContext context) {
        return context.values().list(map, "Values");
    }

    private static Map<?, ?> mapOf(@Nullable Object given, RenderContext context) {
        Object value = context.values().adapt(given);
        if (value == null || value instanceof Map<?, ?>) {
            return value == null ? Map.of() : (Map<?, ?>) value;
        }
        throw new Fault(Code.TYPE_MISMATCH, "Keys needs a map, but got " + Values.typeOf(value));
    }

    @PipeMethod
    @Described(
            summary = "Lists of that size; the last may be shorter",
            example = "{{1 | To 5 | Chunk 2 | Json}}",
            prints = "[[1,2],[3,4],[5]]",
            result = "List<List<Item>>",
            traits = {PipeTrait.YIELDS_TO_RESOLVER, PipeTrait.NEEDS_ITEMS, PipeTrait.LAZY})
    public Object chunk(@Nullable Object items, int size, RenderContext context) {
        if (size < 1) {
            throw new Fault(Code.INVALID_ARGUMENT, "the size of a Chunk must be at least 1");
        }
        Iterator<?> source = context.values().items(items, "Chunk").iterator();
        return new LazySequence() {
            @Override
            protected Object produce() {
                List<@Nullable Object> chunk = new ArrayList<>(Math.min(size, 10));
                while (chunk.size() < size && source.hasNext()) {
                    context.budget().checkItems(chunk.size() + 1L);
                    chunk.add(source.next());
                }
                return chunk.isEmpty() ? END : chunk;
            }
        };
    }

    @PipeMethod
    @Described(
            summary = "Each item that is a sequence replaced by its items, one level deep",
            example = "{{[[1, 2], 3] | Flatten | Join}}",
            prints = "1, 2, 3",
            result = "List<Inner>",
            traits = {PipeTrait.YIELDS_TO_RESOLVER, PipeTrait.NEEDS_ITEMS})
    public List<@Nullable Object> flatten(@Nullable Object items, RenderContext context) {
        List<@Nullable Object> flat = new ArrayList<>();
        for (Object item : context.values().items(items, "Flatten")) {
            spread(item, flat, context);
        }
        return flat;
    }

    @PipeMethod
    @Described(
            summary = "The items, and then those of the others; one that is no sequence is an item",
            example = "{{tags | Concat ['c', 'd'] | Join}}",
            prints = "b, a, b, c, d",
            result = "List<?>",
            traits = {PipeTrait.YIELDS_TO_RESOLVER, PipeTrait.NEEDS_ITEMS})
    public List<@Nullable Object> concat(
            @Nullable Object items, @Argument(variadic = true) List<@Nullable Object> others, RenderContext context) {
        List<@Nullable Object> all = context.values().list(items, "Concat");
        others.forEach(other -> spread(other, all, context));
        return all;
    }

    /** Null is an empty sequence here too. */
    private static void spread(@Nullable Object given, List<@Nullable Object> into, RenderContext context) {
        Object value = context.values().adapt(given);
        boolean one = value != null && !context.values().isSequence(value);
        for (Object item : context.values().items(one ? Collections.singleton(given) : value, "")) {
            context.budget().checkItems(into.size() + 1L);
            into.add(item);
        }
    }

    @PipeMethod
    @Described(
            summary = "Where `Contains` finds the value, from 0; else -1",
            example = "{{tags | IndexOf a}}",
            prints = "1",
            result = "Number",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public Number indexOf(@Nullable Object whole, @Nullable Object value, RenderContext context) {
        return Arithmetic.whole(Search.position(whole, value, "IndexOf", context));
    }

    @PipeMethod
    @Described(
            summary = "One `class` value from text, lists, and the keys of maps whose conditions hold; each name once",
            example = "{{['btn', nothing, {wide: price > 1, off: false}] | Classes}}",
            prints = "btn wide",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public String classes(
            @Nullable Object value, @Argument(variadic = true) List<@Nullable Object> more, RenderContext context) {
        ClassNames names = new ClassNames(context);
        names.add(value);
        names.add(more);
        return TextPipes.built(String.join(" ", names.found), context);
    }

    private static final class ClassNames {
        private final RenderContext context;
        private final Set<String> found = new LinkedHashSet<>();
        private long length;

        ClassNames(RenderContext context) {
            this.context = context;
        }

        void add(@Nullable Object given) {
            Object value = context.printable(given);
            if (value instanceof Map<?, ?> conditions) {
                conditions.forEach((name, condition) -> {
                    context.budget().step();
                    add(context.values().isTrue(Values.unwrap(condition)) ? name : null);
                });
            } else if (value != null && context.values().isSequence(value)) {
                context.values().items(value, "Classes").forEach(this::add);
            } else if (value != null && !(value instanceof Boolean)) {
                addWords(context.forMachines(value));
            }
        }

        private void addWords(String text) {
            context.budget().payForText(text.length());
            for (StringTokenizer words = new StringTokenizer(text); words.hasMoreTokens(); ) {
                String word = words.nextToken();
                context.budget().spend(2);
                length += found.add(word) ? word.length() + 1 : 0;
                context.budget().checkText(length - 1);
            }
        }
    }
}
