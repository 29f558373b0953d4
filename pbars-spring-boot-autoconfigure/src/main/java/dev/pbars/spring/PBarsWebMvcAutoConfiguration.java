package dev.pbars.spring;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.internal.check.OwnTemplates;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.pages.PageHandlerMapping;
import dev.pbars.spring.internal.pipes.AssetPipe;
import dev.pbars.spring.internal.pipes.BasePaths;
import dev.pbars.spring.internal.pipes.StarterPipes;
import dev.pbars.spring.internal.settings.DevProperties;
import dev.pbars.spring.internal.settings.PBarsProperties;
import dev.pbars.spring.internal.settings.SetupException;
import dev.pbars.spring.internal.settings.ViewProperties;
import dev.pbars.spring.internal.tenants.RequestTenantConfiguration;
import dev.pbars.spring.internal.view.Navigation;
import dev.pbars.spring.internal.view.OtherEngine;
import java.util.Map;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** Makes PBars templates the views of Spring MVC, and serves the page routes. */
@AutoConfiguration(
        after = PBarsAutoConfiguration.class,
        // Their resolvers have the same order as PBars', and then the one that was declared first is asked first.
        beforeName = {
            "org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration",
            "org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration",
            "org.springframework.boot.mustache.autoconfigure.MustacheAutoConfiguration",
            "org.springframework.boot.autoconfigure.mustache.MustacheAutoConfiguration"
        })
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnBean(TemplateSources.class)
@EnableConfigurationProperties(ViewProperties.class)
@Import(RequestTenantConfiguration.class)
public final class PBarsWebMvcAutoConfiguration {
    PBarsWebMvcAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    PBarsViewResolver pbarsViewResolver(
            PBarsCompiler compiler, PBarsProperties properties, ViewProperties view, ApplicationContext context) {
        if (view.viewNames().isEmpty() && view.excludedViewNames().isEmpty()) {
            OtherEngine.refuseSharedFiles(properties, context);
        }
        PBarsViewResolver resolver = new PBarsViewResolver(compiler);
        resolver.setSuffix(properties.suffix());
        resolver.setOrder(view.order());
        resolver.setViewNames(view.viewNames().toArray(String[]::new));
        resolver.setExcludedViewNames(view.excludedViewNames().toArray(String[]::new));
        SetupException.applyProperty("pbars.view.buffer-size", view.bufferSize(), resolver::setBufferSize);
        return resolver;
    }

    @Bean
    Navigation pbarsNavigation(PBarsProperties properties, ObjectProvider<NavigationCustomizer> customizers) {
        return new Navigation(properties.navigation(), customizers);
    }

    @Bean
    StarterPipes pbarsWebPipes(ObjectProvider<ResourceUrlProvider> urls, BasePaths paths) {
        return new StarterPipes(Map.of("Asset", new AssetPipe(urls, paths)));
    }

    @Bean
    OwnTemplates.Resolved pbarsResolvedNames(ObjectProvider<PBarsViewResolver> resolvers) {
        return () -> resolvers
                .orderedStream()
                .findFirst()
                .map(resolver -> resolver.views().names());
    }

    @Bean
    @ConditionalOnBooleanProperty("pbars.pages.enabled")
    PageHandlerMapping pbarsPageHandlerMapping(
            ObjectProvider<PBarsViewResolver> resolvers, DevProperties dev, ListableBeanFactory beans) {
        PBarsViewResolver resolver = resolvers.orderedStream().findFirst().orElseThrow();
        return new PageHandlerMapping(resolver.views(), beans, dev.enabled());
    }
}
