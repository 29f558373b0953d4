package dev.pbars.spring.internal.application;

import dev.pbars.spring.internal.bytecode.Attributes;
import dev.pbars.spring.internal.inference.Handler;
import dev.pbars.spring.internal.inference.HandlerReader;
import dev.pbars.spring.internal.inference.Rendering;
import dev.pbars.spring.internal.pages.PageHandlerMapping;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.ParameterizableViewController;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.view.DefaultRequestToViewNameTranslator;

/** What Spring MVC has mapped. */
final class Mappings {
    private final ApplicationContext context;
    private final List<HandlerMapping> all;
    private final Map<RequestMappingInfo, HandlerMethod> methods = new LinkedHashMap<>();
    private final Map<String, Object> byUrl = new TreeMap<>();
    private final List<Class<?>> advice;
    private final List<Handler> handlers;
    private final boolean isSlice;

    Mappings(ApplicationContext context) {
        this.context = context;
        this.all = List.copyOf(BeanFactoryUtils.beansOfTypeIncludingAncestors(context, HandlerMapping.class)
                .values());
        for (HandlerMapping mapping : all) {
            if (mapping instanceof RequestMappingInfoHandlerMapping annotated) {
                methods.putAll(annotated.getHandlerMethods());
            } else if (mapping instanceof AbstractUrlHandlerMapping urls) {
                urls.getHandlerMap().forEach(byUrl::putIfAbsent);
                if (urls.getRootHandler() != null) {
                    byUrl.putIfAbsent("/", urls.getRootHandler());
                }
            }
        }
        this.advice = ControllerAdviceBean.findAnnotatedBeans(context).stream()
                .map(ControllerAdviceBean::getBeanType)
                .filter(Objects::nonNull)
                .<Class<?>>map(ClassUtils::getUserClass)
                .toList();
        this.handlers = findHandlers();
        this.isSlice = Slices.isSlice(context);
    }

    /** Spring's own classes, which do nothing to a model that their documentation does not say. */
    static boolean isOfFramework(Class<?> type) {
        return type.getName()
                .matches("(org\\.springframework\\.(web|boot|security|data|aop|orm|transaction|cache|validation)"
                        + "|dev\\.pbars\\.spring\\.internal)\\..*");
    }

    private List<Handler> findHandlers() {
        boolean namesByPath = namesViewsByPath();
        List<Handler> found = new ArrayList<>();
        methods.forEach((mapping, handler) -> {
            Class<?> controller = targetOf(handler);
            if (!isOfFramework(controller)) {
                found.add(new Handler(
                        controller,
                        BridgeMethodResolver.findBridgedMethod(
                                ClassUtils.getMostSpecificMethod(handler.getMethod(), controller)),
                        namesByPath ? List.copyOf(mapping.getPatternValues()) : List.of()));
            }
        });
        List<Class<?>> beans = Stream.concat(found.stream().map(Handler::controller), advice.stream())
                .distinct()
                .filter(bean -> !isOfFramework(bean))
                .toList();
        beans.forEach(bean -> found.addAll(HandlerReader.exceptionHandlersOf(bean)));
        return found;
    }

    /** Behind a JDK proxy, only the bean's definition has the class. */
    private Class<?> targetOf(HandlerMethod handler) {
        Class<?> type = handler.getBeanType();
        if (Proxy.isProxyClass(type)) {
            Object bean = handler.getBean() instanceof String name ? context.getBean(name) : handler.getBean();
            return AopProxyUtils.ultimateTargetClass(bean);
        }
        return type;
    }

    private boolean namesViewsByPath() {
        String name = DispatcherServlet.REQUEST_TO_VIEW_NAME_TRANSLATOR_BEAN_NAME;
        if (!context.containsBean(name)) {
            return true;
        }
        Object translator = context.getBean(name);
        return translator.getClass() == DefaultRequestToViewNameTranslator.class
                && Stream.of("prefix", "suffix")
                        .allMatch(part -> "".equals(new DirectFieldAccessor(translator).getPropertyValue(part)));
    }

    /** Whether the whole application may have more controllers and advice than these. */
    boolean isSlice() {
        return isSlice;
    }

    List<HandlerMapping> all() {
        return all;
    }

    Map<RequestMappingInfo, HandlerMethod> methods() {
        return methods;
    }

    List<Class<?>> advice() {
        return advice;
    }

    /** The application's own, with those for exceptions. */
    List<Handler> handlers() {
        return handlers;
    }

    /** Those that no controller's method hides, as one at {@code /} does Boot's welcome page. */
    List<Rendering> viewControllers() {
        Set<String> taken = Set.copyOf(methods.keySet().stream()
                .flatMap(mapping -> mapping.getPatternValues().stream())
                .filter(path -> path.isEmpty() || path.equals("/"))
                .map(path -> "/")
                .toList());
        List<Rendering> views = new ArrayList<>();
        byUrl.forEach((path, handler) -> {
            if (handler.getClass() == ParameterizableViewController.class
                    && !taken.contains(path)
                    && !(path.equals("/") && pages().containsKey("/"))) {
                String view = ((ParameterizableViewController) handler).getViewName();
                if (view != null && !view.startsWith("redirect:") && !view.startsWith("forward:")) {
                    views.add(new Rendering(
                            "the view controller of " + path, view, new Attributes(), Rendering.Kind.NAMED));
                }
            }
        });
        return views;
    }

    /** The templates of the page routes, by their patterns. */
    Map<String, String> pages() {
        Map<String, String> pages = new TreeMap<>();
        for (HandlerMapping mapping : all) {
            if (mapping instanceof PageHandlerMapping routes) {
                pages.putAll(routes.templatesByPattern());
            }
        }
        return pages;
    }
}
