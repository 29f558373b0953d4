package dev.pbars.spring.internal.operations;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.internal.check.TemplateCheck;
import dev.pbars.spring.internal.files.TemplateSources;
import jakarta.servlet.DispatcherType;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;

/** For an application in service: the Actuator endpoint, and error pages without source. */
@AutoConfiguration(after = PBarsAutoConfiguration.class)
@ConditionalOnBean(TemplateSources.class)
public final class PBarsOperationsAutoConfiguration {
    PBarsOperationsAutoConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static class Actuator {
        @Bean
        @ConditionalOnAvailableEndpoint
        PBarsEndpoint pbarsEndpoint(PBarsCompiler compiler, ObjectProvider<TemplateCheck> check) {
            return new PBarsEndpoint(compiler, check);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnBooleanProperty(name = "pbars.dev.enabled", havingValue = false, matchIfMissing = true)
    static class ErrorPages {
        @Bean
        FilterRegistrationBean<SourceHidingFilter> pbarsSourceHidingFilter() {
            FilterRegistrationBean<SourceHidingFilter> registration =
                    new FilterRegistrationBean<>(new SourceHidingFilter());
            registration.setDispatcherTypes(DispatcherType.ERROR);
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return registration;
        }
    }
}
