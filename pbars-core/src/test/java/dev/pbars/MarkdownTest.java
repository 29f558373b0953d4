package dev.pbars;

import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.net.URL;
import java.util.List;
import org.junit.jupiter.api.Test;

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
