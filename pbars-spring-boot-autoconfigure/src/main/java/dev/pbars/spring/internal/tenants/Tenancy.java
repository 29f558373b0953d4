package dev.pbars.spring.internal.tenants;

import dev.pbars.CompilerOptions;
import dev.pbars.Limits;
import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.spi.ScopedRegistry;
import dev.pbars.spring.TenantResolver;
import dev.pbars.spring.internal.settings.SetupException;
import dev.pbars.spring.internal.store.JdbcProperties;
import dev.pbars.spring.internal.store.StoreIndex;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.function.SingletonSupplier;

/** Gives the compiler a {@link TenantRegistry} when the application has a tenant resolver or a store. */
public final class Tenancy implements SmartInitializingSingleton {
    private static final ScopedRegistry.Sandbox UNUSED =
            new ScopedRegistry.Sandbox(Limits.sandbox(), List.of(), pipe -> false, Set.of());

    private final ListableBeanFactory beans;

    public Tenancy(ListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Comes after the customizers, so that whatever they do with the registry, they cannot hide what is not trusted. */
    public void applyTo(CompilerOptions.Builder builder) {
        if (!isWanted()) {
            return;
        }
        CompilerOptions options = builder.build();
        StoreIndex stored = beans.getBeanProvider(StoreIndex.class).getIfAvailable();
        ScopedRegistry.Sandbox sandbox =
                stored == null ? UNUSED : beans.getBean(JdbcProperties.class).sandbox(options);
        builder.templateRegistry(new TenantRegistry(options.templateRegistry(), resolver(), stored, sandbox));
    }

    private boolean isWanted() {
        return beans.getBeanNamesForType(TenantResolver.class).length > 0
                || beans.getBeanNamesForType(StoreIndex.class).length > 0;
    }

    /** The bean is made on first use, so that it may depend on the compiler, and one of a narrower scope is never kept. */
    private @Nullable TenantResolver resolver() {
        List<String> names = List.of(beans.getBeanNamesForType(TenantResolver.class));
        if (names.isEmpty()) {
            return null;
        }
        ObjectProvider<TenantResolver> provider = beans.getBeanProvider(TenantResolver.class);
        if (names.size() > 1 && provider.getIfUnique() == null) {
            throw new SetupException(
                    "The beans " + String.join(" and ", names) + " are each a TenantResolver.",
                    "Keep one, or mark one as @Primary.");
        }
        if (!names.stream().allMatch(beans::isSingleton)) {
            return () -> provider.getObject().currentTenant();
        }
        SingletonSupplier<TenantResolver> bean = SingletonSupplier.of(provider::getObject);
        return () -> bean.obtain().currentTenant();
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (isWanted()
                && !(Hooks.of(beans.getBean(PBarsCompiler.class)).options().templateRegistry()
                        instanceof TenantRegistry)) {
            throw new SetupException(
                    "The application has a TenantResolver or sets pbars.jdbc.enabled, but its own PBarsCompiler or CompilerOptions"
                            + " bean knows neither tenants nor stored templates.",
                    "Declare a CompilerOptionsCustomizer bean in its place.");
        }
    }
}
