package dev.pbars.spring.internal.view;

import dev.pbars.spring.TenantResolver;
import org.jspecify.annotations.Nullable;

/** The tenant of the view that a thread works on, which beats the thread's own. It names no servlet type. */
public final class ViewTenant {
    private static final ThreadLocal<@Nullable TenantResolver> CURRENT = new ThreadLocal<>();

    private ViewTenant() {}

    /** The view's tenant, or outside such a view the resolver's. */
    public static @Nullable String orElse(TenantResolver resolver) {
        TenantResolver ofView = CURRENT.get();
        return (ofView == null ? resolver : ofView).currentTenant();
    }

    /** Gives what the thread had, for the caller to put back. Null leaves the answer to the application's resolver. */
    static @Nullable TenantResolver swap(@Nullable TenantResolver tenant) {
        TenantResolver outer = CURRENT.get();
        if (tenant != null) {
            CURRENT.set(tenant);
        } else if (outer != null) {
            CURRENT.remove();
        }
        return outer;
    }
}
