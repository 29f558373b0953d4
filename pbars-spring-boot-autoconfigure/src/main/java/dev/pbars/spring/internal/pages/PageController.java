package dev.pbars.spring.internal.pages;

import dev.pbars.spring.internal.view.Views;
import java.util.Locale;
import java.util.Objects;
import org.springframework.aot.hint.annotation.Reflective;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.ModelAndView;

/** Shows a routed page. It is called as a handler method, so that {@code @ControllerAdvice} adds to the model as for any controller. */
record PageController(Views views) {
    static final String MATCH = "dev.pbars.spring.page";

    HandlerMethod asHandler() {
        return new HandlerMethod(
                this,
                Objects.requireNonNull(ReflectionUtils.findMethod(
                        PageController.class, "show", PageRoutes.Match.class, Locale.class)));
    }

    @Reflective
    ModelAndView show(@RequestAttribute(MATCH) PageRoutes.Match page, Locale locale) {
        return new ModelAndView(views.of(page.template(), null, locale), page.variables());
    }
}
