package dev.pbars.spring.internal.bundles;

import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.internal.files.StaticFiles;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.pipes.BasePaths;
import dev.pbars.spring.internal.pipes.StarterPipes;
import dev.pbars.spring.internal.settings.AssetProperties;
import dev.pbars.spring.internal.settings.DevProperties;
import java.util.Map;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;

/** Builds the bundles and adds their pipe. With Spring MVC it serves them too. */
@AutoConfiguration(after = PBarsAutoConfiguration.class)
@ConditionalOnBean(TemplateSources.class)
public final class PBarsBundlesAutoConfiguration {
    PBarsBundlesAutoConfiguration() {}

    @Bean
    @Lazy(false)
    Bundles pbarsBundles(AssetProperties assets, DevProperties dev, ApplicationContext context) {
        return new Bundles(assets, new StaticFiles(context, dev), dev.enabled(), context.getClassLoader());
    }

    @Bean
    StarterPipes pbarsBundlePipe(Bundles bundles, BasePaths paths) {
        return new StarterPipes(Map.of("Bundle", new BundlePipe(bundles, paths)));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(DispatcherServlet.class)
    @Conditional(AnyBundle.class)
    static class Serving {
        @Bean
        HandlerMapping pbarsBundleHandlerMapping(Bundles bundles) {
            return BundleHandler.mapping(bundles);
        }
    }

    /** Spares the requests of an application with no bundles a further mapping. */
    static final class AnyBundle implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Binder.get(context.getEnvironment())
                    .bind("pbars.assets.bundles", Bindable.mapOf(String.class, Object.class))
                    .isBound();
        }
    }
}
