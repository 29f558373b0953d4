package dev.pbars.spring.internal.pipes;

import dev.pbars.ParameterType;
import dev.pbars.PipeParameter;
import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the pipes that build URLs take: values by name, and maps of more. */
final class UrlArguments {
    /** The first has a name that no query parameter would have. */
    static final List<PipeParameter> PARAMETERS = List.of(
            PipeParameter.optional("[map]", null, ParameterType.DATA_CONTEXT).variadic(),
            PipeParameter.optional("values", null).named());

    private UrlArguments() {}

    /** In the template's order, with each map opened. A named argument beats a map's entry, and a later map an earlier. */
    static Map<String, @Nullable Object> byName(
            List<@Nullable String> names, @Nullable Object[] values, RenderContext context) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            String name = names.get(i);
            if (name != null) {
                all.put(name, values[i]);
                continue;
            }
            Object given = context.values().adapt(values[i]);
            if (given instanceof Map<?, ?> map) {
                for (Map.Entry<?, ?> entry : map.entrySet()) {
                    context.budget().step();
                    String key = entry.getKey() == null ? "" : context.forRequests(entry.getKey());
                    if (!names.contains(key)) {
                        all.put(key, Values.unwrap(entry.getValue()));
                    }
                }
            } else if (given != null) {
                throw new Fault(
                        Code.TYPE_MISMATCH,
                        "an argument with no name must be a map of parameters, which this " + Values.typeOf(given)
                                + " is not. Give it a name, as in id=[value]");
            }
        }
        return all;
    }

    static String encoded(Object value, RenderContext context) {
        String text =
                PercentEncoding.encodeComponent(value instanceof String plain ? plain : context.forRequests(value));
        context.budget().allowText(text.length());
        return text;
    }

    /** Appends {@code &name=value} for each item; a null has none. The name is encoded already. */
    static void appendParameter(StringBuilder query, String name, @Nullable Object value, RenderContext context) {
        if (value instanceof String || value instanceof Integer || value instanceof Long) {
            appendPair(query, name, value, context);
        } else if (value != null) {
            for (Object item : context.itemsOf(value)) {
                appendPair(query, name, item, context);
            }
        }
    }

    private static void appendPair(StringBuilder query, String name, Object item, RenderContext context) {
        query.append('&').append(name).append('=').append(encoded(item, context));
        context.budget().payForText(name.length());
        context.budget().checkText(query.length());
    }
}
