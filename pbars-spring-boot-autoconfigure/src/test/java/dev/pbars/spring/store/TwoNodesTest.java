package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import dev.pbars.TemplateException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.JdbcTemplate;

@ParameterizedClass
@MethodSource("dev.pbars.spring.store.Database$Kind#available")
class TwoNodesTest {
    private static final String OFTEN = "pbars.jdbc.refresh-interval=100ms";

    @Parameter
    Database.Kind kind;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Database database;
    private Node one;
    private Node two;

    @BeforeEach
    void start() throws Exception {
        database = new Database(kind);
        one = new Node(database, OFTEN);
        two = new Node(database, OFTEN);
    }

    @AfterEach
    void stop() throws Exception {
        threads.shutdown();
        one.close();
        two.close();
        database.close();
    }

    private static ConditionFactory soon() {
        return await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .ignoreException(TemplateException.class);
    }

    private static void awaitRender(Node node, String tenant, String name, String expected) {
        soon().until(() -> Objects.equals(node.render(tenant, name), expected));
    }

    @Test
    void savesAndDeletionsOnOneNodeShowOnTheOther() {
        assertThat(two.render("a", "hello.html")).isEqualTo("<main>Hello PBars</main>");
        assertThat(two.render("a", "new.txt")).isNull();

        one.store.save(null, "_layout.html", "<p>{{@body}}</p>", 0);
        awaitRender(two, "a", "hello.html", "<p>Hello PBars</p>");
        one.store.save("a", "parts/brand.html", "A", 0);
        awaitRender(two, "a", "hello.html", "<p>Hello A</p>");
        one.store.save("a", "new.txt", "new", 0);
        awaitRender(two, "a", "new.txt", "new");
        one.store.delete("a", "new.txt", 1);
        awaitRender(two, "a", "new.txt", null);

        try (Node late = new Node(database)) {
            assertThat(late.render("a", "hello.html")).isEqualTo("<p>Hello A</p>");
            assertThat(late.render("a", "new.txt")).isNull();
        }
    }

    @Test
    void aSaveThatCommitsAfterALaterOneIsNotMissedAndHoldsNobodyUp() {
        one.transaction().executeWithoutResult(status -> {
            one.store.save("a", "slow.txt", "slow", 0);
            CompletableFuture.runAsync(() -> one.store.save("a", "quick.txt", "quick", 0), threads)
                    .join();
            awaitRender(two, "a", "quick.txt", "quick");
            awaitAllNumbered();
            assertThat(two.render("a", "slow.txt")).isNull();
        });

        awaitRender(two, "a", "slow.txt", "slow");
    }

    /** From then on, a refresh reads no row. */
    private void awaitAllNumbered() {
        String newer = "SELECT COUNT(*) FROM pbars_template WHERE revision > (SELECT revision FROM pbars_store)";
        soon().until(() -> new JdbcTemplate(two.pool).queryForObject(newer, Long.class) == 0);
    }

    @Test
    void ofTwentyConcurrentSavesOfOneVersionExactlyOneWins() throws Exception {
        for (long version = 0; version < 4; version++) {
            long expected = version;
            CyclicBarrier together = new CyclicBarrier(20);
            List<Callable<String>> saves = IntStream.range(0, 20)
                    .<Callable<String>>mapToObj(i -> () -> {
                        Node node = i % 2 == 0 ? one : two;
                        together.await();
                        Supplier<String> save = () -> trySave(node, expected + " by " + i, expected);
                        return expected < 2 ? save.get() : node.transaction().execute(status -> save.get());
                    })
                    .toList();

            List<String> winners =
                    results(saves).stream().filter(Objects::nonNull).toList();

            assertThat(winners).hasSize(1);
            awaitRender(one, "a", "a.txt", winners.get(0));
            awaitRender(two, "a", "a.txt", winners.get(0));
        }
        assertThat(one.store.history("a", "a.txt")).hasSize(4);
    }

    private static String trySave(Node node, String source, long expected) {
        try {
            node.store.save("a", "a.txt", source, expected);
            return source;
        } catch (OptimisticLockingFailureException e) {
            // A transaction that lost can go on.
            assertThat(node.store.names("b")).isEmpty();
            return null;
        }
    }

    private <T> List<T> results(List<Callable<T>> tasks) throws Exception {
        List<T> results = new ArrayList<>();
        for (Future<T> task : threads.invokeAll(tasks)) {
            results.add(task.get());
        }
        return results;
    }

    @Test
    void underConcurrentSavesAndRendersForFiftyTenantsNoRenderHoldsAnothersText() throws Exception {
        CountDownLatch writing = new CountDownLatch(2);
        List<Callable<Void>> tasks = new ArrayList<>();
        for (Node node : List.of(one, two)) {
            String name = node == one ? "parts/brand.html" : "_layout.html";
            tasks.add(() -> {
                try {
                    for (int i = 0; i < 150; i++) {
                        String mark = "[t" + i % 50 + " v" + (i / 50 + 1) + "]";
                        node.store.save("t" + i % 50, name, node == one ? mark : mark + "{{@body}}", i / 50);
                        assertThat(node.render("t" + i % 50, "hello.html")).contains(mark);
                    }
                } finally {
                    writing.countDown();
                }
                return null;
            });
            for (int seed = 0; seed < 2; seed++) {
                Random random = new Random(seed);
                tasks.add(() -> {
                    while (writing.getCount() > 0) {
                        String tenant = "t" + random.nextInt(50);
                        assertThat(node.render(tenant, "hello.html").replace("[" + tenant + " ", ""))
                                .doesNotContain("[");
                        Thread.yield();
                    }
                    return null;
                });
            }
        }

        results(tasks);

        for (Node node : List.of(one, two)) {
            soon().until(() -> IntStream.range(0, 50)
                    .allMatch(i -> node.render("t" + i, "hello.html").equals("[t" + i + " v3]Hello [t" + i + " v3]")));
        }
    }

    @Test
    void whileTheDatabaseIsStoppedWarmPagesServeAndAfterwardsRefreshingResumes() throws Exception {
        survives(database::stop);
    }

    @Test
    void aDatabaseThatNeverAnswersHoldsNeitherARenderNorTheRefresh() throws Exception {
        survives(database::hang);
    }

    private void survives(AutoCloseable outage) throws Exception {
        one.store.save("a", "warm.txt", "warm", 0);
        one.store.save("a", "cold.txt", "cold", 0);
        one.close();
        two.close();
        two = new Node(database, OFTEN, "pbars.jdbc.timeout=1s");
        awaitRender(two, "a", "warm.txt", "warm");

        outage.close();

        assertThatExceptionOfType(TemplateException.class)
                .isThrownBy(() -> two.render("a", "cold.txt"))
                .withMessageContaining("could not read 'cold.txt'");
        assertThat(two.render("a", "warm.txt")).isEqualTo("warm");
        assertThat(two.render("b", "hello.html")).isEqualTo("<main>Hello PBars</main>");

        database.start();

        one = new Node(database, OFTEN);
        one.store.save("a", "warm.txt", "changed", 1);
        awaitRender(two, "a", "warm.txt", "changed");
        awaitRender(two, "a", "cold.txt", "cold");
    }

    @Test
    void whenABackupIsRestoredTheNodesFollow() throws Exception {
        one.store.save("a", "a.txt", "one", 0);
        awaitAllNumbered();
        one.store.save("a", "a.txt", "two", 1);
        awaitAllNumbered();
        one.store.save("a", "b.txt", "three", 0);
        awaitRender(two, "a", "b.txt", "three");
        awaitRender(two, "a", "a.txt", "two");

        one.transaction().executeWithoutResult(status -> {
            new JdbcTemplate(one.pool).update("UPDATE pbars_store SET revision = 0");
            new JdbcTemplate(one.pool).update("DELETE FROM pbars_template");
        });

        awaitRender(two, "a", "a.txt", null);
    }
}
