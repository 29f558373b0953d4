package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pbars.spring.StoredTemplate;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoredFormatsTest {
    @Test
    void formatOneOpensWhole() throws Exception {
        try (Database database = new Database(Database.Kind.H2)) {
            database.execute("RUNSCRIPT FROM 'classpath:/formats/1.sql' CHARSET 'UTF-8'");
            try (Node node = new Node(database)) {
                assertThat(node.store.history(null, "mail/welcome.txt"))
                        .extracting(StoredTemplate::version, StoredTemplate::source, StoredTemplate::savedAt)
                        .containsExactly(
                                tuple(2L, "Grüß dich, {{name | ToUpper}}", Instant.parse("2026-12-21T00:01:00Z")),
                                tuple(1L, "Hello {{name}}", Instant.parse("2026-12-21T00:00:00Z")));
                assertThat(Stream.of("acme", "globex"))
                        .map(tenant -> Node.as(
                                tenant,
                                () -> node.compiler.load("mail/welcome.txt").render(Map.of("name", "Ada"))))
                        .containsExactly("Acme greets Ada", "Grüß dich, ADA");
                assertThat(node.store.names("acme")).containsExactly("mail/welcome.txt");
                assertThat(node.store.restore("acme", "gone.txt", 1, 0)).isEqualTo(3);
                assertThat(node.render("acme", "gone.txt")).isEqualTo("Once here");
            }
        }
    }
}
