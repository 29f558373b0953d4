package dev.pbars.spring.internal.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.core.PriorityOrdered;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.support.TransactionSynchronization;

/** One transaction of the application: whether it has ended, and the templates that it has changed. */
class CallerTransaction implements TransactionSynchronization, PriorityOrdered {
    private final List<ConnectionHolder> connections;
    private final Set<TemplateKey> changed = new HashSet<>();
    private Consumer<Set<TemplateKey>> committed = keys -> {};
    private boolean ended;

    CallerTransaction(List<ConnectionHolder> connections) {
        this.connections = connections;
    }

    boolean holds(ConnectionHolder connection) {
        return connections.contains(connection);
    }

    boolean hasEnded() {
        return ended;
    }

    boolean hasChanged(TemplateKey key) {
        return !ended && changed.contains(key);
    }

    /** Notes a change. The action gets all of them, once, when the transaction has committed. */
    void add(TemplateKey key, Consumer<Set<TemplateKey>> action) {
        changed.add(key);
        committed = action;
    }

    /** Before the application's own callbacks, which may save, or render what was saved. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void afterCommit() {
        ended = true;
        committed.accept(changed);
    }

    @Override
    public void afterCompletion(int status) {
        ended = true;
    }
}
