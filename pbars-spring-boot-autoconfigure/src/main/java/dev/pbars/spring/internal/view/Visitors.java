package dev.pbars.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ClassUtils;

/** Says who sent a request. */
interface Visitors {
    /** What a view reads as {@code @user}. */
    record User(String name, List<String> roles, List<String> authorities) {}

    /** What a view reads as {@code @csrf}. */
    record Csrf(String token, String parameterName, String headerName) {}

    /** Null when the visitor is anonymous. */
    @Nullable
    User user(HttpServletRequest request);

    /** Null when nothing guards against CSRF. */
    @Nullable
    Csrf csrf(HttpServletRequest request);

    static Visitors of(BeanFactory beans) {
        return ClassUtils.isPresent("org.springframework.security.web.csrf.CsrfToken", Visitors.class.getClassLoader())
                ? new SecurityVisitors(beans)
                : new FromContainer();
    }

    /** Without Spring Security there is only the container's principal, whose roles cannot be listed. */
    final class FromContainer implements Visitors {
        @Override
        public @Nullable User user(HttpServletRequest request) {
            Principal principal = request.getUserPrincipal();
            return principal == null ? null : new User(principal.getName(), List.of(), List.of());
        }

        @Override
        public @Nullable Csrf csrf(HttpServletRequest request) {
            return null;
        }
    }
}
