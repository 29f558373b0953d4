package dev.pbars.spring.internal.view;

import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateException;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.TenantResolver;
import dev.pbars.spring.internal.pipes.MessageLocales;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.View;

/** The views that one view resolver has. */
public final class Views {
    private static final String FRAGMENT_MARK = "::";

    private final PBarsCompiler compiler;
    private final ViewNames names;
    private final long bufferSize;
    private final ViewVariables variables;
    private final MessageLocales locales;
    private final MissingViews missingViews;
    private final ViewObservations observations;

    public Views(PBarsCompiler compiler, ViewNames names, long bufferSize, BeanFactory beans) {
        this.compiler = compiler;
        this.names = names;
        this.bufferSize = bufferSize;
        variables = new ViewVariables(Hooks.of(compiler).options(), beans);
        locales = new MessageLocales(beans);
        missingViews = new MissingViews(compiler, beans);
        observations = new ViewObservations(beans);
    }

    /** Null for a name that is another engine's, or has no template. */
    public @Nullable View resolve(String viewName, Locale locale) {
        int mark = viewName.indexOf(FRAGMENT_MARK);
        String template = names.templateFor(
                mark < 0 ? viewName : viewName.substring(0, mark).strip());
        String fragment = mark < 0
                ? null
                : viewName.substring(mark + FRAGMENT_MARK.length()).strip();
        boolean isNews = missingViews.isNews(viewName);
        if (template == null) {
            return null;
        }
        HttpServletRequest request =
                RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                        ? current.getRequest()
                        : null;
        TenantResolver outer = ViewTenant.swap(RequestTenant.forViewOf(request));
        try {
            if (exists(template)) {
                return of(template, fragment, locale);
            }
            if (isNews) {
                missingViews.report(viewName, template, locales.bounded(locale));
            }
            return null;
        } finally {
            ViewTenant.swap(outer);
        }
    }

    /** A broken template exists: its view fails as it renders, where all other failures are. */
    private boolean exists(String template) {
        try {
            return compiler.find(template).isPresent();
        } catch (TemplateException e) {
            return true;
        }
    }

    public View of(String template, @Nullable String fragment, Locale locale) {
        return observations.around(
                new PBarsView(compiler, template, fragment, locale, locales, variables, bufferSize), template);
    }

    /** Compiles nothing, so it can be asked while the pipe beans are still being made. */
    public boolean hasTemplateFor(String viewName) {
        String template = names.templateFor(viewName);
        return template != null && templates().source(template).isPresent();
    }

    public ViewNames names() {
        return names;
    }

    public TemplateRegistry templates() {
        return Hooks.of(compiler).options().templateRegistry();
    }
}
