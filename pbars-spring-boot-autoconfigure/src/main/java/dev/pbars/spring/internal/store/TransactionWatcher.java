package dev.pbars.spring.internal.store;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionSynchronizationUtils;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Knows which of a thread's transactions can still commit. Spring does not tell: in the callbacks after a commit or a
 * rollback, the transaction still counts as active and its connection is still bound. So this listens to each
 * transaction manager that is a bean, and follows its transactions from their start.
 */
final class TransactionWatcher implements BeanPostProcessor, TransactionExecutionListener {
    /** The execution is null if the manager is not a bean. */
    private record Entry(@Nullable TransactionExecution execution, CallerTransaction transaction) {}

    @SuppressWarnings(
            "ThreadLocalUsage") // Each context has its own store, and a thread's value goes with its last entry.
    private final ThreadLocal<List<Entry>> entries = new ThreadLocal<>();

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof AbstractPlatformTransactionManager manager) {
            // The manager's own collection may be immutable.
            List<TransactionExecutionListener> listeners = new ArrayList<>(manager.getTransactionExecutionListeners());
            listeners.add(0, this);
            manager.setTransactionExecutionListeners(listeners);
        }
        return bean;
    }

    /** Notes the connections that are bound already, to tell afterwards which one this transaction has added. */
    @Override
    public void beforeBegin(TransactionExecution execution) {
        if (execution.isNewTransaction()) {
            // A commit that fails in a callback may not tell the listeners.
            forget(entry -> entry.execution() != null && entry.execution().isCompleted());
            remember(new Entry(execution, new CallerTransaction(BoundConnection.holders())));
        }
    }

    @Override
    public void afterBegin(TransactionExecution execution, @Nullable Throwable failure) {
        Optional<Entry> before = entries().stream()
                .filter(entry -> execution.equals(entry.execution()))
                .findFirst();
        forget(execution);
        if (before.isEmpty() || failure != null) {
            return;
        }
        CallerTransaction transaction = new CallerTransaction(BoundConnection.holders().stream()
                .filter(holder -> !before.get().transaction().holds(holder))
                .toList());
        remember(new Entry(execution, transaction));
        if (TransactionSynchronizationManager.isSynchronizationActive()) {
            TransactionSynchronizationManager.registerSynchronization(transaction);
        }
    }

    @Override
    public void afterCommit(TransactionExecution execution, @Nullable Throwable failure) {
        forget(execution);
    }

    @Override
    public void afterRollback(TransactionExecution execution, @Nullable Throwable failure) {
        forget(execution);
    }

    /** The transaction of that connection, if it was seen to begin. */
    Optional<CallerTransaction> watched(BoundConnection connection) {
        return find(connection, entry -> entry.execution() != null);
    }

    /**
     * For a manager that is not a bean: the transaction to join, judged by the call stack. In a callback after the end of a
     * transaction there is none, unless the callback has asked for one.
     */
    Optional<CallerTransaction> unwatched(BoundConnection connection) {
        Optional<CallerTransaction> known =
                find(connection, entry -> !entry.transaction().hasEnded());
        if (known.isPresent()) {
            return known;
        }
        boolean synchronizing = TransactionSynchronizationManager.isSynchronizationActive();
        Scope scope = Scope.current();
        if (scope == Scope.CALLBACK
                || (scope == Scope.TRANSACTION_IN_CALLBACK && !(synchronizing && BoundConnection.isOneTransaction()))) {
            return Optional.empty();
        }
        CallerTransaction transaction = new Unwatched(connection, scope == Scope.TRANSACTION_IN_CALLBACK);
        if (synchronizing) {
            remember(new Entry(null, transaction));
            TransactionSynchronizationManager.registerSynchronization(transaction);
        }
        return Optional.of(transaction);
    }

    /** Whether a live transaction of this thread has changed the template. A suspended one does not count. */
    boolean hasChanged(TemplateKey key) {
        return entries().stream()
                .map(Entry::transaction)
                .anyMatch(transaction -> transaction.hasChanged(key)
                        && BoundConnection.holders().stream().anyMatch(transaction::holds));
    }

    private Optional<CallerTransaction> find(BoundConnection connection, Predicate<Entry> wanted) {
        return entries().stream()
                .filter(wanted)
                .map(Entry::transaction)
                .filter(transaction -> transaction.holds(connection.holder()))
                .findFirst();
    }

    private List<Entry> entries() {
        List<Entry> own = entries.get();
        return own == null ? new ArrayList<>() : own;
    }

    private void remember(Entry entry) {
        List<Entry> own = entries();
        own.add(entry);
        entries.set(own);
    }

    private void forget(TransactionExecution execution) {
        forget(entry -> execution.equals(entry.execution()));
    }

    private void forget(Predicate<Entry> over) {
        List<Entry> own = entries();
        own.removeIf(over);
        if (own.isEmpty()) {
            entries.remove();
        }
    }

    /** Where the calling code stands. A callback is one that runs after a commit or a rollback. */
    private enum Scope {
        OUTSIDE_CALLBACKS,
        CALLBACK,
        TRANSACTION_IN_CALLBACK;

        private static final Set<String> CALLBACKS = Set.of("invokeAfterCommit", "invokeAfterCompletion");
        private static final Set<String> DEMARCATIONS =
                Set.of(TransactionTemplate.class.getName(), TransactionAspectSupport.class.getName());

        static Scope current() {
            Scope scope = CALLBACK;
            for (StackWalker.StackFrame frame : StackWalker.getInstance().walk(Stream::toList)) {
                if (DEMARCATIONS.contains(frame.getClassName())) {
                    scope = TRANSACTION_IN_CALLBACK;
                } else if (frame.getClassName().equals(TransactionSynchronizationUtils.class.getName())
                        && CALLBACKS.contains(frame.getMethodName())) {
                    return scope;
                }
            }
            return OUTSIDE_CALLBACKS;
        }
    }

    /**
     * A callback that asks for a transaction may get a new one, or only take part in the one that has ended, which nobody
     * commits again. One more commit at the end keeps the changes of the second, and does nothing to the first.
     */
    private final class Unwatched extends CallerTransaction {
        private final BoundConnection connection;
        private final boolean mayHaveEnded;

        Unwatched(BoundConnection connection, boolean mayHaveEnded) {
            super(List.of(connection.holder()));
            this.connection = connection;
            this.mayHaveEnded = mayHaveEnded;
        }

        @Override
        public void afterCommit() {
            if (mayHaveEnded) {
                new JdbcTemplate(connection.dataSource()).execute((Connection held) -> {
                    if (!held.getAutoCommit()) {
                        held.commit();
                    }
                    return true;
                });
            }
            super.afterCommit();
        }

        @Override
        public void afterCompletion(int status) {
            forget(entry -> equals(entry.transaction()));
            if (mayHaveEnded && !hasEnded() && status != STATUS_UNKNOWN) {
                afterCommit();
            }
            super.afterCompletion(status);
        }
    }
}
