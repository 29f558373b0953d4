package dev.pbars.spring;

import dev.pbars.PBarsCompiler;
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
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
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
    StarterPipes pbarsWebPipes(
            ObjectProvider<ResourceUrlProvider> urls, ContextPath contextPath, Environment environment) {
        String servletPath =
                StringUtils.trimTrailingCharacter(environment.getProperty("spring.mvc.servlet.path", ""), '/');
        return new StarterPipes(Map.of("Asset", new AssetPipe(urls, contextPath, servletPath)));
    }

    @Bean
    @ConditionalOnBooleanProperty("pbars.pages.enabled")
    PageHandlerMapping pbarsPageHandlerMapping(
            ObjectProvider<PBarsViewResolver> resolvers, DevProperties dev, ListableBeanFactory beans) {
        PBarsViewResolver resolver = resolvers.orderedStream().findFirst().orElseThrow();
        return new PageHandlerMapping(resolver, new OtherHandlers(beans), dev.enabled());
    }
}
