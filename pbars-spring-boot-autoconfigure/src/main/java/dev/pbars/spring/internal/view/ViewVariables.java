package dev.pbars.spring.internal.view;

import dev.pbars.CompilerOptions;
import dev.pbars.internal.spi.FormFields;
import dev.pbars.spring.NavigationCustomizer;
import dev.pbars.spring.internal.forms.HiddenFields;
import dev.pbars.spring.internal.pipes.ViewState;
import dev.pbars.spring.internal.settings.DevProperties;
import dev.pbars.spring.internal.settings.ViewProperties;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.Errors;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.servlet.HandlerMapping;

/** What the {@link RequestVariables} of all the views of one resolver are made from. */
final class ViewVariables {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Set<String> names;
    private final SingletonSupplier<Visitors> visitors;
    private final SingletonSupplier<Navigation> navigation;
    private final SingletonSupplier<Boolean> dev;
    private final SingletonSupplier<ContentSecurityPolicy> policy;
    private final HiddenFields hiddenFields;

    ViewVariables(CompilerOptions options, BeanFactory beans) {
        RequestVariables.NAMES.forEach(name -> indexes.put(name, indexes.size()));
        indexes.keySet().removeAll(options.variables().keySet());
        names = Collections.unmodifiableSet(indexes.keySet());
        policy = SingletonSupplier.of(
                () -> new ContentSecurityPolicy(beans.getBeanProvider(ViewProperties.class).stream()
                        .map(ViewProperties::contentSecurityPolicy)
                        .findFirst()
                        .orElse("")));
        visitors = SingletonSupplier.of(() -> Visitors.of(beans));
        navigation = SingletonSupplier.of(() -> beans.getBeanProvider(Navigation.class)
                .getIfAvailable(() -> new Navigation(Map.of(), beans.getBeanProvider(NavigationCustomizer.class))));
        dev = SingletonSupplier.of(
                () -> beans.getBeanProvider(DevProperties.class).stream().anyMatch(DevProperties::enabled));
        hiddenFields = new HiddenFields(beans);
    }

    Map<String, ?> of(HttpServletRequest request, Map<String, ?> model, Locale locale) {
        return new RequestVariables(this, request, model, locale);
    }

    /** Less those that the application has taken for variables of its own. */
    Set<String> names() {
        return names;
    }

    /** In {@link RequestVariables#NAMES}, or -1 for what is not among {@link #names}. */
    int indexOf(@Nullable Object name) {
        return indexes.getOrDefault(name, -1);
    }

    Visitors visitors() {
        return visitors.obtain();
    }

    Navigation navigation() {
        return navigation.obtain();
    }

    boolean isDev() {
        return dev.obtain();
    }

    ContentSecurityPolicy policy() {
        return policy.obtain();
    }

    FormFields formFields(HttpServletRequest request) {
        return hiddenFields.of(request);
    }

    /** A new CSRF token needs a session or a cookie, which cannot be had once the headers are sent. */
    void prepareForLaterForms(HttpServletRequest request) {
        visitors.obtain().csrf(request);
        hiddenFields.forPostTo("", request);
    }

    ViewState state(HttpServletRequest request, Map<String, ?> model, Locale locale) {
        return new ViewState(
                locale,
                RequestSummary.contextPath(request),
                model,
                name -> RequestParameters.values(request, name),
                name -> formType(name, request),
                (ConversionService) request.getAttribute(ConversionService.class.getName()));
    }

    /** A binding result does not know the class of an object that could not be constructed, but the handler does. */
    private static Class<?> formType(String name, HttpServletRequest request) {
        if (request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler) {
            MethodParameter[] parameters = handler.getMethodParameters();
            for (int i = 0; i + 1 < parameters.length; i++) {
                if (Errors.class.isAssignableFrom(parameters[i + 1].getParameterType())
                        && ModelFactory.getNameForParameter(parameters[i]).equals(name)) {
                    return parameters[i].getParameterType();
                }
            }
        }
        return Object.class;
    }
}
