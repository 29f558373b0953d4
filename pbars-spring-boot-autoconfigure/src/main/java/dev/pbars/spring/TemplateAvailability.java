package dev.pbars.spring;

import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.settings.PBarsProperties;
import dev.pbars.spring.internal.settings.ViewProperties;
import dev.pbars.spring.internal.view.ViewNames;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ClassUtils;

/** Tells Boot which error pages and welcome page PBars has. */
final class TemplateAvailability implements TemplateAvailabilityProvider {
    @Override
    public boolean isTemplateAvailable(
            String view, Environment environment, ClassLoader classLoader, ResourceLoader loader) {
        if (!ClassUtils.isPresent("org.springframework.web.servlet.ViewResolver", classLoader)) {
            return false;
        }
        if (loader instanceof ConfigurableApplicationContext context
                && context.isActive()
                && context.getBeanFactory().isConfigurationFrozen()) {
            return context.getBeanProvider(PBarsViewResolver.class).stream()
                    .anyMatch(resolver -> resolver.views().hasTemplateFor(view));
        }
        // Boot asks about "error" while it evaluates conditions, when there are no beans to ask yet.
        Binder binder = Binder.get(environment);
        PBarsProperties pbars = binder.bindOrCreate("pbars", PBarsProperties.class);
        ViewProperties views = binder.bindOrCreate("pbars.view", ViewProperties.class);
        String template = new ViewNames(pbars.suffix(), views.viewNames(), views.excludedViewNames()).templateFor(view);
        return pbars.enabled()
                && template != null
                && TemplateSources.files(pbars, loader).source(template).isPresent();
    }
}
