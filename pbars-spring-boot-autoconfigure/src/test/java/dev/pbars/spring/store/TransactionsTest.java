package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import dev.pbars.spring.store.Application.Transactions;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.request.ServletWebRequest;

/** When a change joins the caller's transaction, and when it commits alone. */
@ParameterizedClass(name = "{0}, {1}, auto-commit={2}")
@MethodSource("setups")
class TransactionsTest {
    enum Ending {
        AFTER_COMMIT,
        EVENT_AFTER_COMMIT,
        EVENT_AFTER_ROLLBACK
    }

    private static Database database;
    private static HikariDataSource pool;
    private static HikariDataSource otherPool;
    private static Application application;

    private final String tenant = UUID.randomUUID().toString();
    private final Database.Kind kind;
    private final Transactions transactions;
    private final boolean autoCommit;

    TransactionsTest(Database.Kind kind, Transactions transactions, boolean autoCommit) {
        this.kind = kind;
        this.transactions = transactions;
        this.autoCommit = autoCommit;
    }

    static Stream<Arguments> setups() {
        return Database.Kind.available()
                .flatMap(kind -> Stream.of(Transactions.values())
                        .flatMap(transactions ->
                                Stream.of(false, true).map(auto -> Arguments.of(kind, transactions, auto))));
    }

    @BeforeParameterizedClassInvocation
    static void start(Database.Kind kind, Transactions transactions, boolean autoCommit) throws Exception {
        database = new Database(kind);
        pool = database.pool(2, autoCommit);
        otherPool = database.pool(1, autoCommit);
        application = new Application(transactions, beans -> {
            beans.registerBean(DataSource.class, () -> pool);
            beans.registerBean("other", JdbcTransactionManager.class, () -> new JdbcTransactionManager(otherPool));
        });
    }

    @AfterParameterizedClassInvocation
    static void stop() throws Exception {
        application.close();
        otherPool.close();
        database.close();
    }

    private static TransactionTemplate otherTransaction() {
        return new TransactionTemplate(application.manager("other"));
    }

    private TransactionTemplate ofAManagerThatIsNoBean(Propagation propagation) {
        TransactionTemplate template = new TransactionTemplate(
                transactions == Transactions.JPA
                        ? new JpaTransactionManager(application.context.getBean(EntityManagerFactory.class))
                        : new JdbcTransactionManager(pool));
        template.setPropagationBehavior(propagation.value());
        return template;
    }

    /** Spring only logs what most callbacks throw, so this throws it again. */
    private static void inCallback(TransactionTemplate transaction, Ending ending, Runnable work) {
        FutureTask<Void> task = new FutureTask<>(work, null);
        transaction.executeWithoutResult(status -> {
            if (ending == Ending.AFTER_COMMIT) {
                TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public void afterCommit() {
                        task.run();
                    }
                });
            } else {
                application.context.publishEvent(new Application.Task(task));
            }
            if (ending == Ending.EVENT_AFTER_ROLLBACK) {
                status.setRollbackOnly();
            }
        });
        assertThat(catchThrowable(() -> task.get(0, TimeUnit.SECONDS))).doesNotThrowAnyException();
    }

    private static void rolledBack(TransactionTemplate transaction, Runnable work) {
        transaction.executeWithoutResult(status -> {
            work.run();
            status.setRollbackOnly();
        });
    }

    private static void withOneConnection(Runnable work) throws Exception {
        try (var taken = pool.getConnection()) {
            assertThat(taken.isClosed()).isFalse();
            work.run();
        }
    }

    private void save(String name) {
        application.store.save(tenant, name, "kept", 0);
    }

    private void assertKept(String name) {
        assertThat(database.versions(tenant, name)).isOne();
        assertThat(application.render(tenant, name)).isEqualTo("kept");
    }

    private void assertNotKept(String name) {
        assertThat(database.versions(tenant, name)).isZero();
        assertThat(application.render(tenant, name)).isNull();
    }

    private void everyChangeCommitsAtOnce() {
        save("a.txt");
        assertKept("a.txt");
        assertThatExceptionOfType(OptimisticLockingFailureException.class).isThrownBy(() -> save("a.txt"));
        application.store.delete(tenant, "a.txt", 1);
        assertThat(database.versions(tenant, "a.txt")).isEqualTo(2);
        assertThat(application.render(tenant, "a.txt")).isNull();
        assertThat(application.store.restore(tenant, "a.txt", 1, 0)).isEqualTo(3);
        assertThat(database.versions(tenant, "a.txt")).isEqualTo(3);
        assertThat(application.render(tenant, "a.txt")).isEqualTo("kept");
        assertThat(application.store.find(tenant, "a.txt").orElseThrow().version())
                .isEqualTo(3);
        assertThat(application.store.history(tenant, "a.txt")).hasSize(2);
        assertThat(application.store.names(tenant)).contains("a.txt");
    }

    @Test
    void withoutATransactionAChangeCommitsAtOnce() throws Exception {
        withOneConnection(this::everyChangeCommitsAtOnce);
    }

    @Test
    void aLiveTransactionIsJoinedOnItsOwnConnection() throws Exception {
        withOneConnection(() -> {
            rolledBack(application.transaction(), () -> save("a.txt"));
            assertNotKept("a.txt");

            application.transaction().executeWithoutResult(status -> {
                save("a.txt");
                assertNotKept("a.txt");
                assertThat(application.store.names(tenant)).containsExactly("a.txt");
            });
            assertKept("a.txt");
        });
    }

    @Test
    void aSaveJustBeforeTheCommitStillJoins() {
        assertThatExceptionOfType(IllegalStateException.class)
                .isThrownBy(() -> application
                        .transaction()
                        .executeWithoutResult(status -> TransactionSynchronizationManager.registerSynchronization(
                                new TransactionSynchronization() {
                                    @Override
                                    public void beforeCommit(boolean readOnly) {
                                        save("a.txt");
                                        throw new IllegalStateException();
                                    }
                                })));

        assertNotKept("a.txt");
    }

    @ParameterizedTest
    @EnumSource
    void afterTheEndAChangeCommitsAtOnceAndNeedsNoSecondConnection(Ending ending) throws Exception {
        withOneConnection(() -> inCallback(application.transaction(), ending, this::everyChangeCommitsAtOnce));
    }

    @ParameterizedTest
    @EnumSource
    void alsoAfterTheEndOfAReadOnlyTransaction(Ending ending) {
        TransactionTemplate readOnly = application.transaction();
        readOnly.setReadOnly(true);

        inCallback(readOnly, ending, this::everyChangeCommitsAtOnce);
    }

    @ParameterizedTest
    @EnumSource
    void alsoInAServiceThatTakesPartInTheEndedTransaction(Ending ending) {
        inCallback(
                application.transaction(),
                ending,
                () -> application.transaction().executeWithoutResult(status -> everyChangeCommitsAtOnce()));
    }

    @ParameterizedTest
    @EnumSource
    void aNewTransactionInACallbackIsJoined(Ending ending) {
        TransactionTemplate fresh = application.transaction(Propagation.REQUIRES_NEW);

        inCallback(application.transaction(), ending, () -> {
            rolledBack(fresh, () -> save("never.txt"));
            fresh.executeWithoutResult(status -> save("b.txt"));
            everyChangeCommitsAtOnce();
        });

        assertNotKept("never.txt");
        assertKept("b.txt");
    }

    @ParameterizedTest
    @EnumSource
    void aManagerThatIsNoBeanKeepsTheSameRules(Ending ending) {
        TransactionTemplate required = ofAManagerThatIsNoBean(Propagation.REQUIRED);
        TransactionTemplate fresh = ofAManagerThatIsNoBean(Propagation.REQUIRES_NEW);

        rolledBack(required, () -> save("never.txt"));
        inCallback(required, ending, this::everyChangeCommitsAtOnce);
        inCallback(required, ending, () -> {
            rolledBack(fresh, () -> save("never.txt"));
            fresh.executeWithoutResult(status -> save("new.txt"));
        });
        inCallback(required, ending, () -> required.executeWithoutResult(status -> save("part.txt")));

        assertNotKept("never.txt");
        assertKept("new.txt");
        assertKept("part.txt");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inAnotherDataSourcesTransactionAChangeCommitsAtOnce(boolean afterAQuery) {
        rolledBack(otherTransaction(), () -> {
            if (afterAQuery) {
                new JdbcTemplate(pool).execute("SELECT 1");
            }
            everyChangeCommitsAtOnce();
        });
    }

    @Test
    void thereTheCallersOwnWritesAreNotCommittedWithIt() {
        rolledBack(otherTransaction(), () -> {
            new JdbcTemplate(pool)
                    .update(
                            "INSERT INTO pbars_template (tenant, name, version, saved_at) VALUES (?, 'own', 1, 0)",
                            tenant);
            save("a.txt");
        });

        assertKept("a.txt");
        assertThat(database.versions(tenant, "own")).isEqualTo(autoCommit ? 1 : 0);
    }

    @ParameterizedTest
    @EnumSource
    void theEndOfAnotherDataSourcesTransactionDoesNotEndTheStoresOwn(Ending ending) {
        Consumer<String> saves = name -> {
            otherTransaction().executeWithoutResult(status -> save("in-" + name));
            inCallback(otherTransaction(), ending, () -> save("after-" + name));
            assertNotKept("in-" + name);
            assertNotKept("after-" + name);
        };

        rolledBack(application.transaction(), () -> saves.accept("never.txt"));
        application.transaction().executeWithoutResult(status -> saves.accept("a.txt"));

        List.of("in-never.txt", "after-never.txt").forEach(this::assertNotKept);
        List.of("in-a.txt", "after-a.txt").forEach(this::assertKept);
    }

    @ParameterizedTest
    @EnumSource
    void norDoesItsStartReviveOneThatHasEnded(Ending ending) {
        inCallback(
                application.transaction(),
                ending,
                () -> rolledBack(otherTransaction(), this::everyChangeCommitsAtOnce));
    }

    @Test
    void aScopeWithoutATransactionCommitsAtOnceOnTheConnectionThatItHolds() throws Exception {
        withOneConnection(() -> rolledBack(application.transaction(Propagation.SUPPORTS), () -> {
            new JdbcTemplate(pool).execute("SELECT 1");
            everyChangeCommitsAtOnce();
        }));
    }

    @Test
    void aSuspendedTransactionIsNotJoined() {
        rolledBack(application.transaction(), () -> {
            application.transaction(Propagation.SUPPORTS).executeWithoutResult(status -> save("never.txt"));
            application
                    .transaction(Propagation.NOT_SUPPORTED)
                    .executeWithoutResult(status -> everyChangeCommitsAtOnce());
            application.transaction(Propagation.REQUIRES_NEW).executeWithoutResult(status -> {
                save("b.txt");
                assertThat(application.store.check(tenant, "c.txt", "{{#template never}}"))
                        .hasSize(1);
            });
            save("nor-this.txt");
        });

        assertKept("b.txt");
        List.of("never.txt", "nor-this.txt").forEach(this::assertNotKept);
    }

    @Test
    void inAReadOnlyTransactionASaveIsKeptOrRefusedAndTheTransactionGoesOn() {
        TransactionTemplate readOnly = application.transaction();
        readOnly.setReadOnly(true);

        Throwable refusal = readOnly.execute(status -> {
            Throwable thrown = catchThrowable(() -> save("a.txt"));
            assertThat(application.store.names(tenant)).hasSize(thrown == null ? 1 : 0);
            return thrown;
        });

        if (kind == Database.Kind.POSTGRESQL || refusal != null) {
            assertThat(refusal).isInstanceOf(DataAccessException.class);
            assertNotKept("a.txt");
        } else {
            assertKept("a.txt");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEntityManagerThatStaysOpenInTheViewIsNoTransaction(Ending ending) {
        assumeTrue(transactions == Transactions.JPA);
        var openInView = new OpenEntityManagerInViewInterceptor();
        openInView.setEntityManagerFactory(application.context.getBean(EntityManagerFactory.class));
        var request = new ServletWebRequest(new MockHttpServletRequest());

        openInView.preHandle(request);
        try {
            inCallback(application.transaction(), ending, () -> save("b.txt"));
            everyChangeCommitsAtOnce();
            rolledBack(application.transaction(), () -> save("never.txt"));
        } finally {
            openInView.afterCompletion(request, null);
        }

        assertKept("b.txt");
        assertNotKept("never.txt");
    }
}
