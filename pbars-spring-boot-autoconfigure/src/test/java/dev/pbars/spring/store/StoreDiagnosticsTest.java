package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pbars.Diagnostic;
import dev.pbars.spring.InvalidTemplateException;
import org.junit.jupiter.api.Test;

class StoreDiagnosticsTest {
    private static final String WARNED = "{{#let id = 1}}{{x | Default id}}";

    @Test
    void aRefusalHasTheDiagnosticOfItsFirstErrorAndAWarningAloneIsSaved() throws Exception {
        try (Database database = new Database(Database.Kind.H2);
                Node node = new Node(database)) {
            InvalidTemplateException refusal = refusal(node, WARNED + "\n{{a | Trimm}}{{a | ToUper}}");
            Diagnostic first = refusal.diagnostic();
            assertThat(refusal.problems()).hasSize(2);
            assertThat(first)
                    .extracting("code", "line", "column", "endLine", "endColumn")
                    .containsExactly("unknown-pipe", 2, 7, 2, 12);
            assertThat(first.replacement()).hasValue("Trim");
            assertThat(new InvalidTemplateException(refusal.problems())
                            .diagnostic()
                            .message())
                    .isEqualTo(first.message());

            assertThat(node.store.save("t", "a.txt", WARNED, 0)).isEqualTo(1);
        }
    }

    @Test
    void underStrictAWarningIsRefused() throws Exception {
        try (Database database = new Database(Database.Kind.H2);
                Node node = new Node(database, "pbars.compiler.strict=true")) {
            assertThat(refusal(node, WARNED).diagnostic().code()).isEqualTo("bare-word");
            assertThat(node.store.names("t")).isEmpty();
        }
    }

    private static InvalidTemplateException refusal(Node node, String source) {
        return assertThrows(InvalidTemplateException.class, () -> node.store.save("t", "a.txt", source, 0));
    }
}
