package dev.pbars.spring.internal.check;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsWebMvcAutoConfiguration;
import dev.pbars.spring.internal.application.MvcSite;
import dev.pbars.spring.internal.application.ProjectFile;
import dev.pbars.spring.internal.application.RunningApplication;
import dev.pbars.spring.internal.application.Site;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.settings.DevProperties;
import dev.pbars.spring.internal.settings.PBarsProperties;
import dev.pbars.spring.internal.settings.ViewProperties;
import dev.pbars.spring.internal.view.OtherEngine;
import dev.pbars.spring.internal.view.ViewNames;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.DispatcherServlet;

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
            ObjectProvider<Sites> sites,
            ApplicationContext context) {
        ViewNames names = resolved.stream()
                .flatMap(resolver -> resolver.get().stream())
                .findFirst()
                .orElseGet(() -> new ViewNames(properties.suffix(), view.viewNames(), view.excludedViewNames()));
        boolean lenient = dev.enabled() && check.check() == CheckProperties.Mode.FAIL;
        Sites mvc = sites.getIfAvailable();
        Supplier<RunningApplication> application = RunningApplication.of(context, mvc == null ? null : mvc.of(names));
        Hooks.of(compiler).checkAgainst(application::get);
        return new TemplateCheck(
                compiler,
                new OwnTemplates(names, OtherEngine.filesAmong(properties, context)),
                lenient ? CheckProperties.Mode.WARN : check.check(),
                application,
                dev.enabled()
                        ? () -> ProjectFile.write(application.get(), compiler, context.getClassLoader())
                        : () -> {});
    }

    /** Keeps Spring MVC's classes out of an application that lacks them. */
    interface Sites {
        Supplier<Site> of(ViewNames names);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(DispatcherServlet.class)
    static class Mvc {
        @Bean
        Sites pbarsSites(ApplicationContext context, PBarsCompiler compiler, CheckProperties check) {
            return names -> new MvcSite(context, compiler, names, check.checkIgnoreUrls())::now;
        }
    }
}
