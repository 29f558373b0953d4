package dev.pbars.spring.internal.store;

import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.internal.settings.SetupException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Keeps the store in one database. A {@link DataSource} may choose a database or a schema by the calling thread's tenant,
 * or hand out that thread's transaction. So the store asks for connections only on its own threads, which have neither.
 */
final class StoreConnections {
    static final Method CURRENT_TARGET = Objects.requireNonNull(
            ReflectionUtils.findMethod(AbstractRoutingDataSource.class, "determineTargetDataSource"));

    private static final String ADVICE =
            "Mark the DataSource bean that should hold the templates with @PBarsDataSource.";

    private record Choice(DataSource dataSource, boolean worksOnOwnThreads) {}

    private final DataSource bean;
    private final Executor threads = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), ownThreads("pbars-store-call-"));

    /** Made at its first use, since a migration tool may first have to wait for the database. */
    private final SingletonSupplier<Choice> choice = SingletonSupplier.of(this::choose);

    StoreConnections(DataSource bean) {
        this.bean = bean;
    }

    /** Daemons that take over no {@link InheritableThreadLocal}, which may hold a tenant. */
    static ThreadFactory ownThreads(String prefix) {
        AtomicInteger count = new AtomicInteger();
        // From JDK 19 on, such a thread does not take over the class loader either, which alone sees into a Boot jar.
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return task -> {
            Thread thread = new Thread(null, task, prefix + count.incrementAndGet(), 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(loader);
            return thread;
        };
    }

    /** To be used on the store's own threads. */
    DataSource dataSource() {
        return choice.obtain().dataSource();
    }

    /** Whether a connection of that source may be one of the store's. */
    boolean overlaps(DataSource other) {
        return DataSourceLayers.overlap(bean, other);
    }

    /** Waits even when it is interrupted, since the caller has to learn whether its save was committed. */
    <T> T onOwnThread(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, threads).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                failure.addSuppressed(new Throwable("The store was called from here"));
                throw failure;
            }
            throw e;
        }
    }

    /** An application starts even if only its starting thread gets a connection. Its later calls fail. */
    <T> T atStartUp(Supplier<T> work) {
        return choice.obtain().worksOnOwnThreads() ? onOwnThread(work) : work.get();
    }

    private Choice choose() {
        Optional<AbstractRoutingDataSource> router = DataSourceLayers.router(bean);
        // First on this thread, which may create the beans that a lazy DataSource needs.
        Optional<RuntimeException> here = failureToConnect();
        if (here.isPresent() && router.isEmpty()) {
            throw here.get();
        }
        Optional<RuntimeException> withoutTenant = onOwnThread(this::failureToConnect);
        if (withoutTenant.isEmpty()) {
            if (router.isPresent()) {
                if (!onOwnThread(this::findsTables) && findsTables()) {
                    return currentTarget(router.get(), "its default target lacks the store's tables");
                }
                warn("The DataSource routes between databases. The stored templates of all tenants are kept in its"
                        + " default target.");
            }
            return new Choice(bean, true);
        }
        String reason =
                NestedExceptionUtils.getMostSpecificCause(withoutTenant.get()).getMessage();
        if (here.isPresent()) {
            SetupException failure = new SetupException(
                    "pbars.jdbc.enabled is set, but the DataSource routes between databases, and gives no connection"
                            + " without a tenant (" + reason + ").",
                    ADVICE);
            failure.addSuppressed(here.get());
            throw failure;
        }
        if (router.isEmpty()) {
            warn("The DataSource gives the store's own threads no connection (" + reason
                    + "), so stored templates cannot be saved or rendered.");
            return new Choice(bean, false);
        }
        return currentTarget(router.get(), "has no default target");
    }

    private static Choice currentTarget(AbstractRoutingDataSource router, String reason) {
        warn("The DataSource routes between databases, and " + reason + ". The stored templates of all tenants are kept"
                + " in the target that it chose at start-up.");
        ReflectionUtils.makeAccessible(CURRENT_TARGET);
        Object target = ReflectionUtils.invokeMethod(CURRENT_TARGET, router);
        return new Choice((DataSource) Objects.requireNonNull(target), true);
    }

    private Optional<RuntimeException> failureToConnect() {
        try {
            // A lazy proxy connects only when it is asked for something.
            new JdbcTemplate(bean).execute((Connection connection) -> connection.getMetaData());
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(e);
        }
    }

    private boolean findsTables() {
        try {
            new JdbcTemplate(bean).execute("SELECT 1 FROM pbars_store");
            return true;
        } catch (DataAccessException | IllegalStateException e) {
            return false;
        }
    }

    private static void warn(String finding) {
        LogFactory.getLog(TemplateStore.class).warn(finding + " " + ADVICE);
    }
}
