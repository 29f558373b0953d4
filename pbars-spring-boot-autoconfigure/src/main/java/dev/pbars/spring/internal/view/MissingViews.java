package dev.pbars.spring.internal.view;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.PBarsViewResolver;
import java.util.List;
import java.util.Locale;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;

/** Explains a view name that falls through to Boot's last-resort resolver, whose own error does not mention templates. */
final class MissingViews {
    private static final Log LOG = LogFactory.getLog(PBarsViewResolver.class);
    private static final String LAST_NAME = MissingViews.class.getName();

    private final PBarsCompiler compiler;
    private final SingletonSupplier<List<ViewResolver>> otherResolvers;

    MissingViews(PBarsCompiler compiler, BeanFactory beans) {
        this.compiler = compiler;
        this.otherResolvers = SingletonSupplier.of(() -> beans.getBeanProvider(ViewResolver.class).stream()
                .filter(resolver -> !(resolver instanceof ContentNegotiatingViewResolver))
                .toList());
    }

    /** False for a name that this request has just asked for, also with an extension that content negotiation added. */
    boolean isNews(String viewName) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        if (request == null) {
            return false;
        }
        if (request.getAttribute(LAST_NAME, RequestAttributes.SCOPE_REQUEST) instanceof String last
                && (viewName.equals(last) || viewName.startsWith(last + "."))) {
            return false;
        }
        request.setAttribute(LAST_NAME, viewName, RequestAttributes.SCOPE_REQUEST);
        return true;
    }

    void report(String viewName, String template, Locale locale) {
        if (LOG.isWarnEnabled()
                && otherResolvers.obtain().stream().noneMatch(other -> claims(other, viewName, locale))) {
            LOG.warn("No view resolver has the view that the handler named: "
                    + Hooks.of(compiler).notFound(template).getMessage());
        }
    }

    /** The last resort forwards to the bare name; with a prefix or suffix it was set up for JSPs. */
    private static boolean claims(ViewResolver resolver, String viewName, Locale locale) {
        try {
            View view = resolver.resolveViewName(viewName, locale);
            return view != null && !(view instanceof InternalResourceView forward && viewName.equals(forward.getUrl()));
        } catch (Exception e) {
            // It will fail again when its own turn comes, with its own explanation.
            return true;
        }
    }
}
