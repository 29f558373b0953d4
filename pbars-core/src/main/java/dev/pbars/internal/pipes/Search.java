package dev.pbars.internal.pipes;

import dev.pbars.internal.values.Coercions;
import dev.pbars.internal.values.Ordering;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a value in text, in a sequence or among a map's keys, for {@code in} and the pipes that search. */
public final class Search {
    private Search() {}

    /** Null holds nothing. {@code user} is named in an error. */
    public static boolean contains(@Nullable Object whole, @Nullable Object part, String user, RenderContext context) {
        return position(whole, part, user, context) >= 0;
    }

    /** The index of the first such item or key, or in text the number of code points before the part; else -1. */
    public static long position(@Nullable Object whole, @Nullable Object part, String user, RenderContext context) {
        Object input = context.values().adapt(whole);
        Object value = context.values().adapt(part);
        if (input == null) {
            return -1;
        }
        if (!(input instanceof Map<?, ?>) && !context.values().isSequence(input)) {
            String text = context.toText(input);
            int at = value == null ? -1 : inText(text, context.toText(value), 0, context);
            return at < 0 ? -1 : text.codePointCount(0, at);
        }
        // A pipe's literal is always text, though it may spell a number or a boolean.
        Number number = null;
        boolean parsed = false;
        long index = 0;
        for (Object each : context.values().items(input instanceof Map<?, ?> map ? map.keySet() : input, user)) {
            Object item = context.values().adapt(each);
            context.values().weigh(item);
            if (!parsed && item instanceof Number && value instanceof String text) {
                number = Coercions.parseNumber(text);
                parsed = true;
            }
            if (Ordering.equal(item, item instanceof Number && number != null ? number : value)
                    || (item instanceof Boolean && item.toString().equals(value))) {
                return index;
            }
            index++;
        }
        return -1;
    }

    /** The JDK's search can take as long as both lengths multiplied, so a long one pays as it goes. */
    public static int inText(String text, String wanted, int from, RenderContext context) {
        if (wanted.length() <= 64) {
            return text.indexOf(wanted, from);
        }
        String head = wanted.substring(0, 64);
        for (int at = text.indexOf(head, from); at >= 0; at = text.indexOf(head, at + 1)) {
            context.budget().step();
            context.budget().payForReading(wanted);
            if (text.startsWith(wanted, at)) {
                return at;
            }
        }
        return -1;
    }
}
