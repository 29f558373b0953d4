package dev.pbars.spring.internal.inference;

import java.lang.reflect.Method;
import java.util.List;

/**
 * A method that Spring MVC calls for a request or an exception.
 *
 * @param controller the class of its bean, which may only inherit the method
 * @param paths those from which Spring makes a view's name when the method gives none
 */
public record Handler(Class<?> controller, Method method, List<String> paths) {
    /** Such as {@code OwnerController.show}. */
    public String name() {
        return controller.getSimpleName() + "." + method.getName();
    }
}
