package dev.pbars.spring.internal.pages;

import dev.pbars.spring.internal.view.Views;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/**
 * Routes GET and HEAD to the templates under {@code pages/}. It is asked before the controllers and gives way to them,
 * because their mapping would end the search with a 405 wherever one takes only a page's POST.
 */
public final class PageHandlerMapping extends AbstractUrlHandlerMapping {
    /** The class by which a {@code @ControllerAdvice} decides whether it applies to the pages. */
    public static final Class<?> CONTROLLER = PageController.class;

    private final OtherHandlers others;
    private final Supplier<PageRoutes> routes;
    private final HandlerMethod handler;

    public PageHandlerMapping(Views views, ListableBeanFactory beans, boolean dev) {
        others = new OtherHandlers(beans);
        Supplier<PageRoutes> current =
                () -> new PageRoutes(views.templates().names(), views.names().suffix());
        routes = dev ? current : SingletonSupplier.of(current)::obtain;
        handler = new PageController(views).asHandler();
        setOrder(-10);
    }

    /** Such as {@code pages/posts/_slug/index.md} for {@code /posts/{slug}}. */
    public Map<String, String> templatesByPattern() {
        return routes.get().templatesByPattern();
    }

    /** A page gets the controllers' interceptors, among which the mapped ones are already. */
    @Override
    protected void detectMappedInterceptors(List<HandlerInterceptor> interceptors) {
        String controllers = "requestMappingHandlerMapping";
        HandlerInterceptor[] theirs = obtainApplicationContext().containsBean(controllers)
                ? obtainApplicationContext()
                        .getBean(controllers, AbstractHandlerMapping.class)
                        .getAdaptedInterceptors()
                : null;
        if (theirs == null) {
            super.detectMappedInterceptors(interceptors);
        } else {
            interceptors.addAll(List.of(theirs));
        }
    }

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) {
        if (!request.getMethod().equals("GET") && !request.getMethod().equals("HEAD")) {
            return null;
        }
        RequestPath whole = ServletRequestPathUtils.getParsedRequestPath(request);
        PathContainer path = whole.pathWithinApplication();
        PageRoutes.Match page = routes.get().match(segments(path));
        if (page == null || others.claim(request)) {
            return null;
        }
        PageRedirect redirect = PageRedirect.of(request, whole, page);
        if (redirect != null) {
            return redirect;
        }
        request.setAttribute(PageController.MATCH, page);
        request.setAttribute(BEST_MATCHING_HANDLER_ATTRIBUTE, handler);
        exposePathWithinMapping(page.pattern(), path.value(), request);
        exposeUriTemplateVariables(page.variables(), request);
        return handler;
    }

    /** The interceptors are for the page, and get their turn at its own URL. */
    @Override
    protected HandlerExecutionChain getHandlerExecutionChain(Object found, HttpServletRequest request) {
        return found instanceof PageRedirect
                ? new HandlerExecutionChain(found)
                : super.getHandlerExecutionChain(found, request);
    }

    /** Each slash begins a segment, so that two in a row give an empty one, which matches nothing. */
    private static List<String> segments(PathContainer path) {
        List<String> segments = new ArrayList<>();
        for (PathContainer.Element element : path.elements()) {
            if (element instanceof PathContainer.PathSegment segment && !segments.isEmpty()) {
                segments.set(segments.size() - 1, segment.valueToMatch());
            } else {
                segments.add("");
            }
        }
        return segments;
    }
}
