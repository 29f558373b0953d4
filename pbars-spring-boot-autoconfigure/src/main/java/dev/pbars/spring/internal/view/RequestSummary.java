package dev.pbars.spring.internal.view;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a view reads as {@code @request}.
 *
 * @param path that the visitor asked for, also after a forward or an error; still encoded, and without the context path
 */
public record RequestSummary(String path, String contextPath, String method, Map<String, String> params, boolean htmx) {
    private static final Pattern LEADING_SLASHES = Pattern.compile("^[/\\\\]*");

    public static RequestSummary of(HttpServletRequest request) {
        String uri = Stream.of(RequestDispatcher.ERROR_REQUEST_URI, RequestDispatcher.FORWARD_REQUEST_URI)
                .map(request::getAttribute)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .findFirst()
                .orElseGet(request::getRequestURI);
        String sent = request.getContextPath();
        return new RequestSummary(
                withOneSlash(uri.startsWith(sent) ? uri.substring(sent.length()) : uri),
                contextPath(request),
                request.getMethod(),
                new Parameters(request.getParameterMap()),
                "true".equals(request.getHeader("HX-Request")));
    }

    public static String contextPath(HttpServletRequest request) {
        return request.getContextPath().isEmpty() ? "" : withOneSlash(request.getContextPath());
    }

    /** The visitor spells the path, and a link that began with two slashes would lead to another host. */
    public static String withOneSlash(String path) {
        return LEADING_SLASHES.matcher(path).replaceFirst("/");
    }

    /** The first value of each parameter, less the CSRF token, which not every template may see. */
    private static final class Parameters extends AbstractMap<String, String> {
        private final Map<String, String> first = new LinkedHashMap<>();

        Parameters(Map<String, String[]> sent) {
            sent.forEach((name, values) -> first.put(name, values.length == 0 ? "" : values[0]));
            first.remove("_csrf");
        }

        @Override
        public @Nullable String get(@Nullable Object name) {
            return first.get(name);
        }

        /** A parameter that the visitor left out is null, and no mistake of the template's. */
        @Override
        public boolean containsKey(@Nullable Object name) {
            return name instanceof String;
        }

        @Override
        public Set<Map.Entry<String, String>> entrySet() {
            return Collections.unmodifiableMap(first).entrySet();
        }
    }
}
