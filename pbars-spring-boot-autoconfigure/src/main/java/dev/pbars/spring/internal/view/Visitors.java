package dev.pbars.spring.internal.view;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Models;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ClassUtils;

/** Says who sent a request. */
interface Visitors {
    /** What a view reads as {@code @user}. */
    record User(String name, List<String> roles, List<String> authorities) {
        static User of(
                String name, List<String> roles, List<String> authorities, Supplier<@Nullable Object> principal) {
            return new User(name, roles, new Authorities(authorities, principal));
        }

        /** It is no component, so neither the sandbox nor the JSON of the user has it. */
        public @Nullable Object principal() {
            return ((Authorities) authorities).principal.get();
        }

        /** Carries the principal, since a record has no fields but its components. */
        private static final class Authorities extends AbstractList<String> {
            private final List<String> names;
            private final Supplier<@Nullable Object> principal;

            Authorities(List<String> names, Supplier<@Nullable Object> principal) {
                this.names = names;
                this.principal = principal;
            }

            @Override
            public String get(int index) {
                return names.get(index);
            }

            @Override
            public int size() {
                return names.size();
            }
        }
    }

    /** What a view reads as {@code @csrf}. */
    record Csrf(String token, String parameterName, String headerName) {}

    /** Null when the visitor is anonymous. */
    @Nullable
    User user(HttpServletRequest request);

    /** Null when nothing guards against CSRF. */
    @Nullable
    Csrf csrf(HttpServletRequest request);

    /** Whether the visitor may ask for the path, which has no context path. */
    boolean allows(HttpServletRequest request, String method, String path);

    static Visitors of(BeanFactory beans) {
        Models models = new Models(Map.of());
        return ClassUtils.isPresent("org.springframework.security.web.csrf.CsrfToken", Visitors.class.getClassLoader())
                ? new SecurityVisitors(beans, models)
                : new FromContainer(models);
    }

    /** Without Spring Security there is only the container's principal, whose roles cannot be listed. */
    record FromContainer(Models models) implements Visitors {
        @Override
        public @Nullable User user(HttpServletRequest request) {
            Principal principal = request.getUserPrincipal();
            if (principal == null) {
                return null;
            }
            GuardedObject.Guard guard = new GuardedObject.Guard(new Secrets(Set.of()), models::properties);
            return User.of(
                    principal.getName(), List.of(), List.of(), () -> guard.principal(principal, principal.getName()));
        }

        @Override
        public boolean allows(HttpServletRequest request, String method, String path) {
            throw new Fault(
                    Code.MISSING_LIBRARY,
                    "only Spring Security can say whether a path is allowed."
                            + " Add org.springframework.boot:spring-boot-starter-security");
        }

        @Override
        public @Nullable Csrf csrf(HttpServletRequest request) {
            return null;
        }
    }
}
