package dev.pbars.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.HttpHeaders;

/** Keeps a response that holds a part of a failed page from looking whole. */
final class CutPages {
    private static final List<String> ABOUT_THE_PAGE = List.of(
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.CONTENT_LENGTH,
            HttpHeaders.CONTENT_DISPOSITION,
            HttpHeaders.ETAG,
            HttpHeaders.LAST_MODIFIED);

    private CutPages() {}

    /** The caller goes on to throw the failure, on which a server breaks an HTTP/1.1 connection by itself. */
    static void abandon(HttpServletRequest request, HttpServletResponse response) {
        if (!response.isCommitted()) {
            reset(response);
        } else if (request.getProtocol().startsWith("HTTP/2")) {
            resetTomcatStream(request, response);
        }
    }

    /** Cookies and the headers of filters stay, as they do when a page fails before it has written anything. */
    private static void reset(HttpServletResponse response) {
        reset(response, ABOUT_THE_PAGE, HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
    }

    /** Takes back the content, its type and the choice of writer or stream, and keeps all else. */
    static void resetContent(HttpServletResponse response) {
        reset(response, List.of(HttpHeaders.CONTENT_TYPE), response.getStatus());
    }

    private static void reset(HttpServletResponse response, List<String> dropped, int status) {
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        response.getHeaderNames().forEach(name -> headers.put(name, List.copyOf(response.getHeaders(name))));
        dropped.forEach(headers::remove);
        response.reset();
        response.setStatus(status);
        headers.forEach((name, values) -> {
            List<String> kept = List.copyOf(response.getHeaders(name));
            values.stream().filter(value -> !kept.contains(value)).forEach(value -> response.addHeader(name, value));
        });
    }

    /**
     * Tomcat ends a failed HTTP/2 stream in good order before it resets it, and clients take the end at its word. It asks
     * for the trailers just before that end, and a {@code CloseNowException} from there leaves only the reset.
     */
    private static void resetTomcatStream(HttpServletRequest request, HttpServletResponse response) {
        try {
            Throwable closeNow = Class.forName(
                            "org.apache.coyote.CloseNowException",
                            true,
                            request.getServletContext().getClass().getClassLoader())
                    .asSubclass(Throwable.class)
                    .getConstructor()
                    .newInstance();
            response.setTrailerFields(() -> CutPages.<RuntimeException>throwUnchecked(closeNow));
        } catch (ReflectiveOperationException | IllegalStateException notTomcat) {
            LogFactory.getLog(CutPages.class).debug("Resetting the stream is left to the server: " + notTomcat);
        }
    }

    @SuppressWarnings("unchecked")
    private static <E extends Throwable> Map<String, String> throwUnchecked(Throwable thrown) throws E {
        throw (E) thrown;
    }
}
