package dev.pbars.spring.internal.tenants;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.TenantResolver;
import dev.pbars.spring.internal.view.RequestTenant;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Has each request keep its tenant, whether a filter or an interceptor put it on the thread. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBean(TenantResolver.class)
public final class RequestTenantConfiguration {
    RequestTenantConfiguration() {}

    @Bean
    FilterRegistrationBean<Filter> pbarsRequestTenantFilter(ObjectProvider<PBarsCompiler> compiler) {
        // Filters are made before most beans, and the compiler needs many of them.
        SingletonSupplier<TenantRegistry> registry = SingletonSupplier.of(
                () -> (TenantRegistry) Hooks.of(compiler.getObject()).options().templateRegistry());
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(
                new RequestTenantFilter(() -> registry.obtain().currentScope()));
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.FORWARD, DispatcherType.INCLUDE);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    @Bean
    FailureWatch pbarsRequestTenantFailureWatch() {
        return new FailureWatch();
    }

    /** Sees an exception before any interceptor clears the thread: a handler's as the first resolver, a view's as the last interceptor. */
    static final class FailureWatch implements HandlerExceptionResolver, WebMvcConfigurer, Ordered {
        @Override
        public @Nullable ModelAndView resolveException(
                HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
            RequestTenant.remember(request);
            return null;
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                        @Override
                        public void afterCompletion(
                                HttpServletRequest request,
                                HttpServletResponse response,
                                Object handler,
                                @Nullable Exception failure) {
                            if (failure != null) {
                                RequestTenant.remember(request);
                            }
                        }
                    })
                    .order(Ordered.LOWEST_PRECEDENCE);
        }

        @Override
        public int getOrder() {
            return Ordered.HIGHEST_PRECEDENCE;
        }
    }
}
