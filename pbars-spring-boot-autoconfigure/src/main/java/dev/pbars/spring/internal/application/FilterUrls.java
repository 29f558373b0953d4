package dev.pbars.spring.internal.application;

import dev.pbars.spring.internal.bytecode.Classes;
import jakarta.servlet.Filter;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContext;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** The URLs that servlets and filters answer before Spring MVC is asked, such as Spring Security's {@code /logout}. */
final class FilterUrls {
    private static final Pattern PATH = Pattern.compile("/[^\\s,'\\]]+");

    /** These guard URLs that others answer. */
    private static final Pattern GUARDS =
            Pattern.compile(".*\\.(csrf|access|header|savedrequest|session|context)\\..*");

    private final Classes classes;
    private final Map<String, String> patterns = new TreeMap<>();

    private FilterUrls(Classes classes) {
        this.classes = classes;
    }

    /** Each pattern, with the name of what answers it. */
    static Map<String, String> of(ApplicationContext context, Classes classes) {
        FilterUrls urls = new FilterUrls(classes);
        urls.addServlets(context);
        List<Filter> filters = new ArrayList<>(
                context.getBeansOfType(Filter.class, false, false).values());
        for (FilterRegistrationBean<?> registration :
                context.getBeansOfType(FilterRegistrationBean.class).values()) {
            Filter filter = registration.getFilter();
            if (filter != null && !Mappings.isOfFramework(filter.getClass())) {
                filters.add(filter);
                registration.getUrlPatterns().forEach(pattern -> urls.addServletPattern(pattern, filter.getClass()));
            }
        }
        if (ClassUtils.isPresent("org.springframework.security.web.SecurityFilterChain", context.getClassLoader())) {
            filters.addAll(Security.filtersOf(context));
        }
        filters.forEach(urls::addFilter);
        return urls.patterns;
    }

    /** Is loaded only where Spring Security is. */
    private static final class Security {
        static List<Filter> filtersOf(ApplicationContext context) {
            return context.getBeanProvider(SecurityFilterChain.class).stream()
                    .flatMap(chain -> chain.getFilters().stream())
                    .toList();
        }
    }

    private void addServlets(ApplicationContext context) {
        for (ServletRegistrationBean<?> registration :
                context.getBeansOfType(ServletRegistrationBean.class).values()) {
            Servlet servlet = registration.getServlet();
            if (servlet != null && !(servlet instanceof DispatcherServlet)) {
                registration.getUrlMappings().forEach(pattern -> addServletPattern(pattern, servlet.getClass()));
            }
        }
        ServletContext container = context instanceof WebApplicationContext web ? web.getServletContext() : null;
        if (container != null) {
            container.getServletRegistrations().forEach((name, servlet) -> {
                if (!DispatcherServlet.class.getName().equals(servlet.getClassName())) {
                    servlet.getMappings().forEach(pattern -> addServletPattern(pattern, name));
                }
            });
        }
    }

    private void addServletPattern(String pattern, Class<?> owner) {
        addServletPattern(pattern, owner.getSimpleName());
    }

    private void addServletPattern(String pattern, String owner) {
        if (pattern.startsWith("*.")) {
            // A pattern here has its double star last, so an extension is tried at each usual depth.
            for (int depth = 0; depth < 6; depth++) {
                add("/*".repeat(depth) + "/" + pattern, owner);
            }
        } else {
            add(pattern.replaceFirst("/\\*$", "/**"), owner);
        }
    }

    private void add(String pattern, String owner) {
        if (!pattern.equals("/**") && !pattern.equals("/")) {
            patterns.putIfAbsent(pattern, owner);
        }
    }

    /** A filter of the application may answer any path that its code spells out. */
    private void addFilter(Filter filter) {
        Class<?> type = ClassUtils.getUserClass(filter);
        if (!Mappings.isOfFramework(type)) {
            classes.fileOf(type)
                    .ifPresent(file -> file.literals().stream()
                            .filter(text -> PATH.matcher(text).matches())
                            .forEach(path -> add(path.replaceFirst("/?\\**$", "/**"), type.getSimpleName())));
        }
        if (type.getSimpleName().startsWith("OAuth2AuthorizationRequest")) {
            // Its URL is in a resolver, which may be the application's.
            add("/oauth2/authorization/**", type.getSimpleName());
        }
        if (!GUARDS.matcher(type.getName()).matches() || !Mappings.isOfFramework(type)) {
            addFieldsOf(filter, type.getSimpleName(), 3);
        }
    }

    /** Spring Security's filters do not tell their URLs, but keep them in request matchers, whose text has them. */
    private void addFieldsOf(Object holder, String owner, int depth) {
        ReflectionUtils.doWithFields(
                holder.getClass(),
                field -> addValue(field.get(holder), owner, depth),
                field -> !Modifier.isStatic(field.getModifiers())
                        && !field.getType().isPrimitive()
                        && field.trySetAccessible());
    }

    private void addValue(@Nullable Object value, String owner, int depth) {
        String type = value == null ? "" : value.getClass().getName();
        if (value instanceof String text && owner.endsWith("GeneratingFilter") && text.startsWith("/")) {
            add(text.replaceFirst("\\?.*", ""), owner);
        } else if (value instanceof Collection<?> items && type.startsWith("java.util.") && depth > 0) {
            items.forEach(item -> addValue(item, owner, depth - 1));
        } else if (value != null && type.startsWith("org.springframework.security.")) {
            if (type.endsWith("RequestMatcher")) {
                PATH.matcher(value.toString()).results().forEach(path -> add(path.group(), owner));
            } else if (depth > 0 && type.matches(".*(Resolver|Converter)")) {
                addFieldsOf(value, owner, depth - 1);
            }
        }
    }
}
