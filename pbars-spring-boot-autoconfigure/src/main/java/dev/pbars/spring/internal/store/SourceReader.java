package dev.pbars.spring.internal.store;

import dev.pbars.spring.StoredTemplate;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.QueryTimeoutException;

/** Reads a committed version's source for a render, which must not wait as long as a connection pool would. */
final class SourceReader {
    private static final int THREADS = 4;

    private final StoreDatabase database;
    private final ThreadPoolExecutor threads;

    /** The last read that was given up. While it is still waiting, so would any other. */
    private volatile @Nullable Future<?> overdue;

    SourceReader(StoreDatabase database) {
        this.database = database;
        ThreadFactory factory = StoreConnections.ownThreads("pbars-store-read-");
        threads = new ThreadPoolExecutor(THREADS, THREADS, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory);
        threads.allowCoreThreadTimeOut(true);
    }

    Optional<String> read(TemplateKey key, long version) {
        StoreDatabase.Work<Optional<String>> work =
                table -> table.find(key, version).map(StoredTemplate::source);
        return onCallersConnection(work).or(() -> onAnotherThread(work));
    }

    /** The caller's transaction may be older than the version, or have failed. */
    private Optional<String> onCallersConnection(StoreDatabase.Work<Optional<String>> work) {
        try {
            return database.readOnCallersConnection(work).flatMap(source -> source);
        } catch (DataAccessException e) {
            return Optional.empty();
        }
    }

    private Optional<String> onAnotherThread(StoreDatabase.Work<Optional<String>> work) {
        Future<?> earlier = overdue;
        if (earlier != null && !earlier.isDone()) {
            throw noAnswer();
        }
        FutureTask<Optional<String>> read = new FutureTask<>(() -> database.alone(work));
        threads.execute(read);
        try {
            return read.get(database.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            if (!threads.remove(read)) {
                overdue = read;
            }
            throw noAnswer();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure
                    ? failure
                    : new DataAccessResourceFailureException("the read failed", e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DataAccessResourceFailureException("the thread was interrupted", e);
        }
    }

    private QueryTimeoutException noAnswer() {
        return new QueryTimeoutException(
                "the database gave no answer in " + database.timeout().toMillis() + " ms (pbars.jdbc.timeout)");
    }
}
