package dev.pbars.spring.internal.bundles;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;

/** Serves one bundle under any hash. */
record BundleHandler(Bundles bundles, Recipe recipe) implements HttpRequestHandler {
    private static final List<String> METHODS = List.of("GET", "HEAD");

    /** Before the controllers, since an application may have one that takes every path. */
    private static final int ORDER = -1;

    static SimpleUrlHandlerMapping mapping(Bundles bundles) {
        Map<String, BundleHandler> handlers = new HashMap<>();
        for (Recipe recipe : bundles.recipes().values()) {
            handlers.put(
                    bundles.servedAt(recipe, "{hash:[0-9a-f]{" + Bundle.HASH_DIGITS + "}}"),
                    new BundleHandler(bundles, recipe));
        }
        return new SimpleUrlHandlerMapping(handlers, ORDER);
    }

    /** While a release rolls out, a page asks for another build's hash. It gets this build's content, which no cache may keep. */
    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response)
            throws IOException, HttpRequestMethodNotSupportedException {
        if (!METHODS.contains(request.getMethod())) {
            throw new HttpRequestMethodNotSupportedException(request.getMethod(), METHODS);
        }
        Bundle bundle = bundles.current(recipe);
        boolean current = request.getRequestURI().split(";", 2)[0].endsWith(recipe.path(bundle.hash()));
        response.setHeader(HttpHeaders.CACHE_CONTROL, current ? "public, max-age=31536000, immutable" : "no-store");
        // A weak tag, since Tomcat compresses no response that has a strong one.
        if (current && new ServletWebRequest(request, response).checkNotModified("W/\"" + bundle.hash() + "\"")) {
            return;
        }
        response.setContentType(recipe.kind().contentType + ";charset=UTF-8");
        response.setContentLength(bundle.content().length);
        if (request.getMethod().equals("GET")) {
            response.getOutputStream().write(bundle.content());
        }
    }
}
