package dev.pbars.spring.internal.view;

import dev.pbars.spring.internal.pipes.RequestUrl;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;

/**
 * What a view reads as {@code @request}.
 *
 * @param path that the visitor asked for, also after a forward or an error; still encoded, and without the context path
 */
public record RequestSummary(String path, String contextPath, String method, Map<String, String> params, boolean htmx)
        implements RequestUrl {
    public static RequestSummary of(HttpServletRequest request) {
        Object original = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
        if (original == null) {
            original = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI);
        }
        String uri = original == null ? request.getRequestURI() : original.toString();
        String sent = request.getContextPath();
        return new RequestSummary(
                withOneSlash(uri.startsWith(sent) ? uri.substring(sent.length()) : uri),
                contextPath(request),
                request.getMethod(),
                new RequestParameters(request),
                "true".equals(request.getHeader("HX-Request")));
    }

    public static String contextPath(HttpServletRequest request) {
        return request.getContextPath().isEmpty() ? "" : withOneSlash(request.getContextPath());
    }

    /** The visitor spells the path, and a link that began with two slashes would lead to another host. */
    public static String withOneSlash(String path) {
        int start = 0;
        while (path.startsWith("/", start) || path.startsWith("\\", start)) {
            start++;
        }
        return start == 1 && path.charAt(0) == '/' ? path : "/" + path.substring(start);
    }

    @Override
    public void appendTo(StringBuilder url) {
        url.append(path).append('?').append(((RequestParameters) params).query());
    }
}
