package dev.pbars.spring.internal.application;

import dev.pbars.spring.PBarsViewResolver;
import dev.pbars.spring.internal.bytecode.Attributes;
import dev.pbars.spring.internal.bytecode.Classes;
import dev.pbars.spring.internal.bytecode.Effects;
import dev.pbars.spring.internal.inference.HandlerReader;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.aspectj.AbstractAspectJAdvice;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.WebRequestInterceptor;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.handler.WebRequestHandlerInterceptorAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** What interceptors, argument resolvers, return value handlers and aspects may do to any model. */
final class Extensions {
    private final Classes classes;
    private final HandlerReader reader;
    private final Attributes attributes = new Attributes();
    private final Set<Method> read = new HashSet<>();
    private boolean renamesViews;

    Extensions(ApplicationContext context, Mappings mappings, Classes classes, HandlerReader reader) {
        this.classes = classes;
        this.reader = reader;
        for (HandlerMapping mapping : mappings.all()) {
            HandlerInterceptor[] interceptors =
                    mapping instanceof AbstractHandlerMapping known ? known.getAdaptedInterceptors() : null;
            for (HandlerInterceptor interceptor : interceptors == null ? new HandlerInterceptor[0] : interceptors) {
                addInterceptor(interceptor);
            }
        }
        context.getBeanProvider(RequestMappingHandlerAdapter.class).forEach(adapter -> {
            orNone(adapter.getArgumentResolvers())
                    .forEach(resolver -> add(resolver, HandlerMethodArgumentResolver.class, "resolveArgument"));
            orNone(adapter.getReturnValueHandlers())
                    .forEach(handler -> add(handler, HandlerMethodReturnValueHandler.class, "handleReturnValue"));
        });
        for (Class<?> wrapper : List.of(ViewResolver.class, HandlerAdapter.class, DispatcherServlet.class)) {
            context.getBeanProvider(wrapper).stream()
                    .map(ClassUtils::getUserClass)
                    .filter(type ->
                            classes.isOwn(type) && !Mappings.isOfFramework(type) && type != PBarsViewResolver.class)
                    .forEach(type -> attributes.open(type.getSimpleName() + " may add to the model"));
        }
        mappings.methods().values().stream()
                .map(HandlerMethod::getBean)
                .distinct()
                .map(bean -> bean instanceof String name ? existing(name, context) : bean)
                .forEach(this::addAspectsOf);
    }

    /** Asking for a bean that is lazy, or that is made for each request, would run its code. */
    private static @Nullable Object existing(String name, ApplicationContext context) {
        return context.getAutowireCapableBeanFactory() instanceof SingletonBeanRegistry singletons
                ? singletons.getSingleton(name)
                : null;
    }

    private static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    Attributes attributes() {
        return attributes;
    }

    /** Whether the view that a handler names may not be the one that is rendered. */
    boolean renamesViews() {
        return renamesViews;
    }

    private void addInterceptor(HandlerInterceptor interceptor) {
        if (interceptor instanceof MappedInterceptor mapped) {
            addInterceptor(mapped.getInterceptor());
        } else if (interceptor instanceof WebRequestHandlerInterceptorAdapter) {
            Object adapted = new DirectFieldAccessor(interceptor).getPropertyValue("requestInterceptor");
            add(Objects.requireNonNull(adapted), WebRequestInterceptor.class, "postHandle");
        } else {
            add(interceptor, HandlerInterceptor.class, "postHandle");
        }
    }

    private void add(Object extension, Class<?> contract, String methodName) {
        Class<?> type = AopProxyUtils.ultimateTargetClass(extension);
        Method declared = Arrays.stream(contract.getMethods())
                .filter(candidate -> candidate.getName().equals(methodName))
                .findFirst()
                .orElseThrow();
        Method method = ClassUtils.getMostSpecificMethod(declared, type);
        if (Mappings.isOfFramework(method.getDeclaringClass()) || !read.add(method)) {
            return;
        }
        Effects effects = reader.effectsOf(type, method);
        attributes.addAll(effects.model());
        if (effects.exits().stream()
                .flatMap(exit -> exit.views().stream())
                .anyMatch(view -> !view.startsWith("redirect:"))) {
            renamesViews = true;
            attributes.open(type.getSimpleName() + " may change the view");
        }
    }

    /** An aspect is handed the model among a call's arguments, which cannot be followed. */
    private void addAspectsOf(@Nullable Object controller) {
        for (Advisor advisor : controller instanceof Advised proxy ? proxy.getAdvisors() : new Advisor[0]) {
            Class<?> aspect = advisor.getAdvice() instanceof AbstractAspectJAdvice annotated
                    ? annotated.getAspectJAdviceMethod().getDeclaringClass()
                    : advisor.getAdvice().getClass().getNestHost();
            if (!Mappings.isOfFramework(aspect)
                    && classes.fileOf(aspect)
                            .map(file -> file.uses(name -> name.startsWith("org/springframework/ui/")
                                    || name.endsWith("/ModelAndView")
                                    || (classes.isOwn(aspect) && name.equals("java/util/Map"))))
                            .orElse(true)) {
                attributes.open("the aspect " + aspect.getSimpleName() + " may add to the model");
            }
        }
    }
}
