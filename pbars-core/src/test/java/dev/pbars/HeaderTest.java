package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tests a {@code ¶} stands for a line break. */
class HeaderTest {
    private static CompilerOptions.Builder page(String name, String source, String shown) {
        return site("_layout.html", "<html>" + shown + "</html>", name, source.replace("¶", "\n"));
    }

    private static String render(CompilerOptions.Builder options, String name) {
        return Compilers.of(options)
                .load(name)
                .render(Map.of())
                .replaceAll("</?html>", "")
                .replace("&quot;", "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            # draft¶a: >-¶  A long¶  title¶# more¶b: 1 => "A long title"
            a: |¶  # One¶¶  ---¶  two¶b: 1 => "# One\\n\\n---\\ntwo\\n"
            a: A long¶  title => "A long title"
            a: "One: 1¶  two: 2" => "One: 1 two: 2"
            a:¶  - x¶  # not this¶  - 2¶b: #fff => ["x",2]
            a: # all¶- x¶- y: true => ["x",{"y":true}]
            a: [x, 'y, z', 007, 3] # some => ["x","y, z","007",3]
            a: [¶  x,¶  y¶] => ["x","y"]
            a:¶  b:¶    day: 2026-03-07¶    on: no¶  color: #fff¶  none: => {"b":{"day":"2026-03-07","on":"no"},"color":"#fff","none":""}
            b: &base¶  x: 1¶  y: 2¶a:¶  <<: *base¶  y: 3 => {"x":1,"y":3}
            a:¶  - !thing x => ["x"]
            a: #fff => "#fff"
            a: One: two # three => "One: two # three"
            a: [Draft] Notes [2] => "[Draft] Notes [2]"
            a: '[x]' => "[x]"
            a: *b => "*b"
            a: {x: 1} => "{x: 1}"
            a:12:30 => "12:30"
            b: 1¶  a: 2 => 2
            `  b: 1¶  a: [2]` => [2]
            a:¶b: 1 => ""
            """)
    void frontMatterIsYamlButForValuesOfOneLine(String header, String json) {
        String source = "¶ ¶---¶" + header + "¶---¶text";
        for (String written : List.of(source, source.replace("¶", "\r\n"))) {
            assertThat(render(page("p.md", written, "{{a | Json}}").strict(true), "p.md"))
                    .isEqualTo(json);
            assertThat(render(page("p.md", written, "{{a | Json}}").sandbox(), "p.md"))
                    .isEqualTo(json);
        }
    }

    @Test
    void aKeyMayHoldAColonAndBlankLinesMayComeFirst() {
        String source = "---¶og:image: /a.png¶'a b': 1¶og:tags:¶  - x¶---¶";

        assertThat(render(page("p.md", source, "{{[og:image]}} {{[a b]}} {{[og:tags]}}"), "p.md"))
                .isEqualTo("/a.png 1 [x]");
        assertThat(render(site("p.html", "\n\n<!--\ntitle: A\n-->\n{{title}}"), "p.html"))
                .isEqualTo("A");
    }

    @Test
    void aRuleWithTextBelowItIsNoHeader() {
        assertThat(render(site("p.md", "---\n# A\n- b\n\n---\n").strict(true), "p.md"))
                .startsWith("<hr />\n<h1>A</h1>");
    }

    @Test
    void noTagBuildsAnObjectAndWrongYamlIsNamed() {
        String source = "---¶a:¶  - !!java.net.URL [x]¶---¶";
        Diagnostic warning =
                Compilers.of(page("p.md", source, "")).diagnose("p.md").get(0);

        assertThat(warning.code()).isEqualTo("not-a-header");
        assertThat(warning.line()).isEqualTo(3);
        assertThat(render(page("p.md", source, "{{a ?? 0}}"), "p.md")).isEqualTo("0");
    }

    @Test
    void noLineOfAValueIsLostInSilence() {
        assertThat(Compilers.of(page("p.md", "---¶a:one¶  two¶---¶", "")).diagnose("p.md"))
                .singleElement()
                .asString()
                .contains("a space must follow the colon");
    }

    @Test
    void aliasesAndNestingAreBounded() {
        StringBuilder bomb = new StringBuilder("a0: &a0¶  - x¶");
        for (int i = 1; i < 40; i++) {
            bomb.append("a" + i + ": &a" + i + "¶" + ("  - *a" + (i - 1) + "¶").repeat(9));
        }
        for (String header : List.of(
                bomb.toString(),
                "a: &a¶  - *a¶",
                "a: " + "[".repeat(5000) + "]".repeat(5000) + "¶",
                "a: >¶" + "  word¶".repeat(30_000))) {
            for (var options : List.of(site(), site().sandbox())) {
                options.templateRegistry(
                        TemplateRegistry.of(Map.of("p.md", ("---¶" + header + "---¶").replace("¶", "\n"))));

                assertThat(failure(() -> render(options, "p.md")).diagnostic().code())
                        .isEqualTo("limit");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"<!-- title: A -->¶x", "¶<!--title: A-->¶x", "<!-- title: A¶b: 1¶-->¶x"})
    void aCommentThatLooksLikeAHeaderGetsAdviceThatWorks(String written) {
        String source = written.replace("¶", "\n");
        Diagnostic warning =
                Compilers.of(site("p.html", source)).diagnose("p.html").get(0);
        String first = source.strip().lines().findFirst().orElseThrow();

        assertThat(warning.code()).isEqualTo("not-a-header");
        assertThat(render(site("p.html", source), "p.html")).isEqualTo(source);
        assertThat(render(
                        page(
                                        "p.html",
                                        source.replace(
                                                first, warning.replacement().orElseThrow()),
                                        "{{title}}")
                                .strict(true),
                        "p.html"))
                .isEqualTo("A");
        assertThat(render(site("p.html", "{{! comment }}" + source.strip()).strict(true), "p.html"))
                .isEqualTo(source.strip());
    }

    @Test
    void aTagInAValueGetsAWarningUnlessItIsQuoted() {
        assertThat(Compilers.of(site("p.html", "<!--\ntitle: Room {{name}}\nhint: '{{a}}'\n-->\nx"))
                        .diagnose("p.html"))
                .singleElement()
                .asString()
                .contains("p.html:2:8", "{{#section title}}", "{{@sections.title}}");
    }

    @Test
    void dashesOutsideMarkdownGetAWarning() {
        assertThat(Compilers.of(site("p.html", "---\ntitle: A\n---\nx")).diagnose("p.html"))
                .map(Diagnostic::code)
                .containsExactly("not-a-header");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- TODO: x -->",
                "<!-- Copyright: Acme -->",
                "<!-- Description: the start page -->",
                "<!-- Layout: two columns -->",
                "<!-- ko if: shown -->",
                "<!-- build:css main.css -->",
                "<!-- https://example.org -->",
                "<!---->",
                "<p></p><!-- title: A -->"
            })
    void anOrdinaryCommentIsQuiet(String source) {
        assertThat(render(site("p.html", source).strict(true), "p.html")).isEqualTo(source);
    }

    /** Runs in a class loader that has no SnakeYAML. */
    public static class WithoutYaml implements Callable<List<String>> {
        @Override
        public List<String> call() {
            return Stream.of("# draft\nog:image: #fff", "a: [x, y]", "a:\n  - x")
                    .map(header -> {
                        var registry = TemplateRegistry.of(Map.of("p.md", "---\n" + header + "\n---\n"));
                        var options = CompilerOptions.builder().templateRegistry(registry);
                        return new PBarsCompiler(options.build())
                                .diagnose("p.md").stream()
                                        .map(found -> found.severity() + " "
                                                + found.description().contains("org.yaml:snakeyaml"))
                                        .findFirst()
                                        .orElse("quiet");
                    })
                    .toList();
        }
    }

    @Test
    void onlyListsAndSeveralLinesNeedTheLibrary() throws Exception {
        URL[] path = Stream.of(
                        PBarsCompiler.class,
                        HeaderTest.class,
                        org.commonmark.node.Node.class,
                        org.commonmark.ext.gfm.tables.TableBlock.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Callable<?> run = (Callable<?>) loader.loadClass(WithoutYaml.class.getName())
                    .getConstructor()
                    .newInstance();

            assertThat(run.call()).isEqualTo(List.of("quiet", "WARNING true", "ERROR true"));
        }
    }
}
