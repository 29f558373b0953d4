package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeParameter;
import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {{@request | WithQuery page=[3] q=[null]}}} */
@Described(
        summary = "The URL of `@request`, or any other, with these parameters set or removed and the rest kept",
        example = "{{'/owners?page=1' | WithQuery page=2}}",
        prints = "/owners?page=2",
        result = "Text",
        traits = PipeTrait.YIELDS_TO_RESOLVER)
record WithQueryPipe(BasePaths paths) implements DirectPipe {
    @Override
    public List<PipeParameter> parameters() {
        return UrlArguments.PARAMETERS;
    }

    @Override
    public Call call(@Nullable String literal, List<@Nullable String> names) {
        return (input, values, context) -> {
            Map<String, @Nullable Object> changes = UrlArguments.byName(names, values, context);
            if (input instanceof RequestUrl request) {
                StringBuilder url = new StringBuilder();
                request.appendTo(url);
                return paths.withContextPath(changed(url.toString(), changes, context), context);
            }
            return changed(context.forMachines(input), changes, context);
        };
    }

    /** A parameter that is set takes the place of its first occurrence, and the others stay as they were spelt. */
    private static String changed(String given, Map<String, @Nullable Object> changes, RenderContext context) {
        context.budget().allowText(given.length());
        String url = UrlText.legal(given);
        String path = UrlText.path(url);
        int end = url.indexOf('#') < 0 ? url.length() : url.indexOf('#');
        StringBuilder result = new StringBuilder(path);
        Set<String> done = new HashSet<>();
        for (String pair : UrlText.pairs(url.substring(Math.min(path.length() + 1, end), end))) {
            String name = UrlText.nameOf(pair);
            if (!changes.containsKey(name)) {
                result.append('&').append(pair);
            } else if (done.add(name)) {
                append(result, name, changes.get(name), context);
            }
        }
        changes.forEach((name, value) -> {
            if (!done.contains(name)) {
                append(result, name, value, context);
            }
        });
        if (result.length() > path.length()) {
            result.setCharAt(path.length(), '?');
        } else if (path.isEmpty() && end > 0) {
            // An empty link would keep the query of the page that it is on.
            result.append('?');
        }
        return result.append(url, end, url.length()).toString();
    }

    private static void append(StringBuilder url, String name, @Nullable Object value, RenderContext context) {
        UrlArguments.appendParameter(url, PercentEncoding.encodeComponent(name), value, context);
    }
}
