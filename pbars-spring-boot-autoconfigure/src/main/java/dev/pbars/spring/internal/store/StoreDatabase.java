package dev.pbars.spring.internal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Picks the connection and the transaction for each use of the store's tables. It prefers a connection that the caller
 * holds, since callers that each asked for a second one could use up the pool and wait for each other.
 */
final class StoreDatabase {
    /** Something to do with the tables. */
    interface Work<T> {
        T on(TemplateTable table) throws SQLException;
    }

    /** What a write gave, and the transaction that is still to commit it, if it is not committed yet. */
    record Written<T>(T result, Optional<CallerTransaction> transaction) {}

    /** Puts a connection back as it was. As a resource, its own failure does not hide an earlier one. */
    private interface Restore extends AutoCloseable {
        @Override
        void close() throws SQLException;
    }

    /** Where a connection leads. Under a router or Hibernate's multi-tenancy, its DataSource does not tell. */
    private record Location(
            @Nullable String url,
            @Nullable String catalog,
            @Nullable String schema) {
        static Location of(Connection connection) throws SQLException {
            return new Location(connection.getMetaData().getURL(), connection.getCatalog(), connection.getSchema());
        }
    }

    /** A connection of the caller that the store may use, and the live transaction that it is in. */
    private record Borrowed(DataSource dataSource, Optional<CallerTransaction> transaction) {}

    private final StoreConnections connections;
    private final TransactionWatcher transactions;
    private final Duration timeout;
    private volatile @Nullable Location location;

    StoreDatabase(StoreConnections connections, TransactionWatcher transactions, Duration timeout) {
        this.connections = connections;
        this.transactions = transactions;
        this.timeout = timeout;
    }

    Duration timeout() {
        return timeout;
    }

    /** The first use, which learns where the tables are. */
    <T> T atStartUp(Work<T> work) {
        return connections.atStartUp(() ->
                call(connections.dataSource(), connection -> withTimeout(connection, located(connection, work))));
    }

    /** For the store's own threads, which a database that has stopped answering must not hold for ever. */
    <T> T alone(Work<T> work) {
        return call(connections.dataSource(), connection -> withTimeout(connection, work));
    }

    /** Sees what the caller's transaction has written. */
    <T> T read(Work<T> work) {
        return borrow().map(borrowed -> join(borrowed.dataSource(), work)).orElseGet(() -> onOwnConnection(work));
    }

    /** Gives nothing if the caller holds no connection to the store's database. */
    <T> Optional<T> readOnCallersConnection(Work<T> work) {
        return callersConnection().map(bound -> join(bound.dataSource(), work));
    }

    /** For a callback after a commit. With two transactions on the thread, the store's may be the one that is still open. */
    <T> T readCommitted(Work<T> work) {
        return callersConnection()
                .filter(bound -> BoundConnection.isOneTransaction()
                        || transactions
                                .watched(bound)
                                .filter(CallerTransaction::hasEnded)
                                .isPresent())
                .map(bound -> join(bound.dataSource(), work))
                .orElseGet(() -> onOwnConnection(work));
    }

    /** Joins a live transaction on the store's database, and never marks it for rollback. Otherwise it commits. */
    <T> Written<T> write(Work<T> work) {
        Borrowed borrowed = borrow().orElse(null);
        if (borrowed == null) {
            return new Written<>(onOwnConnection(work), Optional.empty());
        }
        T result = borrowed.transaction().isPresent()
                ? join(borrowed.dataSource(), work)
                : call(borrowed.dataSource(), connection -> onIdleConnection(connection, work));
        return new Written<>(result, borrowed.transaction());
    }

    /** Whether the caller's transaction has a change of this template that is not committed yet. */
    boolean hasUncommitted(TemplateKey key) {
        return transactions.hasChanged(key);
    }

    private Optional<Borrowed> borrow() {
        return callersConnection().flatMap(this::borrow);
    }

    private Optional<Borrowed> borrow(BoundConnection bound) {
        DataSource source = bound.dataSource();
        if (!bound.belongsToTransaction()) {
            // Inside another manager's transaction, a commit here would also commit what the caller has written.
            boolean free = !TransactionSynchronizationManager.isActualTransactionActive()
                    || call(source, Connection::getAutoCommit);
            return free ? Optional.of(new Borrowed(source, Optional.empty())) : Optional.empty();
        }
        return transactions
                .watched(bound)
                .or(() -> transactions.unwatched(bound))
                .map(known -> new Borrowed(source, known.hasEnded() ? Optional.empty() : Optional.of(known)));
    }

    private Optional<BoundConnection> callersConnection() {
        return BoundConnection.all().stream()
                .filter(bound -> connections.overlaps(bound.dataSource()))
                .sorted(Comparator.comparing(bound -> !bound.belongsToTransaction()))
                .filter(this::leadsToTheStore)
                .findFirst();
    }

    private boolean leadsToTheStore(BoundConnection bound) {
        try {
            return call(bound.dataSource(), Location::of).equals(location);
        } catch (IllegalStateException e) {
            // A lazy connection of a router that has no target for this thread.
            return false;
        }
    }

    private <T> T onOwnConnection(Work<T> work) {
        return connections.onOwnThread(() ->
                call(connections.dataSource(), connection -> inNewTransaction(connection, located(connection, work))));
    }

    /** Also notes the location, which a fail-over may change. */
    private <T> Work<T> located(Connection connection, Work<T> work) {
        return table -> {
            location = Location.of(connection);
            return work.on(table);
        };
    }

    private static <T> T join(DataSource bound, Work<T> work) {
        return call(bound, connection -> work.on(new TemplateTable(connection)));
    }

    private static <T> T call(DataSource dataSource, ConnectionCallback<T> callback) {
        return Objects.requireNonNull(new JdbcTemplate(dataSource).execute(callback));
    }

    private <T> T withTimeout(Connection connection, Work<T> work) throws SQLException {
        int usual = connection.getNetworkTimeout();
        connection.setNetworkTimeout(Runnable::run, (int) Math.min(timeout.toMillis(), Integer.MAX_VALUE));
        Restore usualTimeout = () -> connection.setNetworkTimeout(Runnable::run, usual);
        try (usualTimeout) {
            return inNewTransaction(connection, work);
        }
    }

    /** The connection may still have the snapshot of a query, and the read-only flag of a transaction that has ended. */
    private static <T> T onIdleConnection(Connection connection, Work<T> work) throws SQLException {
        if (!connection.getAutoCommit()) {
            connection.commit();
        }
        if (!connection.isReadOnly()) {
            return inNewTransaction(connection, work);
        }
        connection.setReadOnly(false);
        Restore readOnly = () -> connection.setReadOnly(true);
        try (readOnly) {
            return inNewTransaction(connection, work);
        }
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
