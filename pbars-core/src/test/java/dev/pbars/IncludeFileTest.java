package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.internal.spi.ScopedRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Included files are cached, checked and scoped like templates. */
class IncludeFileTest {
    private final Map<String, String> files =
            new HashMap<>(Map.of("p.html", "{{'a.txt' | IncludeFile}}", "a.txt", "shared"));
    private final Map<String, String> stored = new HashMap<>();
    private String tenant;

    private final ScopedRegistry registry = new ScopedRegistry() {
        @Override
        public Optional<String> source(String name) {
            return Optional.ofNullable(files.get(name));
        }

        @Override
        public String currentScope() {
            return tenant;
        }

        @Override
        public Optional<Found> find(String scope, String name) {
            return scope == null
                    ? source(name).map(text -> new Found(text, true))
                    : Optional.ofNullable(stored.get(scope + ":" + name)).map(text -> new Found(text, false));
        }

        @Override
        public Sandbox sandbox() {
            return new Sandbox(Limits.sandbox().withTime(Duration.ofMinutes(1)), List.of(), name -> true, Set.of());
        }
    };

    private final PBarsCompiler compiler = Compilers.of(Compilers.site()
            .templateRegistry(registry)
            .preprocessor((name, text) -> text.replace("shared", "rewritten")));

    private String render(String name) {
        return compiler.load(name).render(Map.of());
    }

    @Test
    void aFileIsKeptUntilItIsInvalidated() {
        assertThat(render("p.html")).isEqualTo("shared");
        files.put("a.txt", "\uFEFFsecond");
        assertThat(render("p.html")).isEqualTo("shared");
        compiler.invalidate("a.txt");
        assertThat(render("p.html")).isEqualTo("second");
        files.put("a.txt", "third");
        compiler.invalidateAll();
        assertThat(render("p.html")).isEqualTo("third");
    }

    @Test
    void eachTenantSeesItsOwnFile() {
        stored.put("acme:a.txt", "acme");
        for (String each : List.of("acme", "other", "acme")) {
            tenant = each;
            assertThat(render("p.html")).isEqualTo(each.equals("acme") ? "acme" : "shared");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{'a.txt' | IncludeFile}}", "{{#template p}}", "{{#component p /}}"})
    void theSandboxIncludesNothing(String template) {
        stored.put("acme:own.html", template);
        tenant = "acme";

        assertThat(Compilers.failure(() -> render("own.html")))
                .hasMessageContaining("sandbox does not have the pipe IncludeFile");
    }

    @Test
    void aCheckFindsALiteralNameThatIsMissing() {
        assertThat(compiler.diagnose("p.html")).isEmpty();
        files.put("q.html", "{{#if x}}{{'b.txt' | IncludeFile}}{{/if}}{{name | IncludeFile}}");

        assertThat(compiler.diagnose("q.html"))
                .extracting(Diagnostic::code, Diagnostic::column)
                .containsExactly(org.assertj.core.api.Assertions.tuple("unknown-resource", 12));
    }

    @Test
    void aResolversPipeOfThatNameComesFirst() {
        var options = Compilers.site("p.html", "{{'b.txt' | IncludeFile}} {{1 | Round}}")
                .pipeResolver(name -> Optional.of((input, context) -> name));

        assertThat(Compilers.of(options).diagnose("p.html")).isEmpty();
        assertThat(Compilers.of(options).load("p.html").render(Map.of())).isEqualTo("IncludeFile Round");
    }
}
