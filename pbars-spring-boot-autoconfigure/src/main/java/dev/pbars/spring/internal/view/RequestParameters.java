package dev.pbars.spring.internal.view;

import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.spring.internal.pipes.UrlText;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The first value of each parameter, less the CSRF token, which not every template may see. They are read on first use. */
final class RequestParameters extends AbstractMap<String, String> {
    private static final String CSRF = "_csrf";

    private final HttpServletRequest request;
    private @Nullable Map<String, String> first;
    private @Nullable String query;

    RequestParameters(HttpServletRequest request) {
        this.request = request;
    }

    /** All the values under a name. */
    static List<String> values(HttpServletRequest request, String name) {
        try {
            String[] values = request.getParameterValues(name);
            return values == null ? List.of() : List.of(values);
        } catch (RuntimeException malformed) {
            return fromQuery(request).getOrDefault(name, List.of());
        }
    }

    /** A server refuses all parameters if one is not UTF-8. The page that reports it must still render. */
    private static Map<String, List<String>> all(HttpServletRequest request) {
        try {
            Map<String, List<String>> all = new LinkedHashMap<>();
            request.getParameterMap().forEach((name, values) -> all.put(name, List.of(values)));
            // Tomcat throws only once, and has no parameters from then on.
            return all.isEmpty() && request.getDispatcherType() == DispatcherType.ERROR ? fromQuery(request) : all;
        } catch (RuntimeException malformed) {
            return fromQuery(request);
        }
    }

    private static Map<String, List<String>> fromQuery(HttpServletRequest request) {
        Map<String, List<String>> all = new LinkedHashMap<>();
        for (String pair : UrlText.pairs(Objects.requireNonNullElse(request.getQueryString(), ""))) {
            all.computeIfAbsent(UrlText.nameOf(pair), name -> new ArrayList<>()).add(UrlText.valueOf(pair));
        }
        return all;
    }

    /** The query that the visitor sent, as it was spelt. The fields of a posted form are no part of it. */
    String query() {
        if (query == null) {
            query = UrlText.pairs(sentQuery()).stream()
                    .filter(pair -> !UrlText.nameOf(pair).equals(CSRF))
                    .collect(Collectors.joining("&"));
        }
        return query;
    }

    private String sentQuery() {
        if (request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) != null) {
            return Objects.toString(request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING), "");
        }
        String sent = request.getQueryString();
        if (sent != null || !request.getMethod().equals("GET")) {
            return Objects.requireNonNullElse(sent, "");
        }
        // MockMvc's param() gives parameters without a query.
        StringBuilder pairs = new StringBuilder();
        all(request)
                .forEach((name, values) -> values.forEach(value -> pairs.append('&')
                        .append(PercentEncoding.encodeComponent(name))
                        .append('=')
                        .append(PercentEncoding.encodeComponent(value))));
        return pairs.toString();
    }

    private Map<String, String> first() {
        if (first == null) {
            Map<String, String> found = new LinkedHashMap<>();
            all(request).forEach((name, values) -> found.put(name, values.isEmpty() ? "" : values.get(0)));
            found.remove(CSRF);
            first = Collections.unmodifiableMap(found);
        }
        return first;
    }

    @Override
    public @Nullable String get(@Nullable Object name) {
        return first().get(name);
    }

    /** A parameter that the visitor left out is null, and no mistake of the template's. */
    @Override
    public boolean containsKey(@Nullable Object name) {
        return name instanceof String;
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        return first().entrySet();
    }
}
