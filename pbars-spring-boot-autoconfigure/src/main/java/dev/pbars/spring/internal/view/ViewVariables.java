package dev.pbars.spring.internal.view;

import dev.pbars.CompilerOptions;
import dev.pbars.internal.spi.FormFields;
import dev.pbars.spring.NavigationCustomizer;
import dev.pbars.spring.internal.forms.HiddenFields;
import dev.pbars.spring.internal.pipes.ViewState;
import dev.pbars.spring.internal.settings.DevProperties;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.Errors;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.servlet.HandlerMapping;

/** Assembles the {@code @} names of a view. Each is a supplier, so that a page pays only for those that it uses. */
final class ViewVariables {
    private final Set<String> applicationNames;
    private final SingletonSupplier<Visitors> visitors;
    private final SingletonSupplier<Navigation> navigation;
    private final SingletonSupplier<Boolean> dev;
    private final HiddenFields hiddenFields;

    ViewVariables(CompilerOptions options, BeanFactory beans) {
        applicationNames = options.variables().keySet();
        visitors = SingletonSupplier.of(() -> Visitors.of(beans));
        navigation = SingletonSupplier.of(() -> beans.getBeanProvider(Navigation.class)
                .getIfAvailable(() -> new Navigation(Map.of(), beans.getBeanProvider(NavigationCustomizer.class))));
        dev = SingletonSupplier.of(
                () -> beans.getBeanProvider(DevProperties.class).stream().anyMatch(DevProperties::enabled));
        hiddenFields = new HiddenFields(beans);
    }

    Map<String, Object> of(HttpServletRequest request, Map<String, ?> model, Locale locale) {
        Map<String, Object> variables = new HashMap<>();
        variables.put("request", lazy(() -> RequestSummary.of(request)));
        variables.put("locale", lazy(locale::toLanguageTag));
        variables.put("dev", dev);
        variables.put("user", lazy(() -> visitors.obtain().user(request)));
        variables.put("csrf", lazy(() -> visitors.obtain().csrf(request)));
        variables.put(
                "nav",
                lazy(() -> navigation
                        .obtain()
                        .menus(RequestSummary.of(request), visitors.obtain().user(request))));
        variables.keySet().removeIf(applicationNames::contains);
        variables.put(ViewState.VARIABLE, lazy(() -> state(request, model, locale)));
        variables.put(FormFields.VARIABLE, hiddenFields.of(request));
        return variables;
    }

    /** A new CSRF token needs a session or a cookie, which cannot be had once the headers are sent. */
    void prepareForLaterForms(HttpServletRequest request) {
        visitors.obtain().csrf(request);
        hiddenFields.forPostTo("", request);
    }

    private static ViewState state(HttpServletRequest request, Map<String, ?> model, Locale locale) {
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

    private interface Lazy extends Supplier<@Nullable Object> {
        @Override
        @Nullable
        Object get();
    }

    private static Lazy lazy(Lazy value) {
        return value;
    }
}
