package dev.pbars.spring;

import org.jspecify.annotations.Nullable;

/**
 * Tells whose templates the calling thread renders. With such a bean, a name is looked for in the tenant's stored
 * templates, then in the folder {@code tenants/ID/}, then in the shared templates.
 *
 * <p>A view's tenant is its own request's: what this said on that request's thread. It holds for the request's forwards,
 * asynchronous results, events and error page, whichever thread renders them.
 *
 * <pre>
 * &#64;Bean
 * TenantResolver tenantResolver() {
 *     return CURRENT_TENANT::get; // a ThreadLocal that a filter sets
 * }
 * </pre>
 */
@FunctionalInterface
public interface TenantResolver {
    /**
     * The tenant's id, or null for none. It is asked each time that a template is loaded, also outside a request. An id
     * has up to 100 ASCII letters, digits, {@code _}, {@code -} and inner dots; any other fails the load.
     */
    @Nullable
    String currentTenant();
}
