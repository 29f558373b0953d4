package dev.pbars.spring;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.internal.view.ViewNames;
import dev.pbars.spring.internal.view.Views;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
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
    private final PBarsCompiler compiler;
    private String suffix = ".html";
    private List<String> viewNames = List.of();
    private List<String> excludedViewNames = List.of();
    private DataSize bufferSize = DataSize.ofMegabytes(1);
    private int order = Ordered.LOWEST_PRECEDENCE - 10;
    private BeanFactory beans = new DefaultListableBeanFactory();
    private Views views;

    /** Resolves the templates that this compiler loads. */
    public PBarsViewResolver(PBarsCompiler compiler) {
        this.compiler = Objects.requireNonNull(compiler, "compiler");
        views = configuredViews();
    }

    /** Sets what is added to a name that does not end in a known extension; {@code .html} by default. */
    public void setSuffix(String suffix) {
        this.suffix = Objects.requireNonNull(suffix, "suffix");
        views = configuredViews();
    }

    /** Resolves only the names that match one of these patterns, such as {@code shop/*}; all names by default. */
    public void setViewNames(String... patterns) {
        viewNames = List.of(patterns);
        views = configuredViews();
    }

    /** Leaves the names that match one of these patterns to other resolvers. */
    public void setExcludedViewNames(String... patterns) {
        excludedViewNames = List.of(patterns);
        views = configuredViews();
    }

    /** Sets how much of a page is held back, so that a failure gives a clean error; 1 MB by default. A longer page streams. */
    public void setBufferSize(DataSize size) {
        if (size.isNegative()) {
            throw new IllegalArgumentException("the buffer's size must not be negative");
        }
        bufferSize = size;
        views = configuredViews();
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
        beans = context;
        views = configuredViews();
    }

    @Override
    public @Nullable View resolveViewName(String viewName, Locale locale) {
        return views.resolve(viewName, locale);
    }

    Views views() {
        return views;
    }

    private Views configuredViews() {
        return new Views(compiler, new ViewNames(suffix, viewNames, excludedViewNames), bufferSize.toBytes(), beans);
    }
}
