package dev.pbars.spring.internal.store;

import dev.pbars.spring.TemplateStore;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The templates that one transaction has changed. This node shows them the moment that it commits. */
final class OpenChanges implements TransactionSynchronization {
    private final Set<TemplateKey> keys = new HashSet<>();
    private final StoreDatabase database;
    private final Consumer<TemplateTable.Entry> committed;

    private OpenChanges(StoreDatabase database, Consumer<TemplateTable.Entry> committed) {
        this.database = database;
        this.committed = committed;
    }

    /** Those of the calling thread's transaction. */
    static Set<TemplateKey> in(StoreDatabase database) {
        return current(database).map(changes -> changes.keys).orElse(Set.of());
    }

    /** Where a transaction takes no more callbacks, the next refresh finds the change. */
    static void add(TemplateKey key, StoreDatabase database, Consumer<TemplateTable.Entry> committed) {
        if (TransactionSynchronizationManager.isSynchronizationActive()) {
            OpenChanges changes = current(database).orElseGet(() -> new OpenChanges(database, committed));
            changes.keys.add(key);
            TransactionSynchronizationManager.registerSynchronization(changes);
        }
    }

    private static Optional<OpenChanges> current(StoreDatabase database) {
        if (TransactionSynchronizationManager.isSynchronizationActive()) {
            for (TransactionSynchronization callback : TransactionSynchronizationManager.getSynchronizations()) {
                if (callback instanceof OpenChanges changes && changes.database.equals(database)) {
                    return Optional.of(changes);
                }
            }
        }
        return Optional.empty();
    }

    /** The application's own callbacks may render what was saved. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** Asks what stands, because a rollback to a savepoint may have undone a save. */
    @Override
    public void afterCommit() {
        try {
            database.joining(table -> keys.stream()
                            .flatMap(key -> table.latest(key).stream())
                            .toList())
                    .forEach(committed);
        } catch (DataAccessException e) {
            LogFactory.getLog(TemplateStore.class)
                    .warn("Stored templates were changed, but show only after the next refresh", e);
        }
    }
}
