package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.internal.encoding.url.UrlFilter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code {{'/owners/{id}' | Url id=[owner.id] page=[n]}}} */
@Described(
        summary = "A URL with its placeholders filled, the other arguments as its query, and the context path",
        example = "{{'/owners/{id}' | Url id=7 page=2}}",
        prints = "/owners/7?page=2",
        result = "Text")
record UrlPipe(BasePaths paths) implements DescribedPipe {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern DOT_SEGMENT = Pattern.compile("(?<![^/])\\.\\.?(?![^/])");

    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.optional("values", null).named());
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        if (input == null) {
            return null;
        }
        String pattern = RenderContext.of(context).forMachines(input);
        Map<?, ?> values = context.argument("values") instanceof Map<?, ?> named ? named : Map.of();
        Map<Object, Object> unused = new LinkedHashMap<>(values);
        StringBuilder filled = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(pattern);
        while (placeholder.find()) {
            String name = placeholder.group(1);
            placeholder.appendReplacement(filled, encoded(valueOf(name, values), context));
            unused.remove(name);
        }
        String url = UrlText.legal(placeholder.appendTail(filled).toString());
        if (leadsElsewhere(pattern, url)) {
            return UrlFilter.REJECTED;
        }
        return paths.withContextPath(withQuery(url, unused, context), context);
    }

    private static Object valueOf(String name, Map<?, ?> values) {
        Object value = values.get(name);
        if (value != null) {
            return value;
        }
        List<String> given = values.keySet().stream().map(String::valueOf).toList();
        throw new Fault(
                Code.INVALID_ARGUMENT,
                values.containsKey(name)
                        ? "Url's argument '" + name + "' is null, and the URL cannot do without it"
                        : "Url needs an argument for {" + name + "}, as in " + name + "=[value]"
                                + Suggestions.didYouMean(name, given));
    }

    /** No encoding keeps a browser from reading {@code ..} as a step up, or an empty first segment as the start of a host. */
    private static boolean leadsElsewhere(String pattern, String url) {
        return (url.startsWith("//") && !pattern.startsWith("//")) || dotSegments(url) > dotSegments(pattern);
    }

    private static long dotSegments(String url) {
        return url.indexOf('.') < 0
                ? 0
                : DOT_SEGMENT.matcher(UrlText.path(url)).results().count();
    }

    private static String withQuery(String url, Map<?, ?> parameters, PipeContext context) {
        int fragment = url.indexOf('#') < 0 ? url.length() : url.indexOf('#');
        StringBuilder result = new StringBuilder().append(url, 0, fragment);
        parameters.forEach((name, value) -> {
            for (Object item : RenderContext.of(context).itemsOf(value)) {
                result.append(result.indexOf("?") < 0 ? '?' : '&');
                result.append(encoded(name, context)).append('=').append(encoded(item, context));
            }
        });
        return result.append(url, fragment, url.length()).toString();
    }

    private static String encoded(Object value, PipeContext context) {
        String text = PercentEncoding.encodeComponent(RenderContext.of(context).forMachines(value));
        RenderContext.of(context).budget().allowText(text.length());
        return text;
    }
}
