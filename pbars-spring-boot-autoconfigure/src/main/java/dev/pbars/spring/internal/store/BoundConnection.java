package dev.pbars.spring.internal.store;

import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A connection that Spring has bound to the calling thread. */
record BoundConnection(DataSource dataSource, ConnectionHolder holder) {
    static List<BoundConnection> all() {
        List<BoundConnection> bound = new ArrayList<>();
        TransactionSynchronizationManager.getResourceMap().forEach((key, value) -> {
            if (key instanceof DataSource source
                    && value instanceof ConnectionHolder held
                    && held.getConnectionHandle() != null) {
                bound.add(new BoundConnection(source, held));
            }
        });
        return bound;
    }

    static List<ConnectionHolder> holders() {
        return all().stream().map(BoundConnection::holder).toList();
    }

    static boolean isOneTransaction() {
        return all().stream().filter(BoundConnection::belongsToTransaction).count() == 1;
    }

    /**
     * Whether a transaction manager bound it. A {@code JdbcTemplate} binds connections too, which nobody commits. Those
     * are marked as synchronized, as the JDBC manager's are and the JPA manager's are not.
     */
    boolean belongsToTransaction() {
        return !holder.isSynchronizedWithTransaction() || new JdbcTransactionProbe(dataSource).findsOne();
    }

    /** Only a subclass of the JDBC manager can read the mark that it leaves on its connection. */
    private static final class JdbcTransactionProbe extends DataSourceTransactionManager {
        private static final long serialVersionUID = 1L;

        JdbcTransactionProbe(DataSource dataSource) {
            super(dataSource);
        }

        boolean findsOne() {
            return isExistingTransaction(doGetTransaction());
        }
    }
}
