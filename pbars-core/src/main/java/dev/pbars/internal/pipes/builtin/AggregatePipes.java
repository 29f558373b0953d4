package dev.pbars.internal.pipes.builtin;

import dev.pbars.Argument;
import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.Ordering;
import dev.pbars.internal.values.Values;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pipes that make one value of many. Null is an empty sequence, and the sums skip null items. */
final class AggregatePipes {
    @PipeMethod
    @Described(
            summary = "The number of items or entries; text has `.length`",
            example = "{{tags | Count}}",
            prints = "3",
            result = "Number",
            traits = PipeTrait.NEEDS_ITEMS)
    public Number count(@Nullable Object given, RenderContext context) {
        Object items = context.values().adapt(given);
        if (items instanceof Collection<?> collection) {
            return collection.size();
        } else if (items instanceof Map<?, ?> map) {
            return map.size();
        }
        long count = 0;
        for (Iterator<?> each = context.values().items(items, "Count").iterator(); each.hasNext(); each.next()) {
            count++;
        }
        return Arithmetic.whole(count);
    }

    @PipeMethod
    @Described(
            summary = "The items as one text",
            example = "{{tags | Join}}",
            prints = "b, a, b",
            traits = PipeTrait.NEEDS_ITEMS)
    public String join(
            @Nullable Object items, @Argument(defaultValue = ", ") @Nullable String separator, RenderContext context) {
        if (items instanceof Collection<?> collection) {
            context.budget().checkItems(collection.size());
        }
        StringBuilder text = new StringBuilder();
        String between = "";
        for (Object item : context.values().items(items, "Join")) {
            String next = context.toText(item);
            context.budget().checkText((long) text.length() + between.length() + next.length());
            text.append(between).append(next);
            between = Objects.requireNonNullElse(separator, "");
        }
        return TextPipes.built(text.toString(), context);
    }

    /** With no test, whether there is any item at all. */
    @PipeMethod
    @Described(
            summary = "Whether one passes, or there is one at all",
            example = "{{pets | Any [age > 5]}}",
            prints = "true",
            traits = {PipeTrait.NEEDS_ITEMS, PipeTrait.TESTS_ITEMS})
    public boolean any(
            @Nullable Object items,
            @Argument(optional = true) @Nullable Function<@Nullable Object, @Nullable Object> test,
            RenderContext context) {
        for (Object item : context.values().items(items, "Any")) {
            if (test == null || context.values().isTrue(test.apply(item))) {
                return true;
            }
        }
        return false;
    }

    @PipeMethod
    @Described(
            summary = "Whether all pass",
            example = "{{pets | All [age > 5]}}",
            prints = "false",
            traits = {PipeTrait.NEEDS_ITEMS, PipeTrait.TESTS_ITEMS})
    public boolean all(
            @Nullable Object items, Function<@Nullable Object, @Nullable Object> test, RenderContext context) {
        for (Object item : context.values().items(items, "All")) {
            if (!context.values().isTrue(test.apply(item))) {
                return false;
            }
        }
        return true;
    }

    @PipeMethod
    @Described(
            summary = "The exact sum; nulls are skipped",
            example = "{{pets | Sum age}}",
            prints = "9",
            result = "Number",
            traits = PipeTrait.NEEDS_ITEMS)
    public Number sum(
            @Nullable Object items,
            @Argument(optional = true) @Nullable Function<@Nullable Object, @Nullable Object> value,
            RenderContext context) {
        return total(items, value, "Sum", context).sum();
    }

    @PipeMethod
    @Described(
            summary = "The mean; null when there is no number",
            example = "{{pets | Average age}}",
            prints = "4.5",
            result = "Number",
            traits = PipeTrait.NEEDS_ITEMS)
    public @Nullable Number average(
            @Nullable Object items,
            @Argument(optional = true) @Nullable Function<@Nullable Object, @Nullable Object> value,
            RenderContext context) {
        Total total = total(items, value, "Average", context);
        return total.count() == 0 ? null : Arithmetic.apply('/', total.sum(), total.count());
    }

    private record Total(Number sum, long count) {}

    private static Total total(
            @Nullable Object items,
            @Nullable Function<@Nullable Object, @Nullable Object> value,
            String pipe,
            RenderContext context) {
        Number sum = 0;
        long count = 0;
        for (Object item : context.values().items(items, pipe)) {
            Object term = context.values().adapt(value == null ? item : value.apply(item));
            if (term instanceof Number number) {
                context.budget().payForReading(sum);
                context.budget().payForReading(number);
                sum = Arithmetic.add(sum, number);
                count++;
            } else if (term != null) {
                throw new Fault(
                        Code.TYPE_MISMATCH,
                        pipe + " needs numbers, but got " + Values.typeOf(term) + ". Name a property, as in " + pipe
                                + " price");
            }
        }
        return new Total(sum, count);
    }

    @PipeMethod
    @Described(
            summary = "The lowest value",
            example = "{{pets | Min age}}",
            prints = "2",
            result = "Each",
            traits = PipeTrait.NEEDS_ITEMS)
    public @Nullable Object min(
            @Nullable Object items,
            @Argument(optional = true) @Nullable Function<@Nullable Object, @Nullable Object> value,
            RenderContext context) {
        return extreme(context.values().items(items, "Min"), value, -1, context.values());
    }

    @PipeMethod
    @Described(
            summary = "The highest value",
            example = "{{pets | Max age}}",
            prints = "7",
            result = "Each",
            traits = PipeTrait.NEEDS_ITEMS)
    public @Nullable Object max(
            @Nullable Object items,
            @Argument(optional = true) @Nullable Function<@Nullable Object, @Nullable Object> value,
            RenderContext context) {
        return extreme(context.values().items(items, "Max"), value, 1, context.values());
    }

    private static @Nullable Object extreme(
            Iterable<@Nullable Object> items,
            @Nullable Function<@Nullable Object, @Nullable Object> value,
            int sign,
            Values values) {
        Object best = null;
        Object bestKey = null;
        for (Object item : items) {
            Object candidate = value == null ? item : value.apply(item);
            Object key = values.adapt(candidate);
            values.budget().payForReading(key);
            if (key != null && (bestKey == null || Integer.signum(Ordering.compare(key, bestKey)) == sign)) {
                best = candidate;
                bestKey = key;
            }
        }
        return best;
    }
}
