package dev.pbars.spring.internal.store;

import java.sql.SQLException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

/** Looks through the proxies and routers that stand between a {@link DataSource} bean and its pools. */
final class DataSourceLayers {
    private DataSourceLayers() {}

    /** Whether a connection of the one may come from the same pool as a connection of the other. */
    static boolean overlap(DataSource one, DataSource other) {
        return one.equals(other) || !Collections.disjoint(of(one), of(other));
    }

    /** The outermost router. */
    static Optional<AbstractRoutingDataSource> router(DataSource dataSource) {
        Set<DataSource> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (DataSource layer = dataSource; layer != null && seen.add(layer); layer = wrappedBy(layer)) {
            if (layer instanceof AbstractRoutingDataSource router && AopProxyUtils.getSingletonTarget(layer) == null) {
                return Optional.of(router);
            }
        }
        return Optional.empty();
    }

    private static Set<DataSource> of(DataSource dataSource) {
        Set<DataSource> layers = Collections.newSetFromMap(new IdentityHashMap<>());
        collect(dataSource, layers);
        return layers;
    }

    private static void collect(@Nullable DataSource layer, Set<DataSource> layers) {
        if (layer == null || !layers.add(layer)) {
            return;
        }
        collect(wrappedBy(layer), layers);
        if (layer instanceof AbstractRoutingDataSource router) {
            collect(router.getResolvedDefaultDataSource(), layers);
            targets(router).forEach(target -> collect(target, layers));
        }
    }

    private static List<DataSource> targets(AbstractRoutingDataSource router) {
        try {
            return List.copyOf(router.getResolvedDataSources().values());
        } catch (IllegalStateException e) {
            // A subclass that finds its own targets need not have a map of them.
            return List.of();
        }
    }

    private static @Nullable DataSource wrappedBy(DataSource layer) {
        if (AopProxyUtils.getSingletonTarget(layer) instanceof DataSource target) {
            return target;
        }
        if (layer instanceof DelegatingDataSource delegating) {
            return delegating.getTargetDataSource();
        }
        if (layer instanceof AbstractRoutingDataSource) {
            return null;
        }
        DataSource router = unwrap(layer, AbstractRoutingDataSource.class);
        return router != null ? router : unwrap(layer, DelegatingDataSource.class);
    }

    private static @Nullable DataSource unwrap(DataSource wrapper, Class<? extends DataSource> type) {
        try {
            return wrapper.isWrapperFor(type) ? wrapper.unwrap(type) : null;
        } catch (SQLException | RuntimeException e) {
            // JDBC promises an answer only for interfaces.
            return null;
        }
    }
}
