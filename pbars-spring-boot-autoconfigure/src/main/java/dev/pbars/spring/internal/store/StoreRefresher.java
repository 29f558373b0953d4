package dev.pbars.spring.internal.store;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.TemplateStore;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/** Brings the changes of other nodes to this one, for as long as the application runs. */
final class StoreRefresher implements SmartLifecycle {
    private static final Log LOG = LogFactory.getLog(TemplateStore.class);
    private static final int ROWS_A_TRANSACTION = 500;

    /** A pool tests only the connections that have rested, so asking more often could keep a dead one in use. */
    private static final long MILLIS_AFTER_A_FAILURE = 1000;

    private record Run(Thread thread, CountDownLatch stopped) {}

    private final StoreDatabase database;
    private final StoreIndex index;
    private final PBarsCompiler compiler;
    private final long pauseMillis;
    private volatile @Nullable Run run;

    StoreRefresher(StoreDatabase database, StoreIndex index, PBarsCompiler compiler, Duration interval) {
        this.database = database;
        this.index = index;
        this.compiler = compiler;
        // Half of the interval is left for the queries themselves.
        this.pauseMillis = Math.max(1, interval.toMillis() / 2);
    }

    @Override
    public void start() {
        CountDownLatch stopped = new CountDownLatch(1);
        Thread thread = StoreConnections.ownThreads("pbars-store-refresh-").newThread(() -> refreshUntil(stopped));
        run = new Run(thread, stopped);
        thread.start();
    }

    /** Does not interrupt a query, since that closes the file of an embedded database. */
    @Override
    public void stop() {
        Run ending = run;
        run = null;
        if (ending == null) {
            return;
        }
        ending.stopped().countDown();
        try {
            ending.thread().join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return run != null;
    }

    private void refreshUntil(CountDownLatch stopped) {
        boolean failing = false;
        try {
            while (!stopped.await(Math.max(pauseMillis, failing ? MILLIS_AFTER_A_FAILURE : 0), TimeUnit.MILLISECONDS)) {
                failing = !tryRefresh(failing);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Logs the start and the end of a spell of failures. Even a shortage of memory must not end the thread. */
    private boolean tryRefresh(boolean failedBefore) {
        try {
            refresh();
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!failedBefore && isRunning()) {
                LOG.warn("Stored templates cannot be refreshed. Those that are compiled keep serving", e);
            }
            return false;
        }
        if (failedBefore) {
            LOG.info("Stored templates are being refreshed again");
        }
        return true;
    }

    private void refresh() {
        List<TemplateTable.Entry> unnumbered = database.alone(table -> {
            if (index.recover(table)) {
                compiler.invalidateAll();
            }
            return index.catchUp(table, key -> Hooks.of(compiler).invalidate(key.tenant(), key.name()));
        });
        for (int from = 0; from < unnumbered.size(); from += ROWS_A_TRANSACTION) {
            List<TemplateTable.Entry> some =
                    unnumbered.subList(from, Math.min(from + ROWS_A_TRANSACTION, unnumbered.size()));
            database.alone(table -> table.number(some));
        }
    }
}
