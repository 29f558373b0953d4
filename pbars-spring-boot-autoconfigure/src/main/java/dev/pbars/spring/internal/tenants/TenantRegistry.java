package dev.pbars.spring.internal.tenants;

import dev.pbars.TemplateRegistry;
import dev.pbars.internal.spi.ScopedRegistry;
import dev.pbars.spring.TenantResolver;
import dev.pbars.spring.internal.store.StoreIndex;
import dev.pbars.spring.internal.store.TemplateKey;
import dev.pbars.spring.internal.view.ViewTenant;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts tenants and stored templates over the application's registry. Only {@link #find} gives a stored template, since it
 * alone can say that it is not to be trusted: whoever wraps this as a plain registry gets the shared files.
 *
 * @param resolver null without one, and then {@code tenants/} is a folder like any other
 * @param stored null without a store
 */
record TenantRegistry(
        TemplateRegistry files,
        @Nullable TenantResolver resolver,
        @Nullable StoreIndex stored,
        ScopedRegistry.Sandbox sandbox)
        implements ScopedRegistry {
    @Override
    public @Nullable String currentScope() {
        return resolver == null ? null : TemplateKey.checkedTenant(ViewTenant.orElse(resolver));
    }

    @Override
    public Optional<Found> find(@Nullable String tenant, String name) {
        if (isHidden(name)) {
            return Optional.empty();
        }
        Optional<String> saved = stored == null ? Optional.empty() : stored.source(new TemplateKey(tenant, name));
        return saved.map(source -> new Found(source, false))
                .or(() -> files.source(tenant == null ? name : TemplateKey.TENANTS_FOLDER + tenant + "/" + name)
                        .map(source -> new Found(source, true)));
    }

    private boolean isHidden(String name) {
        return resolver != null && TemplateKey.isInTenantsFolder(name);
    }

    @Override
    public Optional<String> source(String name) {
        return isHidden(name) ? Optional.empty() : files.source(name);
    }

    /** Errors suggest these to any tenant. */
    @Override
    public Collection<String> names() {
        return files.names().stream().filter(name -> !isHidden(name)).toList();
    }

    @Override
    public long version(String name) {
        return files.version(name);
    }

    @Override
    public String toString() {
        return (stored == null ? "" : "the stored templates, then ")
                + files
                + (resolver == null
                        ? ""
                        : " (the tenant's own first; no name reaches into " + TemplateKey.TENANTS_FOLDER + ")");
    }
}
