package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.pbars.Problem;
import dev.pbars.spring.InvalidTemplateException;
import dev.pbars.spring.StoredTemplate;
import dev.pbars.spring.TemplateStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** One node that never refreshes, so all that it shows comes from its own saves. */
@ParameterizedClass
@MethodSource("dev.pbars.spring.store.Database$Kind#available")
class TemplateStoreTest {
    private static Database database;
    private static Node node;
    private static TemplateStore store;

    @Parameter
    Database.Kind kind;

    private final String tenant = "t" + UUID.randomUUID();

    @BeforeParameterizedClassInvocation
    static void start(Database.Kind kind) throws Exception {
        database = new Database(kind);
        node = new Node(database, "pbars.jdbc.refresh-interval=1h");
        store = node.store;
    }

    @AfterParameterizedClassInvocation
    static void stop() throws Exception {
        node.close();
        database.close();
    }

    private String render(String name) {
        return node.render(tenant, name);
    }

    @Test
    void everyVersionIsKeptAndCanBeRestored() {
        assertThat(store.save(tenant, "a.txt", "one", 0)).isEqualTo(1);
        assertThat(render("a.txt")).isEqualTo("one");
        assertThat(store.save(tenant, "a.txt", "two", 1)).isEqualTo(2);
        assertThat(render("a.txt")).isEqualTo("two");
        assertThat(store.restore(tenant, "a.txt", 1, 2)).isEqualTo(3);

        assertThat(render("a.txt")).isEqualTo("one");
        assertThat(store.history(tenant, "a.txt"))
                .extracting(StoredTemplate::version, StoredTemplate::source)
                .containsExactly(tuple(3L, "one"), tuple(2L, "two"), tuple(1L, "one"));
        assertThat(store.find(tenant, "a.txt"))
                .contains(store.history(tenant, "a.txt").get(0));
        assertThatExceptionOfType(EmptyResultDataAccessException.class)
                .isThrownBy(() -> store.restore(tenant, "a.txt", 9, 3))
                .withMessageContaining("no version 9");
    }

    @Test
    void aDeletionUncoversTheFileKeepsTheHistoryAndNeverReusesAVersion() {
        store.save(tenant, "parts/brand.html", "Mine", 0);
        store.save(tenant, "kept.txt", "", 0);
        assertThat(render("hello.html")).isEqualTo("<main>Hello Mine</main>");

        store.delete(tenant, "parts/brand.html", 1);
        store.delete(tenant, "parts/brand.html", 0);

        assertThat(render("hello.html")).isEqualTo("<main>Hello PBars</main>");
        assertThat(render("kept.txt")).isEmpty();
        assertThat(store.find(tenant, "parts/brand.html")).isEmpty();
        assertThat(store.names(tenant)).containsExactly("kept.txt");
        assertThat(store.restore(tenant, "parts/brand.html", 1, 0)).isEqualTo(3);
        assertThat(store.names(tenant)).containsExactly("kept.txt", "parts/brand.html");
    }

    @Test
    void aTenantsStoredTemplateComesFirstThenItsFileThenTheSharedStoredOneThenTheSharedFile() {
        assertThat(render("pages/about.html")).contains("About us");
        store.save(null, "pages/about.html", "About all", 0);
        assertThat(render("pages/about.html")).contains("About all");
        assertThat(node.render(null, "pages/about.html")).contains("About all");
        assertThat(node.render("acme", "pages/about.html")).contains("About Acme");
        store.save("acme", "pages/about.html", "About Acme, edited", 0);
        assertThat(node.render("acme", "pages/about.html")).contains("About Acme, edited");
        assertThat(store.find(tenant, "pages/about.html")).isEmpty();
        assertThat(store.find(null, "pages/about.html").orElseThrow().tenant()).isNull();
    }

    @Test
    void namesAndTenantsDifferByCaseAndAccent() {
        List<String> names = List.of("A.txt", "a.txt", "á.txt", "😀.txt", "😁.txt");
        names.forEach(name -> store.save(tenant, name, name, 0));
        String upper = tenant.toUpperCase(Locale.ROOT);
        store.save(upper, "a.txt", "other", 0);

        assertThat(store.names(tenant)).isEqualTo(names);
        assertThat(names).allSatisfy(name -> assertThat(render(name)).isEqualTo(name));
        assertThat(store.names(upper)).containsExactly("a.txt");
        assertThat(node.render(upper, "a.txt")).isEqualTo("other");
    }

    @Test
    void aSourceKeepsEveryCharacterUpToTheLimit() {
        String source = "\0 é 😀 \r\n\t'\"\\ \uFFFF \uFEFF" + "€".repeat(87_000) + "  ";
        String name = "é".repeat(251) + ".txt";
        String longest = "t".repeat(100);
        store.save(longest, name, source, 0);

        assertThat(store.find(longest, name).orElseThrow().source()).isEqualTo(source);
        assertThat(node.render(longest, name)).isEqualTo(source);
    }

    @Test
    void aBrokenOrOversizedSourceIsRefusedWithItsProblemsAndWhatWasStoredStays() {
        store.save(tenant, "a.html", "fine", 0);

        assertThat(refusal("{{a | ToUper}}\n\n{{#template nowhere}}").problems())
                .extracting(Problem::line)
                .containsExactly(1, 3);
        assertThat(refusal("x".repeat(300_000))).hasMessageContaining("larger than 262144 bytes");
        assertThat(refusal("{{a | Raw}}")).hasMessageContaining("Raw");
        assertThat(refusal("a\n😀\uD83D")).hasMessageStartingWith("a.html:2:2: half of a surrogate pair");
        assertThat(render("a.html")).isEqualTo("<main>fine</main>");
        assertThat(store.history(tenant, "a.html")).hasSize(1);
    }

    private InvalidTemplateException refusal(String source) {
        return catchThrowableOfType(InvalidTemplateException.class, () -> store.save(tenant, "a.html", source, 1));
    }

    @Test
    void aBadNameOrTenantIsRefused() {
        for (String name : List.of(
                "",
                " ",
                "../a.txt",
                "/a.txt",
                "a//b.txt",
                "a/./b.txt",
                "a\\b.txt",
                "c:a.txt",
                "a.txt ",
                "a\0.txt",
                "a/",
                "\uD83D.txt",
                "tenants/acme/a.txt",
                "Tenants/acme/a.txt",
                "a".repeat(256))) {
            assertThatIllegalArgumentException()
                    .as(name)
                    .isThrownBy(() -> store.save(tenant, name, "x", 0))
                    .withMessageContaining("cannot be the name");
        }
        for (String id : List.of("", " ", ".", "..", "a.", "a/b", "a b", "a ", "é", "a".repeat(101))) {
            assertThatIllegalArgumentException()
                    .as(id)
                    .isThrownBy(() -> store.save(id, "a.txt", "x", 0))
                    .withMessageContaining("is not a tenant's id");
        }
        assertThat(store.names(tenant)).isEmpty();
    }

    @Test
    void aStaleVersionIsRefusedAndTheCallersTransactionStillCommits() {
        store.save(tenant, "a.txt", "one", 0);

        node.transaction().executeWithoutResult(status -> {
            for (long stale : List.of(0L, 2L, -1L)) {
                assertThatExceptionOfType(OptimisticLockingFailureException.class)
                        .isThrownBy(() -> store.save(tenant, "a.txt", "two", stale))
                        .withMessageContaining("it is at version 1");
                assertThatExceptionOfType(OptimisticLockingFailureException.class)
                        .isThrownBy(() -> store.delete(tenant, "a.txt", stale));
            }
            store.save(tenant, "b.txt", "saved", 0);
        });

        assertThat(List.of(render("a.txt"), render("b.txt"))).containsExactly("one", "saved");
    }

    @Test
    void aTransactionWithAnOldSnapshotRendersTheNewVersionLosesTheRaceAndStillCommits() {
        store.save(tenant, "a.txt", "one", 0);
        TransactionTemplate snapshot = node.transaction();
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);

        snapshot.executeWithoutResult(status -> {
            store.find(tenant, "a.txt");
            CompletableFuture.runAsync(() -> store.save(tenant, "a.txt", "two", 1))
                    .join();
            assertThat(render("a.txt")).isEqualTo("two");
            assertThatExceptionOfType(OptimisticLockingFailureException.class)
                    .isThrownBy(() -> store.save(tenant, "a.txt", "late", 1));
            store.save(tenant, "b.txt", "saved", 0);
        });

        assertThat(List.of(render("a.txt"), render("b.txt"))).containsExactly("two", "saved");
    }

    @Test
    void aSaveShowsWhenItCommitsAndNotEvenToItsOwnTransactionBefore() {
        store.save(tenant, "a.txt", "one", 0);
        List<String> seen = new ArrayList<>();

        node.transaction().executeWithoutResult(status -> {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    seen.add(render("a.txt"));
                }
            });
            store.save(tenant, "a.txt", "two", 1);
            seen.add(render("a.txt"));
            assertThat(store.find(tenant, "a.txt").orElseThrow().source()).isEqualTo("two");
        });

        assertThat(seen).containsExactly("one", "two");
    }

    @Test
    void aSaveThatIsRolledBackWhollyOrToASavepointIsNeverRendered() {
        node.transaction().executeWithoutResult(status -> {
            store.save(tenant, "a.txt", "never", 0);
            assertThat(render("a.txt")).isNull();
            status.setRollbackOnly();
        });
        assertThat(render("a.txt")).isNull();

        node.transaction().executeWithoutResult(status -> {
            store.save(tenant, "a.txt", "one", 0);
            Object savepoint = status.createSavepoint();
            store.save(tenant, "a.txt", "never", 1);
            status.rollbackToSavepoint(savepoint);
        });
        assertThat(render("a.txt")).isEqualTo("one");
    }

    @Test
    void aTransactionMaySaveATemplateAndThenOneThatCallsIt() {
        node.transaction().executeWithoutResult(status -> {
            store.save(null, "everyones.txt", "1", 0);
            store.save(tenant, "own.txt", "2", 0);
            store.save(tenant, "a.txt", "{{#template everyones}}{{#template own}}", 0);
            assertThat(store.check("other", "a.txt", "{{#template own}}")).hasSize(1);
        });

        assertThat(render("a.txt")).isEqualTo("12");
    }

    @Test
    void aTransactionNeedsNoSecondConnectionToSaveOrRender() {
        store.save(tenant, "_layout.html", "<p>{{@body}}</p>", 0);
        store.save(tenant, "b.txt", "cold", 0);
        int before = node.connectionsTaken.get();

        node.transaction().executeWithoutResult(status -> store.save(tenant, "a.html", render("b.txt"), 0));

        assertThat(node.connectionsTaken).hasValue(before + 1);
    }

    @Test
    void warmRendersMissingNamesAndUnknownTenantsMakeNoQuery() {
        store.save(tenant, "parts/brand.html", "Mine", 0);
        render("hello.html");
        int before = node.connectionsTaken.get();

        for (int i = 0; i < 100; i++) {
            assertThat(render("hello.html")).isEqualTo("<main>Hello Mine</main>");
            assertThat(render("missing" + i + ".html")).isNull();
            assertThat(node.render("unknown" + i, "hello.html")).isEqualTo("<main>Hello PBars</main>");
        }

        assertThat(node.connectionsTaken).hasValue(before);
    }

    @Test
    void aPreviewHasTheTenantsLayoutAndLeavesNoTrace() {
        assertThat(store.preview("globex", "hello.html", "Draft {{n}}").render(Map.of("n", 1)))
                .isEqualTo("<div>Draft 1</div>");
        assertThat(store.check("globex", "hello.html", "{{#template plans}}")).isEmpty();
        assertThat(store.check(tenant, "hello.html", "{{#template plans}}")).hasSize(1);

        assertThat(node.render("globex", "hello.html")).isEqualTo("<div>Hello PBars</div>");
        assertThat(store.names("globex")).isEmpty();
    }
}
