package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeParameter;
import dev.pbars.internal.encoding.url.UrlFilter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code {{#if '/orders/{order.id}' | Allowed method=POST}}} */
@Described(
        summary = "Whether Spring Security lets this visitor ask for the path",
        example = "{{#if '/admin' | Allowed}}Administration{{/if}}",
        prints = "",
        traits = PipeTrait.YIELDS_TO_RESOLVER)
public final class AllowedPipe implements DirectPipe {
    private static final String METHOD = "method";
    private static final List<String> METHODS =
            List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE");

    /** What one visitor may ask for. A view has one among its variables. */
    public interface Access {
        /** No template can spell this name. */
        String VARIABLE = "pbars:access";

        /** The path is encoded, and has neither the context path nor a query. */
        boolean allows(String method, String path);
    }

    @Override
    public List<PipeParameter> parameters() {
        return List.of(
                PipeParameter.optional(METHOD, "GET"),
                PipeParameter.optional("values", null).named());
    }

    @Override
    public List<String> placeholders(String literal) {
        return new UrlPattern(literal).names();
    }

    @Override
    public Call call(@Nullable String literal, List<@Nullable String> given) {
        List<String> names = given.stream()
                .map(name -> name == null || name.equalsIgnoreCase(METHOD) ? METHOD : name)
                .toList();
        int method = names.indexOf(METHOD);
        UrlCall prepared = literal == null ? null : new UrlCall(checked(new UrlPattern(literal), names), names);
        return (input, values, context) -> {
            String url = prepared != null
                    ? prepared.build(values, context)
                    : withoutContextPath(
                            new UrlCall(checked(new UrlPattern(context.forMachines(input)), names), names)
                                    .build(values, context),
                            context);
            return allows(method < 0 ? "GET" : method(values[method], context), url, context);
        };
    }

    /** A misspelt {@code method} would otherwise ask about a GET. */
    private static UrlPattern checked(UrlPattern pattern, List<String> names) {
        for (String name : names) {
            if (!name.equals(METHOD)
                    && !name.startsWith("{")
                    && !pattern.names().contains(name)) {
                throw new Fault(
                        Code.UNKNOWN_ARGUMENT,
                        "Allowed takes a method and the values of its placeholders, and '" + name + "' is neither"
                                + Suggestions.didYouMean(name, List.of(METHOD)));
            }
        }
        return pattern;
    }

    /** A path from data may be a link, such as a menu item's or one that {@code Url} gave. */
    private static String withoutContextPath(String url, RenderContext context) {
        ViewState view = ViewState.of(context);
        String root = view == null ? "" : view.contextPath();
        String path = UrlText.path(url);
        return root.isEmpty() || !(path + "/").startsWith(root + "/")
                ? url
                : path.equals(root) ? "/" : path.substring(root.length());
    }

    private static String method(@Nullable Object given, RenderContext context) {
        String method = given == null ? "GET" : context.forMachines(given).toUpperCase(Locale.ROOT);
        if (!METHODS.contains(method)) {
            throw new Fault(Code.INVALID_ARGUMENT, "the method must be one of " + String.join(", ", METHODS));
        }
        return method;
    }

    private static boolean allows(String method, String url, RenderContext context) {
        if (!(context.variable(Access.VARIABLE) instanceof Access access)) {
            throw new Fault(
                    Code.MISPLACED_PIPE,
                    "Allowed asks about the visitor of a view, and this render is no view. Put the answer into the model");
        }
        if (url.equals(UrlFilter.REJECTED)) {
            return false;
        } else if (!UrlText.isRooted(url)) {
            throw new Fault(
                    Code.INVALID_ARGUMENT,
                    "Allowed needs a path of this application that starts with /, such as /admin");
        }
        return access.allows(method, UrlText.path(url));
    }
}
