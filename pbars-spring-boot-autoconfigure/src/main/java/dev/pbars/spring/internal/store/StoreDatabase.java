package dev.pbars.spring.internal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The two ways in which the store reaches its tables: for a caller, and for itself. */
final class StoreDatabase {
    /** Something to do with the tables. */
    interface Work<T> {
        T on(TemplateTable table) throws SQLException;
    }

    /** Puts a connection back as it was. As a resource, its own failure does not hide an earlier one. */
    private interface Restore extends AutoCloseable {
        @Override
        void close() throws SQLException;
    }

    private final JdbcTemplate jdbc;
    private final Duration timeout;

    StoreDatabase(DataSource dataSource, Duration timeout) {
        this.jdbc = new JdbcTemplate(dataSource);
        this.timeout = timeout;
    }

    Duration timeout() {
        return timeout;
    }

    static boolean isInTransaction() {
        return TransactionSynchronizationManager.isActualTransactionActive();
    }

    /** Joins the caller's transaction, whichever manager began it, and never marks it for rollback. */
    <T> T joining(Work<T> work) {
        return call(connection -> isInTransaction() || connection.getAutoCommit()
                ? work.on(new TemplateTable(connection))
                : inNewTransaction(connection, work));
    }

    /** For the store's own threads, which a database that has stopped answering must not hold for ever. */
    <T> T alone(Work<T> work) {
        return call(connection -> {
            int usual = connection.getNetworkTimeout();
            connection.setNetworkTimeout(Runnable::run, (int) Math.min(timeout.toMillis(), Integer.MAX_VALUE));
            Restore usualTimeout = () -> connection.setNetworkTimeout(Runnable::run, usual);
            try (usualTimeout) {
                return inNewTransaction(connection, work);
            }
        });
    }

    private <T> T call(ConnectionCallback<T> callback) {
        return Objects.requireNonNull(jdbc.execute(callback));
    }

    private static <T> T inNewTransaction(Connection connection, Work<T> work) throws SQLException {
        boolean autoCommit = connection.getAutoCommit();
        connection.setAutoCommit(false);
        Restore noTransaction = () -> {
            connection.rollback();
            connection.setAutoCommit(autoCommit);
        };
        try (noTransaction) {
            T result = work.on(new TemplateTable(connection));
            connection.commit();
            return result;
        }
    }
}
