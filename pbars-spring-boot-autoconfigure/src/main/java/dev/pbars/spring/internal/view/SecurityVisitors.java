package dev.pbars.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.security.access.hierarchicalroles.NullRoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.context.DelegatingSecurityContextRepository;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.csrf.CsrfToken;

/** Asks Spring Security, and is loaded only beside it. */
final class SecurityVisitors implements Visitors {
    private static final String ROLE = "ROLE_";

    private final SecurityContextHolderStrategy holder;
    private final RoleHierarchy hierarchy;
    private final AuthenticationTrustResolver trust = new AuthenticationTrustResolverImpl();
    private final SecurityContextRepository saved = new DelegatingSecurityContextRepository(
            new RequestAttributeSecurityContextRepository(), new HttpSessionSecurityContextRepository());

    SecurityVisitors(BeanFactory beans) {
        holder = beans.getBeanProvider(SecurityContextHolderStrategy.class)
                .getIfUnique(SecurityContextHolder::getContextHolderStrategy);
        hierarchy = beans.getBeanProvider(RoleHierarchy.class).getIfUnique(NullRoleHierarchy::new);
    }

    @Override
    public @Nullable User user(HttpServletRequest request) {
        // A server-sent event renders on any thread, and that thread may be working for another user.
        SecurityContext context =
                request.isAsyncStarted() ? saved.loadDeferredContext(request).get() : holder.getContext();
        Authentication authentication = context.getAuthentication();
        if (authentication == null || !trust.isAuthenticated(authentication)) {
            return null;
        }
        List<String> authorities = hierarchy.getReachableGrantedAuthorities(authentication.getAuthorities()).stream()
                .map(GrantedAuthority::getAuthority)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        List<String> roles = authorities.stream()
                .filter(authority -> authority.startsWith(ROLE))
                .map(authority -> authority.substring(ROLE.length()))
                .toList();
        return new User(authentication.getName(), roles, authorities);
    }

    @Override
    public @Nullable Csrf csrf(HttpServletRequest request) {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token
                ? new Csrf(token.getToken(), token.getParameterName(), token.getHeaderName())
                : null;
    }
}
