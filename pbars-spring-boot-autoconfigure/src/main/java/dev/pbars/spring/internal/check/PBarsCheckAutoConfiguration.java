package dev.pbars.spring.internal.check;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsWebMvcAutoConfiguration;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.settings.DevProperties;
import dev.pbars.spring.internal.settings.PBarsProperties;
import dev.pbars.spring.internal.settings.ViewProperties;
import dev.pbars.spring.internal.view.OtherEngine;
import dev.pbars.spring.internal.view.ViewNames;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/** Checks every template at start-up, as {@code pbars.check} says. Test slices leave it out, as they do the pipe beans. */
@AutoConfiguration(after = {PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class})
@ConditionalOnBean(TemplateSources.class)
@EnableConfigurationProperties({CheckProperties.class, ViewProperties.class})
public final class PBarsCheckAutoConfiguration {
    PBarsCheckAutoConfiguration() {}

    @Bean
    TemplateCheck pbarsTemplateCheck(
            PBarsCompiler compiler,
            PBarsProperties properties,
            CheckProperties check,
            DevProperties dev,
            ViewProperties view,
            ObjectProvider<OwnTemplates.Resolved> resolved,
            ApplicationContext context) {
        ViewNames names = resolved.stream()
                .flatMap(resolver -> resolver.get().stream())
                .findFirst()
                .orElseGet(() -> new ViewNames(properties.suffix(), view.viewNames(), view.excludedViewNames()));
        boolean lenient = dev.enabled() && check.check() == CheckProperties.Mode.FAIL;
        return new TemplateCheck(
                compiler,
                new OwnTemplates(names, OtherEngine.filesAmong(properties, context)),
                lenient ? CheckProperties.Mode.WARN : check.check());
    }
}
