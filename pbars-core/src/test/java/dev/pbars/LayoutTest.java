package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final String ROOT =
            "<!--\ntitle: Site\ncolour: red\n-->\n{{! frame }}\n<!DOCTYPE html><title>{{title}}</title>{{@sections.head}}{{@body}}";

    private static Renderer load(String name, String... files) {
        return Compilers.of(site(files)).load(name);
    }

    @Test
    void layoutsNestAndThePagesHeaderAndSectionsWin() {
        Renderer page = load(
                "a/b/page.html",
                "_layout.html",
                ROOT,
                "a/_layout.html",
                "{{#section head}}layout{{/section}}<main>{{@body}}</main>",
                "a/b/page.html",
                "<!--\r\ntitle: 'A: B'\r\n-->\r\n{{#section head}}page{{/section}}{{colour}}");
        assertThat(page.render(null)).isEqualTo("<!DOCTYPE html><title>A: B</title>page<main>red</main>");
        assertThat(page.render(map("title", "Model"))).contains("<title>Model</title>");
    }

    @Test
    void somePagesGetNoLayout() {
        for (String[] page : new String[][] {
            {"_part.html", "x", "x"},
            {"a.txt", "x", "x"},
            {"a.html", "<!-- c --> <HTML>x", "<!-- c --> <HTML>x"},
            {"a.html", "<!--\nlayout: none\n-->\nx", "x"},
            {"a.html", "<!--\nignore: template\n-->\n{{x <a", "{{x <a"}
        }) {
            assertThat(load(page[0], "_layout.html", ROOT, page[0], page[1]).render(null))
                    .isEqualTo(page[2]);
        }
        assertThat(load("a.html", "_layout.html", ROOT, "a.html", "x")
                        .withoutLayout()
                        .render(null))
                .isEqualTo("x");
    }

    @Test
    void aLayoutCanBeNamedFromTheRootAndAPageCopiedUnread() {
        assertThat(load(
                                "x/a.html",
                                "y/_wide.html",
                                "<html>W{{@body}}",
                                "x/a.html",
                                "<!--\nlayout: /y/wide\nignore: page\n-->\n{{x}}")
                        .render(null))
                .isEqualTo("<html>W{{x}}");
    }

    @Test
    void aCommentThatIsNoHeaderIsText() {
        assertThat(load("a.html", "a.html", "<!--\nsee https://example.org\n-->x")
                        .render(null))
                .startsWith("<!--\nsee");
    }

    @Test
    void aLetRunsOnceThoughASectionReadsItBeforeTheBody() {
        Renderer page = load(
                "a.html",
                "_layout.html",
                ROOT,
                "a.html",
                "{{#let n = this | Count}}{{#section head}}{{n}}{{/section}}-{{n}}");
        assertThat(page.render(Stream.of(1, 2))).endsWith("2-2");
    }

    @Test
    void aSectionIsEncodedForThePlaceWhereTheLayoutPrintsIt() {
        Renderer page = load(
                "a.html",
                "_layout.html",
                "<html><p title=\"{{@sections.s}}\">{{@sections.s}}<script>f({{@sections.s}})</script>",
                "a.html",
                "{{#section s}}<b>{{this}}{{/section}}");
        assertThat(page.render("&"))
                .isEqualTo(
                        "<html><p title=\"&lt;b&gt;&amp;\"><b>&amp;<script>f(\"\\u003Cb\\u003E\\u0026amp\\u003B\")</script>");
    }

    @Test
    void componentsNestAndPassTheirBodiesOn() {
        var options = site(
                "box.html",
                        "{{#param kind = 'plain'}}<div class=\"{{kind}}\">{{#if @body}}{{@body}}{{else}}blank{{/if}}{{@sections.foot}}</div>",
                "alert.html",
                        "{{#component box kind=\"alert\"}}!{{@body}}{{#section foot}}{{@index}}{{/section}}{{/component}}");
        assertThat(render(
                        options,
                        "{{#each this as kind}}{{#component alert}}{{kind}}{{/component}}{{/each}}{{#component box}} {{/component}}",
                        List.of("<")))
                .isEqualTo("<div class=\"alert\">!&lt;0</div><div class=\"plain\">blank</div>");
    }

    @Test
    void theOtherArgumentsAreCollectedInOrder() {
        var options =
                site("b.html", "{{#param label}}{{#param ...rest}}<button {{rest | Attributes}}>{{label}}</button>");
        assertThat(render(options, "{{#component b type=\"submit\" label=this data-id=[1 + 1] disabled=true /}}", "Go"))
                .isEqualTo("<button type=\"submit\" data-id=\"2\" disabled>Go</button>");
    }

    @Test
    void aPlainTextBodyStaysTextInAnHtmlComponent() {
        assertThat(load("a.txt", "a.txt", "{{#component b.html}}{{this}}{{/component}}", "b.html", "<p>{{@body}}</p>")
                        .render("<i>"))
                .isEqualTo("<p>&lt;i&gt;</p>");
    }

    @Test
    void aFragmentAloneRunsOnlyTheLetsThatItReads() {
        Renderer page = load(
                "a.html",
                "_layout.html",
                ROOT,
                "a.html",
                "{{#param rows}}{{#let unused = 1 / 0}}{{#let unit = 'kg'}}{{#each rows as row}}{{#fragment row}}{{row}}{{unit}}{{/fragment}}{{/each}}");
        assertThat(page.fragment("row").render(map("row", 5))).isEqualTo("5kg");
        assertThat(failure(() -> page.fragment("rwo"))).hasMessageContaining("no fragment 'rwo'. Did you mean 'row'?");
    }

    @Test
    void aBodyStreamsThroughItsLayout() {
        long[] largestWrite = {0};
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                largestWrite[0] = Math.max(largestWrite[0], length);
            }
        };
        load(
                        "a.html",
                        "_layout.html",
                        ROOT,
                        "c.html",
                        "{{@body}}",
                        "a.html",
                        "{{#component c}}{{#each 1 | To 500000}}<p>{{this}}{{/each}}{{/component}}")
                .render(null, out);
        assertThat(largestWrite[0]).isBetween(1L, 256L * 1024);
    }

    @Test
    void aCustomElementNamedLikeHtmlIsNoCompletePage() {
        var options = Compilers.site("_layout.html", "[{{@body}}]", "page.html", "<html-editor></html-editor>");
        assertThat(Compilers.of(options).load("page.html").render(null)).isEqualTo("[<html-editor></html-editor>]");
    }
}
