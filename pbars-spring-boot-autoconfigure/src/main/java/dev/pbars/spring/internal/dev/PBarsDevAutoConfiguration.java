package dev.pbars.spring.internal.dev;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.internal.check.PBarsCheckAutoConfiguration;
import dev.pbars.spring.internal.check.TemplateCheck;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.pipes.BasePaths;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.io.ResourceLoader;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Development mode: watches the templates and, with Spring MVC, refreshes open pages and shows failures in them. */
@AutoConfiguration(after = PBarsCheckAutoConfiguration.class)
@ConditionalOnBooleanProperty("pbars.dev.enabled")
@ConditionalOnBean(TemplateSources.class)
public final class PBarsDevAutoConfiguration {
    private static final Log LOG = LogFactory.getLog(PBarsDevAutoConfiguration.class);

    PBarsDevAutoConfiguration() {}

    @Bean
    Changes pbarsChanges() {
        return new Changes();
    }

    @Bean
    Watcher pbarsWatcher(
            PBarsCompiler compiler,
            Changes changes,
            ObjectProvider<StaticSources> staticSources,
            ObjectProvider<TemplateCheck> check) {
        LOG.info("Development mode is on: templates are watched, and a failure shows their source to the visitor");
        StaticSources statics = staticSources.getIfAvailable();
        return new Watcher(
                compiler,
                statics == null ? () -> 0 : statics::version,
                changes,
                () -> check.ifAvailable(TemplateCheck::run));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(DispatcherServlet.class)
    static class Pages {
        @Bean
        static StaticSources pbarsStaticSources(ResourceLoader loader) {
            return new StaticSources(loader);
        }

        /** Filters are made before all other beans, so this one asks for the compiler only when a page is rendered. */
        @Bean
        FilterRegistrationBean<DevFilter> pbarsDevFilter(
                ObjectProvider<PBarsCompiler> compiler, Changes changes, BasePaths paths) {
            FilterRegistrationBean<DevFilter> registration = new FilterRegistrationBean<>(new DevFilter(
                    paths.servlet(),
                    changes,
                    new ErrorPage(),
                    template -> WarningPanel.dataFor(compiler.getObject(), template)));
            registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return registration;
        }

        /** A view is never older than the last save, however soon after it the request comes. */
        @Bean
        MappedInterceptor pbarsLookBeforeView(ObjectProvider<Watcher> watcher, Changes changes) {
            return new MappedInterceptor(null, new HandlerInterceptor() {
                @Override
                public void postHandle(
                        HttpServletRequest request,
                        HttpServletResponse response,
                        Object handler,
                        @Nullable ModelAndView view) {
                    ReloadScript script = ReloadScript.of(request);
                    if (view != null && script != null) {
                        watcher.getObject().look();
                        script.at(changes.version()).attachTo(request);
                    }
                }
            });
        }
    }
}
