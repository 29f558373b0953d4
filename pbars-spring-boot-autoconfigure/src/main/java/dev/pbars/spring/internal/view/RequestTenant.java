package dev.pbars.spring.internal.view;

import dev.pbars.spring.TenantResolver;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a request's tenant for its later dispatches and events, which come after the application has cleared the
 * thread, or on another thread. The resolver is asked only when such a one may follow, since asking can cost a query or
 * start a session.
 */
public final class RequestTenant {
    private static final String ATTRIBUTE = RequestTenant.class.getName();

    private final TenantResolver resolver;
    private volatile @Nullable String id;
    private volatile @Nullable RuntimeException failure;
    private volatile boolean leftItsThread;

    private RequestTenant(TenantResolver resolver) {
        this.resolver = resolver;
    }

    public static void attach(ServletRequest request, TenantResolver resolver) {
        request.setAttribute(ATTRIBUTE, new RequestTenant(resolver));
    }

    /** Is called on the request's own thread. The first tenant stands, since the thread may have been cleared since. */
    public static void remember(ServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof RequestTenant tenant
                && tenant.id == null
                && !tenant.leftItsThread) {
            tenant.ask();
        }
    }

    /** From here on any thread may render for the request, so even "no tenant" is final. */
    public static void rememberForOtherThreads(ServletRequest request) {
        remember(request);
        if (request.getAttribute(ATTRIBUTE) instanceof RequestTenant tenant) {
            tenant.leftItsThread = true;
        }
    }

    /** What to ask in place of the application's resolver; null while the thread's own tenant is the request's. */
    static @Nullable TenantResolver forViewOf(@Nullable ServletRequest request) {
        if (request == null || !(request.getAttribute(ATTRIBUTE) instanceof RequestTenant tenant)) {
            return null;
        }
        DispatcherType dispatch = request.getDispatcherType();
        if (!tenant.leftItsThread && (tenant.id == null || dispatch == DispatcherType.REQUEST)) {
            tenant.ask();
            return null;
        }
        return () -> {
            RuntimeException failure = tenant.failure;
            // The error page has to be shown for this very failure.
            if (failure != null && dispatch != DispatcherType.ERROR) {
                throw failure;
            }
            return tenant.id;
        };
    }

    /** A resolver that fails fails the request's views, and no request that has none. */
    private void ask() {
        try {
            String answer = resolver.currentTenant();
            if (answer != null) {
                id = answer;
            }
            failure = null;
        } catch (RuntimeException e) {
            failure = e;
        }
    }
}
