package dev.pbars.spring.internal.pages;

import dev.pbars.spring.internal.view.RequestSummary;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.RequestPath;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.util.UriUtils;

/** Sends another spelling of a page's URL to the page's own, so that whatever guards that URL guards the page. */
record PageRedirect(String location) implements HttpRequestHandler {
    private static final Pattern PARAMETERS = Pattern.compile(";[^/]*");
    private static final Pattern SESSION_ID = Pattern.compile(";jsessionid=[^/;]*$");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final Pattern UNRESERVED = Pattern.compile("[\\w.~-]");

    /** Null when the request is to get the page. */
    static @Nullable PageRedirect of(HttpServletRequest request, RequestPath path, PageRoutes.Match page) {
        // The application chose these paths itself, and cannot redirect from them.
        if (request.getDispatcherType() == DispatcherType.ERROR
                || request.getDispatcherType() == DispatcherType.INCLUDE) {
            return null;
        }
        String sent = path.pathWithinApplication().value();
        String own = ownPath(sent, page);
        if (own.equals(sent)
                || (own.equals(SESSION_ID.matcher(sent).replaceFirst("")) && request.isRequestedSessionIdValid())) {
            return null;
        }
        // This has the servlet's path too, which the request's context path lacks.
        String base = path.value().substring(0, path.value().length() - sent.length());
        String query = request.getQueryString();
        return new PageRedirect(RequestSummary.withOneSlash(base + own) + (query == null ? "" : "?" + query));
    }

    private static String ownPath(String sent, PageRoutes.Match page) {
        String path = ESCAPE.matcher(PARAMETERS.matcher(sent).replaceAll("")).replaceAll(escape -> {
            String character = Character.toString(Integer.parseInt(escape.group(1), 16));
            return Matcher.quoteReplacement(UNRESERVED.matcher(character).matches() ? character : escape.group());
        });
        path = withoutClosingSlash(path);
        String file = page.ownFile();
        if (file != null) {
            path = withoutClosingSlash(
                    path.substring(0, path.lastIndexOf('/') + 1) + UriUtils.encodePathSegment(file, "UTF-8"));
        }
        return path.isEmpty() ? "/" : path;
    }

    private static String withoutClosingSlash(String path) {
        return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response) {
        response.setStatus(HttpServletResponse.SC_MOVED_PERMANENTLY);
        response.setHeader(HttpHeaders.LOCATION, location);
    }
}
