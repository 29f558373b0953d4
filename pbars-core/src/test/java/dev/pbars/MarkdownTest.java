package dev.pbars;

import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.net.URL;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MarkdownTest {
    private static String page(String markdown, Object model) {
        return Compilers.of(site("a.md", markdown, "note.html", "<aside>{{@body}}</aside>\n", "part.md", "*part*"))
                .load("a.md")
                .render(model);
    }

    @Test
    void aValueStaysTextWhereverItStands() {
        assertThat(page("**{{this}}** `{{this}}`\n\n```\n{{this}}\n```\n", "*<`\n# x"))
                .isEqualTo(
                        "<p><strong>*&lt;`\n# x</strong> <code>*&lt;`\n# x</code></p>\n<pre><code>*&lt;`\n# x\n</code></pre>\n");
    }

    @Test
    void aLoopMakesATable() {
        assertThat(page(
                        "| n |\n|---|\n{{#each this}}\n| [{{this}}]({{this}}) |\n{{/each}}\n",
                        List.of("a|b", "javascript:x")))
                .contains(
                        "<td><a href=\"a%7Cb\">a|b</a></td>",
                        "<td><a href=\"about:invalid#pbars\">javascript:x</a></td>");
    }

    @Test
    void callsStandAsBlocksAndTheirBodiesAreMarkdown() {
        assertThat(page("before\n{{#component note}}\n*a* {{this}}\n{{/component}}\n{{> part}}\nafter\n", "<"))
                .isEqualTo(
                        "<p>before</p>\n<aside><p><em>a</em> &lt;</p>\n</aside>\n<p><em>part</em></p>\n<p>after</p>\n");
    }

    @Test
    void aSectionOnOneLineIsNoParagraph() {
        var options = site(
                "_layout.html",
                "<html><h1>{{@sections.h}}</h1>{{@body}}",
                "a.md",
                "{{#let n = 1}}\n{{#section h}}*{{n}}*{{/section}}\n\ntext");
        assertThat(Compilers.of(options).load("a.md").render(null)).isEqualTo("<html><h1><em>1</em></h1><p>text</p>\n");
    }

    @Test
    void aBlockLosesItsIndentAndEncodesEvenWhenNothingElseDoes() {
        assertThat(render("<div>\n    {{#markdown}}\n    # {{this}}\n    {{/markdown}}\n</div>", "<"))
                .isEqualTo("<div>\n<h1>&lt;</h1>\n</div>");
    }

    @Test
    void theWordThatMarksHolesMayStandInTextAndValues() {
        assertThat(page("pbarshole0x {{#if true}}{{this}}{{/if}}", "pbarshole0x"))
                .isEqualTo("<p>pbarshole0x pbarshole0x</p>\n");
    }

    @Test
    void thePipesMakeSafeHtmlOfAVisitorsText() {
        Object model = map("md", "[a](javascript:x) ![b](data:text/html,x) <script>", "text", "a<\r\nb");
        assertThat(render(site(), "{{md | Markdown}}{{text | LineBreaks}}", model))
                .isEqualTo(
                        "<p><a href=\"about:invalid#pbars\">a</a> <img src=\"about:invalid#pbars\" alt=\"b\" /> &lt;script&gt;</p>\na&lt;<br>\nb");
    }

    static Stream<String> markdownThatMultipliesItself() {
        String table = "|a".repeat(150) + "|\n" + "|-".repeat(150) + "|\n" + "|b\n".repeat(150) + "\n";
        return Stream.of(
                "[a]: /x '" + "\"".repeat(9000) + "'\n\n" + "[a] ".repeat(3000),
                "[a]: javascript:" + "x".repeat(9000) + "\n\n" + "![a] ".repeat(3000),
                "|a".repeat(1000) + "|\n" + "|-".repeat(1000) + "|\n" + "|b\n".repeat(1010),
                "![[]()".repeat(40_000),
                table.repeat(100),
                table.replace("\n|", "\n> |").replaceFirst("^", "> "));
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("markdownThatMultipliesItself")
    void aVisitorsMarkdownThatWouldMultiplyItselfIsShownAsItWasTyped(String text) {
        String html = render(site(), "{{this | Markdown}}", "<b>\n\n" + text);

        assertThat(html).isEqualTo("<p>" + render(site(), "{{this | LineBreaks}}", "<b>\n\n" + text) + "</p>\n");
    }

    @Test
    void aVisitorsDenseMarkdownIsStillConverted() {
        String table = "|a".repeat(40) + "|\n" + "|:-:".repeat(40) + "|\n" + ("|".repeat(41) + "\n").repeat(500);
        String links = "[a]: https://example.com/" + "x".repeat(200) + "\n\n" + "see [a] ".repeat(30);

        assertThat(render(site(), "{{this | Markdown}}", table)).startsWith("<table>");
        assertThat(render(site(), "{{this | Markdown}}", links)).startsWith("<p>see <a href");
        assertThat(render(site(), "{{this | Markdown}}", (">".repeat(50) + "\n\n").repeat(100)))
                .startsWith("<blockquote>");
    }

    @Test
    void aLongRunOfSpacesCompiles() {
        String code = " ".repeat(245_000) + "x\n";

        assertThat(render(
                        site().sandbox().limits(Limits.sandbox().withTime(Duration.ofMinutes(1))),
                        "{{#markdown}}\n```\n" + code + "```\n{{/markdown}}",
                        null))
                .isEqualTo("<pre><code>" + code + "</code></pre>\n");
    }

    @Test
    void htmlInMarkdownKnowsTheFrontEnds() {
        assertThat(render(
                        site().frontEnds("knockout"),
                        "{{#markdown}}<p data-bind=\"text: '{{this}}'\"></p>{{/markdown}}",
                        "a'"))
                .contains("text: 'a\\u0027'");
    }

    @Test
    void withoutCommonmarkTheErrorNamesIt() throws Exception {
        URL[] coreAlone = {
            PBarsCompiler.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (var loader = new java.net.URLClassLoader(coreAlone, ClassLoader.getPlatformClassLoader())) {
            Object compiler = loader.loadClass(PBarsCompiler.class.getName())
                    .getConstructor()
                    .newInstance();
            Method compile = compiler.getClass().getMethod("compile", String.class);
            assertThat(compile.invoke(compiler, "{{a | ToUpper}}")).isNotNull();
            assertThatThrownBy(() -> compile.invoke(compiler, "{{#markdown}}a{{/markdown}}"))
                    .cause()
                    .hasMessageContaining("org.commonmark:commonmark");
        }
    }
}
