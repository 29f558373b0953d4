package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the table of lists and maps cannot show: identity, types and limits. */
class CollectionLiteralsTest {
    public record Pet(String name, int age) {}

    public record Home(Pet cat, Pet dog) {}

    private final List<Object> seen = new ArrayList<>();

    private Renderer keeping(String template) {
        return Compilers.of(CompilerOptions.builder().customPipe("Keep", (input, context) -> seen.add(input)))
                .compile(template);
    }

    private static List<String> check(String body) {
        String template = "{{#model " + Home.class.getCanonicalName() + "}}" + body;
        return Compilers.of(Compilers.site().templateRegistry(TemplateRegistry.of(Map.of("p.html", template))))
                .diagnose("p.html")
                .stream()
                .map(Diagnostic::code)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1, -2, 'a']", "{a: [1, 2], b: {c: null}}", "[[1, 2], []]"})
    void aLiteralOfConstantsIsBuiltOnce(String literal) {
        Renderer renderer = keeping("{{ " + literal + " | Keep}}");
        renderer.render(Map.of());
        renderer.render(Map.of());

        assertThat(seen.get(0)).isSameAs(seen.get(1));
    }

    @Test
    void noPipeCanChangeALiteral() {
        keeping("{{[1, 2] | Keep}}{{[n,] | Keep}}{{ {a: 1} | Keep}}{{ {n} | Keep}}")
                .render(Map.of("n", 1));

        assertThat(seen)
                .hasSize(4)
                .allSatisfy(value -> assertThatThrownBy(() ->
                                (value instanceof Map<?, ?> map ? map.values() : (List<?>) value).clear())
                        .isInstanceOf(UnsupportedOperationException.class));
    }

    @Test
    void itemsKeepTheirTypesInACheck() {
        assertThat(check("{{#each [cat, dog] as pet}}{{pet.name}}{{/each}}{{[a, b] ?? ''}}{{#if [a, b]}}{{/if}}"))
                .isEmpty();
        assertThat(check("{{#each [cat, dog] as pet}}{{pet.nmae}}{{/each}}")).containsExactly("unknown-property");
        assertThat(check("{{ {a: cat, dog}['a'].nmae }}")).containsExactly("unknown-property");
        assertThat(check("{{#if [cat, cow]}}{{/if}}")).containsExactly("unknown-name");
        assertThat(check("{{#if cat in [cow, hen]}}{{/if}}")).containsExactly("unknown-name", "unknown-name");
        assertThat(check("{{#each (cat.age not in [1, 2]) | Take 1}}{{/each}}")).isNotEmpty();
    }

    @Test
    void nestingIsLimited() {
        for (String deep : List.of("[".repeat(5000) + "]".repeat(5000), "{a: ".repeat(5000))) {
            assertThatThrownBy(() -> keeping("{{ " + deep + " }}")).isInstanceOf(TemplateException.class);
        }
    }
}
