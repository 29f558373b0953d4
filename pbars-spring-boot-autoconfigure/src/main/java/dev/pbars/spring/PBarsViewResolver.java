package dev.pbars.spring;

import dev.pbars.CompilerOptions;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateException;
import dev.pbars.internal.spi.Hooks;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.core.Ordered;
import org.springframework.util.unit.DataSize;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/**
 * Resolves a view name to the template of that name, and {@code "orders :: rows"} to one of its fragments. A name is
 * never evaluated. It gives null when there is no such template, so that other resolvers get their turn.
 *
 * <p>Boot sets one up from the {@code pbars} properties, unless the application declares its own.
 */
public final class PBarsViewResolver implements ViewResolver, Ordered, ApplicationContextAware {
    private static final String FRAGMENT_MARK = "::";

    private final PBarsCompiler compiler;
    private ViewNames names = new ViewNames(".html", List.of(), List.of());
    private int order = Ordered.LOWEST_PRECEDENCE - 10;
    private DataSize bufferSize = DataSize.ofMegabytes(1);
    private ViewVariables variables;
    private MissingViews missingViews;
    private ViewObservations observations;

    /** Resolves the templates that this compiler loads. */
    public PBarsViewResolver(PBarsCompiler compiler) {
        this.compiler = Objects.requireNonNull(compiler, "compiler");
        ListableBeanFactory noBeans = new DefaultListableBeanFactory();
        variables = new ViewVariables(options(), noBeans);
        missingViews = new MissingViews(compiler, noBeans);
        observations = new ViewObservations(noBeans);
    }

    /** Sets what is added to a name that does not end in a known extension; {@code .html} by default. */
    public void setSuffix(String suffix) {
        names = new ViewNames(Objects.requireNonNull(suffix, "suffix"), names.included(), names.excluded());
    }

    /** Resolves only the names that match one of these patterns, such as {@code shop/*}; all names by default. */
    public void setViewNames(String... patterns) {
        names = new ViewNames(names.suffix(), List.of(patterns), names.excluded());
    }

    /** Leaves the names that match one of these patterns to other resolvers. */
    public void setExcludedViewNames(String... patterns) {
        names = new ViewNames(names.suffix(), names.included(), List.of(patterns));
    }

    /** Sets how much of a page is held back, so that a failure gives a clean error; 1 MB by default. A longer page streams. */
    public void setBufferSize(DataSize size) {
        if (size.isNegative()) {
            throw new IllegalArgumentException("the buffer's size must not be negative");
        }
        bufferSize = size;
    }

    /** Sets the place among the view resolvers; {@code LOWEST_PRECEDENCE - 10} by default. */
    public void setOrder(int order) {
        this.order = order;
    }

    @Override
    public int getOrder() {
        return order;
    }

    @Override
    public void setApplicationContext(ApplicationContext context) {
        variables = new ViewVariables(options(), context);
        missingViews = new MissingViews(compiler, context);
        observations = new ViewObservations(context);
    }

    @Override
    public @Nullable View resolveViewName(String viewName, Locale locale) {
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
        if (!exists(template)) {
            if (isNews) {
                missingViews.report(viewName, template, locale);
            }
            return null;
        }
        return view(template, fragment, locale);
    }

    /** A broken template exists: its view fails as it renders, where all other failures are. */
    private boolean exists(String template) {
        try {
            return compiler.find(template).isPresent();
        } catch (TemplateException e) {
            return true;
        }
    }

    View view(String template, @Nullable String fragment, Locale locale) {
        View view = new PBarsView(compiler, template, fragment, locale, variables, bufferSize.toBytes());
        return observations.around(view, template);
    }

    /** Compiles nothing, so it can be asked while the pipe beans are still being made. */
    boolean hasTemplateFor(String viewName) {
        String template = names.templateFor(viewName);
        return template != null && options().templateRegistry().source(template).isPresent();
    }

    ViewNames names() {
        return names;
    }

    CompilerOptions options() {
        return Hooks.of(compiler).options();
    }
}
