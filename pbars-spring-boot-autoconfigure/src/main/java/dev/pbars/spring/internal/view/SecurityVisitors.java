package dev.pbars.spring.internal.view;

import dev.pbars.internal.values.Models;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.security.access.hierarchicalroles.NullRoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.web.access.WebInvocationPrivilegeEvaluator;
import org.springframework.security.web.context.DelegatingSecurityContextRepository;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.util.function.SingletonSupplier;

/** Asks Spring Security, and is loaded only beside it. */
final class SecurityVisitors implements Visitors {
    private static final String ROLE = "ROLE_";

    private final SecurityContextHolderStrategy holder;
    private final RoleHierarchy hierarchy;
    private final Models models;
    private final SingletonSupplier<Optional<WebInvocationPrivilegeEvaluator>> rules;
    private final AuthenticationTrustResolver trust = new AuthenticationTrustResolverImpl();
    private final SecurityContextRepository saved = new DelegatingSecurityContextRepository(
            new RequestAttributeSecurityContextRepository(), new HttpSessionSecurityContextRepository());

    SecurityVisitors(BeanFactory beans, Models models) {
        this.models = models;
        rules = SingletonSupplier.of(() -> Optional.ofNullable(
                beans.getBeanProvider(WebInvocationPrivilegeEvaluator.class).getIfAvailable()));
        holder = beans.getBeanProvider(SecurityContextHolderStrategy.class)
                .getIfUnique(SecurityContextHolder::getContextHolderStrategy);
        hierarchy = beans.getBeanProvider(RoleHierarchy.class).getIfUnique(NullRoleHierarchy::new);
    }

    private @Nullable Authentication authentication(HttpServletRequest request) {
        // A server-sent event renders on any thread, and that thread may be working for another user.
        SecurityContext context =
                request.isAsyncStarted() ? saved.loadDeferredContext(request).get() : holder.getContext();
        return context.getAuthentication();
    }

    @Override
    public @Nullable User user(HttpServletRequest request) {
        Authentication authentication = authentication(request);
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
        return User.of(authentication.getName(), roles, authorities, () -> principal(authentication));
    }

    private @Nullable Object principal(Authentication authentication) {
        Object principal = authentication.getPrincipal();
        Set<String> secrets = Stream.of(
                        authentication.getCredentials(),
                        principal instanceof UserDetails details ? details.getPassword() : null)
                .filter(String.class::isInstance)
                .map(String::valueOf)
                .filter(text -> !text.isEmpty() && !text.equals(authentication.getName()))
                .collect(Collectors.toSet());
        return new GuardedObject.Guard(new Secrets(secrets), models::properties)
                .principal(principal, authentication.getName());
    }

    /** Where web security is not switched on, nothing guards any path. */
    @Override
    public boolean allows(HttpServletRequest request, String method, String path) {
        Authentication visitor = Objects.requireNonNullElseGet(
                authentication(request),
                () -> new AnonymousAuthenticationToken(
                        "pbars", "anonymousUser", AuthorityUtils.createAuthorityList("ROLE_ANONYMOUS")));
        return rules.obtain()
                .map(evaluator -> evaluator.isAllowed(request.getContextPath(), path, method, visitor))
                .orElse(true);
    }

    @Override
    public @Nullable Csrf csrf(HttpServletRequest request) {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token
                ? new Csrf(token.getToken(), token.getParameterName(), token.getHeaderName())
                : null;
    }
}
