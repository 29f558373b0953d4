package dev.pbars.spring.internal.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.TemplateException;
import dev.pbars.spring.internal.operations.Failures;
import dev.pbars.spring.internal.view.RequestSummary;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Serves live reload, and shows a template's failure. It stands before all other filters, so Spring Security needs no
 * rule for it and its requests are in no metrics; they tell nothing but a count of changes.
 */
final class DevFilter implements Filter {
    private static final Log LOG = LogFactory.getLog(DevFilter.class);
    private static final String SCRIPT = "reload.js";
    private static final String VERSION = "version";

    private final String folder;
    private final Changes changes;
    private final ErrorPage errorPage;
    private final UnaryOperator<String> warnings;

    /** The container runs no filter for a path that no servlet has, so the routes lie below that of Spring MVC. */
    DevFilter(String servletPath, Changes changes, ErrorPage errorPage, UnaryOperator<String> warnings) {
        this.folder = servletPath + "/_pbars/";
        this.changes = changes;
        this.errorPage = errorPage;
        this.warnings = warnings;
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        if (isFor(SCRIPT, request)) {
            send(response, "text/javascript", (read(SCRIPT) + read("warnings.js")).getBytes(UTF_8));
        } else if (isFor(VERSION, request)) {
            send(
                    response,
                    MediaType.TEXT_PLAIN_VALUE,
                    changes.versionAfter(request.getParameter("seen")).getBytes(UTF_8));
        } else {
            if (ReloadScript.of(request) == null) {
                new ReloadScript(
                                folder + SCRIPT,
                                changes.version(),
                                request.getMethod().equals("GET"),
                                warnings)
                        .attachTo(request);
            }
            pass(request, response, chain);
        }
    }

    private static String read(String resource) throws IOException {
        return new ClassPathResource(resource, DevFilter.class).getContentAsString(UTF_8);
    }

    private boolean isFor(String route, HttpServletRequest request) {
        return request.getMethod().equals("GET")
                && request.getRequestURI().equals(request.getContextPath() + folder + route);
    }

    private void pass(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            if (request.getDispatcherType() == DispatcherType.ERROR && !response.isCommitted()) {
                passError(request, response, chain);
            } else {
                chain.doFilter(request, response);
            }
        } catch (ServletException | RuntimeException e) {
            TemplateException failure = Failures.templateFailureIn(e);
            if (failure == null || response.isCommitted() || !takesHtml(request)) {
                throw e;
            }
            LOG.error("A template failed for " + request.getMethod() + " " + request.getRequestURI(), failure);
            show(failure, request, response);
        }
    }

    /** The 404 of a page that is not written yet refreshes too. */
    private static void passError(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ContentCachingResponseWrapper held = new ContentCachingResponseWrapper(response);
        chain.doFilter(request, held);
        if (String.valueOf(held.getContentType()).startsWith(MediaType.TEXT_HTML_VALUE)) {
            byte[] page = withScript(held.getContentAsByteArray(), request);
            held.resetBuffer();
            held.getOutputStream().write(page);
        }
        held.copyBodyToResponse();
    }

    private static boolean takesHtml(HttpServletRequest request) {
        String accepted = request.getHeader(HttpHeaders.ACCEPT);
        return accepted == null
                || accepted.contains(MediaType.TEXT_HTML_VALUE)
                || accepted.contains(MediaType.ALL_VALUE);
    }

    private void show(TemplateException failure, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        List<String> cookies = List.copyOf(response.getHeaders(HttpHeaders.SET_COOKIE));
        response.reset();
        cookies.forEach(cookie -> response.addHeader(HttpHeaders.SET_COOKIE, cookie));
        response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        response.setHeader("Content-Security-Policy", "default-src 'self'; style-src 'unsafe-inline'; img-src data:");
        String page = errorPage.render(failure, RequestSummary.of(request));
        send(response, MediaType.TEXT_HTML_VALUE, withScript(page.getBytes(UTF_8), request));
    }

    private static byte[] withScript(byte[] page, HttpServletRequest request) throws IOException {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (OutputStream out = Objects.requireNonNull(ReloadScript.of(request)).inserting(result, request, null)) {
            out.write(page);
        }
        return result.toByteArray();
    }

    private static void send(HttpServletResponse response, String type, byte[] body) throws IOException {
        response.setContentType(type + ";charset=UTF-8");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.getOutputStream().write(body);
    }
}
