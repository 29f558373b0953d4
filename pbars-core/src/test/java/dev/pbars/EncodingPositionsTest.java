package dev.pbars;

import static dev.pbars.Encoded.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class EncodingPositionsTest {
    private static final String NOWHERE = "about:invalid#pbars";
    private static final Html BOLD = Html.trusted("<b>&amp;</b>");

    private static DynamicTest html(String template, String output, Object... values) {
        return Encoded.prints("a.html", template, output, values);
    }

    /** One attribute of an element such as {@code "a href"}. */
    private static DynamicTest attribute(String start, String value, String output, Object... values) {
        return html("<" + start + "=\"" + value + "\">", "<" + start + "=\"" + output + "\">", values);
    }

    private static DynamicTest href(String value, String output, Object... values) {
        return attribute("a href", value, output, values);
    }

    private static DynamicTest element(String name, String content, String output, Object... values) {
        String start = "<" + name + ">";
        String end = "</" + name.split(" ")[0] + ">";
        return html(start + content + end, start + output + end, values);
    }

    /** After that script, a value stands in code. */
    private static DynamicTest codeAfter(String script) {
        return element("script", script + " {{a}}", script + " \"x\"", "x");
    }

    /** After that markup, a value stands in ordinary text. */
    private static DynamicTest textAfter(String markup) {
        return html(markup + "{{a}}", markup + BOLD, BOLD);
    }

    @TestFactory
    Stream<DynamicTest> aValueCannotEndACommentWithTheTextAroundIt() {
        return Stream.of(
                html("<!-- <{{a}}> -->", "<!-- <a-- > -->", "a--"),
                html("<!-- {{a}}-> {{b}}> -->", "<!-- a- -> --! > -->", "a-", "--!"),
                html("<!-- {{a}}!> --{{b}}> -->", "<!-- -- !> --! > -->", "--", "!"),
                html("<!-- {{a}}{{a}}{{b}}> -->", "<!-- - - > -->", "-", ""),
                html("<!--{{a}}> -->", "<!-- > -->", ""),
                html("<!-- --{{a}}> -->", "<!-- -- > -->", ""),
                html("<!-- {{a}}{{#if a}}>{{/if}} -->", "<!-- -- > -->", "--"),
                html("<!--{{a}}--><!-- {{b}} <{{c}}> -->", "<!----><!-- a-- <Hi!> -->", "", "a--", "Hi!"),
                Encoded.prints("a.xml", "<!-- -{{a}}-> -->", "<!-- - -> -->", ""));
    }

    @TestFactory
    Stream<DynamicTest> aValueCannotGoOnWithAHostThatRawPrinted() {
        String cdn = "https://cdn.example";
        String both = "{{a | Raw}}{{b}}";
        return Stream.of(
                attribute("embed src", both, cdn + NOWHERE, cdn, ".other.example/a.js"),
                attribute("embed src", both, cdn + NOWHERE, cdn, 1),
                attribute("embed src", both, cdn + "/a.js?v=1", cdn, "/a.js?v=1"),
                attribute("embed src", both, cdn + "/a.js", cdn + "/", "a.js"),
                attribute("embed src", both, "/app-1.js", "/app-", "1.js"),
                attribute("embed src", both, "https://" + NOWHERE, "https://", "other.example"),
                attribute("embed src", both, "https:" + NOWHERE, "https:", "other.example"),
                attribute("embed src", both, "/%2Fother.example", "/", "/other.example"),
                attribute("embed src", "{{a | Raw}}{{b}}{{c}}", cdn + NOWHERE, cdn, "", ".other.example"),
                attribute("embed src", "{{a | Raw}}.test{{b}}", cdn + ".test" + NOWHERE, cdn, ".other.example"),
                attribute("embed src", "{{b}}{{a | Raw}}{{c}}", "//cdn" + NOWHERE, "//cdn", "", "x"),
                href(both, cdn + NOWHERE, cdn, "@other.example"),
                href(both, "https://shop.example/a", "https://", "shop.example/a"),
                href(both, "/go?to=" + cdn + ".test", "/go?to=" + cdn, ".test"),
                href(both, "javascript:" + NOWHERE, "javascript:", "go()"),
                href("{{a | Raw}}:{{b}}", cdn + ":8080", cdn, 8080),
                href("{{a | Raw}}:{{b}}", cdn + ":" + NOWHERE, cdn, "1@other.example"),
                attribute("img srcset", "a 1x," + both + " 2x", "a 1x," + cdn + NOWHERE + " 2x", cdn, ".x"),
                attribute("p style", "top: url(" + both + ")", "top: url(" + cdn + NOWHERE + ")", cdn, ".x"));
    }

    @Test
    void aHostFromANestedTemplateIsKeptToo() {
        PBarsCompiler compiler = new PBarsCompiler(Encoded.options()
                .templateRegistry(TemplateRegistry.of(Map.of("cdn.html", "{{a | Raw}}")))
                .build());

        assertThat(compiler.compile("<embed src=\"{{> cdn}}{{b}}\">").render(Encoded.model("//cdn", ".x")))
                .isEqualTo("<embed src=\"//cdn" + NOWHERE + "\">");
    }

    @Test
    void whatRawPrintedIsReadBackWhileTheOutputStreams() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        Encoded.compile("a.html", "{{#each a}}<embed src=\"{{b | Raw}}{{this}}\">\n{{/each}}")
                .render(Encoded.model(Collections.nCopies(30_000, "1.js"), "app-"), out);

        assertThat(out.toString(UTF_8).lines()).containsOnly("<embed src=\"app-1.js\">");
    }

    @TestFactory
    Stream<DynamicTest> textAndPlainAttributesGetTheFiveCharacters() {
        return Stream.of(
                html("{{a}}", "&lt;&gt;&amp;&quot;&#39;`é", "<>&\"'`é"),
                html("<!-- {{a}} -->", "<!-- --&gt; -->", "-->"),
                html("<!-- {{a}} -->", "<!-- &lt;b&gt;&amp;amp;&lt;/b&gt; -->", BOLD),
                html("&#{{a}};", "&#169;", 169),
                element("title", "{{a}}", "&lt;b&gt;&amp;&lt;/b&gt;", BOLD),
                element("textarea", "<a href=\"{{a}}\">", "<a href=\"javascript:&lt;\">", "javascript:<"),
                attribute("p title", "{{a}}", "1234,5", 1234.5),
                attribute("p data-n", "{{a}}", "1234.5", 1234.5),
                attribute("p data-x", "{{a | Json}}", "{&quot;k&quot;:&quot;&lt;&quot;}", map("k", "<")),
                attribute("p id", "{{a}}", "", (Object) null));
    }

    @TestFactory
    Stream<DynamicTest> markupEndsWhereABrowserEndsIt() {
        return Stream.of(
                textAfter("1 < 2 <3 </> <?x ?> <!DOCTYPE html>"),
                textAfter("<!-->"),
                textAfter("<!--->"),
                textAfter("<!-- <a href=\" --!>"),
                textAfter("<!--[if !mso]><!-->"),
                textAfter("<![CDATA[ >"),
                textAfter("<p title='>\"' a=b\" c/>"),
                textAfter("<textarea></textareas><!--</TEXTAREA\n>"),
                textAfter("<script>'</script>"),
                textAfter("<script><!-- </script>"),
                textAfter("<script><!--<script></script>--></script>"),
                textAfter("<script><!--><script></script>"),
                textAfter("<style>/*</style>"),
                textAfter("<svg><script/><style/><title/>"),
                textAfter("<svg><style><![CDATA[</style>]]></style>"),
                html("<scr{{! a comment }}ipt>{{a}}</script>", "<script>\"x\"</script>", "x"),
                html("<script/>{{a}}</script>", "<script/>\"x\"</script>", "x"),
                html(
                        "<script><!--<script></script>\n'{{a}}'--></script>",
                        "<script><!--<script></script>\n'\\u003C'--></script>",
                        "<"),
                element(
                        "svg",
                        "<title><a href=\"{{a}}\"></a></title>",
                        "<title><a href=\"" + NOWHERE + "\"></a></title>",
                        "javascript:x"),
                element("svg", "<script>f(&quot;{{a}}&quot;)</script>", "<script>f(&quot;x&quot;)</script>", "x"),
                element("svg", "<p><script>f(&quot;{{a}})</script>", "<p><script>f(&quot;\"x\")</script>", "x"),
                element(
                        "math",
                        "<mi><textarea><a href='{{a}}'></textarea></mi>",
                        "<mi><textarea><a href='x:y'></textarea></mi>",
                        "x:y"),
                element("noscript", "<img src=\"{{a}}\">", "<img src=\"" + NOWHERE + "\">", "javascript:x"));
    }

    @TestFactory
    Stream<DynamicTest> aBooleanAttributeIsWrittenWholeOrNotAtAll() {
        return Stream.of(
                html("<input checked=\"{{a}}\" DISABLED = '{{b}}'/>", "<input DISABLED/>", false, "yes"),
                html("<input\n  checked=\"{{a}}\"\n  id=x>", "<input\n  id=x>", (Object) null),
                html("<input checked=\"{{a}}\"id=x>", "<input id=x>", false),
                html("<input {{#if a}}checked=\"{{a}}\"{{/if}}>", "<input checked>", true),
                html("<input data-checked=\"{{a}}\">", "<input data-checked=\"false\">", false),
                html("<p title='a checked=\"{{a}}\"'>", "<p title='a checked=\"false\"'>", false),
                html("checked=\"{{a}}\"", "checked=\"false\"", false));
    }

    @TestFactory
    Stream<DynamicTest> theStartOfAUrlIsFiltered() {
        return Stream.of(
                href(
                        "{{a}}",
                        "HTTPS://a.example/%C3%A9%F0%9F%98%80%22?a=%20&amp;b=&#39;#c",
                        "HTTPS://a.example/é😀\"?a=%20&b='#c"),
                href("{{a}}", "/a", " /a"),
                href("{{a}}", "/%5Ca.example", "/\\a.example"),
                href(" &#9;{{a}}", " &#9;" + NOWHERE, "\u0001java\nscript:x"),
                href("{{a}}", NOWHERE, "data:image/png+xml,x"),
                href("{{a}}", NOWHERE, Html.trusted("javascript:x")),
                attribute("a data-hx-get", "{{a}}", NOWHERE, "javascript:x"),
                attribute("use xlink:href", "{{a}}", NOWHERE, "javascript:x"),
                attribute("button formaction", "{{a}}", NOWHERE, "vbscript:x"),
                attribute("base href", "{{a}}", "/", "/"),
                attribute("base href", "{{a}}", NOWHERE, "https://a.example/"),
                attribute("embed src", "{{a}}", NOWHERE, "/\t\\a.example"),
                attribute("object data", "{{a}}", NOWHERE, "data:image/png,x"),
                html(
                        "<svg><script href=\"{{a}}\"/></svg>",
                        "<svg><script href=\"" + NOWHERE + "\"/></svg>",
                        "//a.example"));
    }

    @TestFactory
    Stream<DynamicTest> aValueStaysInItsPartOfAUrl() {
        return Stream.of(
                href("/f/{{a}}", "/f/a/b.c%3F%23%25%5C", "a/b.c?#%\\"),
                href("/f/{{a}}", "/f/" + NOWHERE, "a/../b"),
                href("/f/{{a | UrlEncode}}", "/f/a%2Fb%25", "a/b%"),
                href("/f/{{a | UrlEncode}}", "/f/" + NOWHERE, ".."),
                href("/f/{{a}}..{{b}}", "/f/x/.." + NOWHERE, "x/", "/y"),
                href("?q={{a}}#{{a | UrlEncode}}", "?q=%26%2F%2B#%26%2F%2B", "&/+"),
                href("/s&quest;{{a}}", "/s&quest;%2F", "/"),
                href("?a=1&{{a}}={{a}}", "?a=1&x%3B=x%3B", "x;"),
                href("https://{{a}}/", "https://a-1.example/", "a-1.example"),
                href("https://{{a}}.example/", "https://" + NOWHERE + ".example/", "b.example/"),
                href("https://shop-{{a}}.example:{{b}}/", "https://shop-eu.example:81/", "eu", 81),
                href("https://a.example{{a}}", "https://a.example/p?q", "/p?q"),
                href("https://a.example{{a}}", "https://a.example" + NOWHERE, 1),
                href("https://a.example{{a}}{{b}}", "https://a.example" + NOWHERE, "", "@b.example"),
                href("https://{{a}}{{b}}", "https://a.example/p?q", "a.example", "/p?q"),
                href("mailto:{{a}}?subject={{a}}", "mailto:a@b%3Fcc=c?subject=a%40b%3Fcc%3Dc", "a@b?cc=c"),
                attribute("img src", "data:image/png;base64,{{a}}", "data:image/png;base64,A+/=", "A+/="));
    }

    @TestFactory
    Stream<DynamicTest> valuesSideBySideFormNeitherASchemeNorAHost() {
        return Stream.of(
                href("{{a}}{{b}}", "javascript%3Ax/y:z", "java", "script:x/y:z"),
                href("java{{a}}", "javascript%3Ax", "script:x"),
                href("{{a}}{{b}}", "https://a.example/p?q=1", "https://a.example", "/p?q=1"),
                href("{{a}}&p={{b}}", "/s?q&p=%26", "/s?q", "&"),
                href("/{{a}}", "/%2Fa.example", "/a.example"),
                href("/{{a}}", "/", ""),
                href("/{{a}}/{{b}}", "/./a.example", null, "a.example"),
                href("/{{a}}{{b}}", "/.//a.example", "", "/a.example"),
                href("{{a}}/{{b}}", "/./a.example", "/", "a.example"),
                attribute("embed src", "{{a}}{{b}}", NOWHERE, "", "//a.example"),
                attribute("embed src", "{{a}}{{b}}{{c}}", "/.//a.example", "", "/", "/a.example"));
    }

    @TestFactory
    Stream<DynamicTest> listsOfUrlsRefreshesAndAnimationsAreUrlsToo() {
        String refresh = "meta http-equiv=\"Refresh\" content";
        return Stream.of(
                attribute(
                        "img srcset", "{{a}} 1x, {{b}} {{c}}x", "a,%20b 1x, " + NOWHERE + " 1.5x", "a, b", "x:y", 1.5),
                attribute("img srcset", "{{a}}", "a.png 1x, " + NOWHERE + " 20w, c", "a.png 1x,x:y 20w, c"),
                attribute("img srcset", "{{a}}", "my%20cat.png", "my cat.png"),
                attribute("img srcset", "{{a}} 2x", "data:image/png;base64,AA 2x", "data:image/png;base64,AA"),
                attribute(
                        "img srcset",
                        "{{#each a}}/{{this}}.png {{this}}w{{#unless @last}}, {{/unless}}{{/each}}",
                        "/1.png 1w, /2.png 2w",
                        List.of(1, 2)),
                attribute("a ping", "/a {{a}}", "/a " + NOWHERE, "x:y"),
                attribute(refresh, "{{a}}; URL='{{b}}'", "5; URL='/a%27'", 5, "/a'"),
                attribute(refresh, "0;url={{a}}", "0;url=" + NOWHERE, "javascript:x"),
                attribute(refresh, "{{a}};url=/", "pbars-invalid;url=/", "0;url=//a.example#"),
                attribute(refresh, "{{a}}", "5; url=/a", "5; url=/a"),
                attribute(refresh, "{{a}}", NOWHERE, "5; url = 'javascript:x'"),
                attribute("meta name=\"description\" content", "{{a}}", "note: a b", "note: a b"),
                attribute("set attributeName=\"href\" to", "{{a}}", NOWHERE, "javascript:x"),
                attribute("animate values", "{{a}}", "/a;" + NOWHERE, "/a; javascript:x"),
                attribute("animate values", "/a;{{a}}", "/a;b%3Bjavascript:x", "b;javascript:x"),
                attribute("animate attributeName=\"d\" to", "{{a}}", "M0 0", "M0 0"));
    }

    @TestFactory
    Stream<DynamicTest> scriptGetsJsonInCodeAndEscapesInStrings() {
        return Stream.of(
                element(
                        "script",
                        "f({{a}})",
                        "f({\"\\u003C\":[1.5,null,\"\\u0022\\u000A\"]})",
                        map("<", Arrays.asList(1.5, null, "\"\n"))),
                element("script", "f({{a}})", "f(\"\\u003Cb\\u003E\")", Html.trusted("<b>")),
                element("script", "1 -{{a}}", "1 - -2", -2),
                element("script", "i <{{a}}", "i <2", 2),
                element(
                        "script",
                        "JSON.parse('{{a | Json}}')",
                        "JSON.parse('\\u005B\\u0022x\\u0022\\u005D')",
                        List.of("x")),
                element(
                        "script",
                        "`${{a}} ${f({ b: {{a}} })} {{a}}`",
                        "`$\\u007B ${f({ b: \"\\u007B\" })} \\u007B`",
                        "{"),
                element("script", "/* {{a}} */ // {{a}}\n<!-- {{a}}\n", "/*  */ // \n<!-- \n", "x"),
                element("script", "'a\\\r\n{{a}}'", "'a\\\r\nx'", "x"),
                element("script type=\"application/ld+json\"", "{\"n\": {{a}} }", "{\"n\": \"x\" }", "x"),
                element(
                        "script type=\"text/template\"",
                        "<a href=\"{{a}}\">{{a}}</a>",
                        "<a href=\"" + NOWHERE + "\">x:&lt;</a>",
                        "x:<"),
                element("script type=\"text/plain\"", "a<b '{{a}}'", "a<b '&lt;'", "<"),
                html("<script type=\"{{a}}\">{{a}}</script>", "<script type=\"x\">\"x\"</script>", "x"),
                attribute("p onclick", "f(&quot;{{a}}&#34, {{a}})", "f(&quot;x&#34, &quot;x&quot;)", "x"),
                attribute("p @click.prevent", "a &&{{a}}", "a &&true", true),
                attribute("p :class", "{{a}}", "&quot;x&quot;", "x"),
                attribute("p data-hx-on:click", "f('{{a}}')", "f('\\u0027')", "'"),
                attribute("p hx-trigger", "every {{a}}s, {{b}}", "every 2s, pbars-invalid", 2, "load[f()]"),
                attribute("p hx-trigger", "keyup[key == {{a}}]", "keyup[key == &quot;x&quot;]", "x"));
    }

    @TestFactory
    Stream<DynamicTest> aSlashDividesOrOpensARegularExpressionAsItDoesInABrowser() {
        return Stream.of(
                        "a = /'/;",
                        "a = /[/']/;",
                        "a = /\\/'/;",
                        "return /'/.test(b) ||",
                        "if (f(a)) /'/.test(b);",
                        "{ } /'/.test(b);",
                        "a /",
                        "(a) /",
                        "a[0] /",
                        "a++ /",
                        "a.return /",
                        "1. /",
                        "'a' /",
                        "`a` /",
                        "a /* ' */ /",
                        "returned /",
                        "`${`'`}`;",
                        "`${'`'}`;",
                        "a = b + /'/;")
                .map(EncodingPositionsTest::codeAfter);
    }

    @TestFactory
    Stream<DynamicTest> cssKeepsPlainValuesOnly() {
        return Stream.of(
                attribute("p style", "color: {{a}}", "color: RGBA(0 0 0 / 50%)", "RGBA(0 0 0 / 50%)"),
                attribute("p style", "color: {{a}}", "color: pbars-invalid", "rgb(0);x:url(y)"),
                attribute("p style", "font-family: {{a}}", "font-family: 明朝, serif", "明朝, serif"),
                attribute("p style", "background: url({{a}})", "background: url(/a%28%29%27&amp;)", "/a()'&"),
                attribute(
                        "p style",
                        "background: URL( &quot;{{a}}&quot;)",
                        "background: URL( &quot;" + NOWHERE + "&quot;)",
                        "x:y"),
                element("style", "a { b: url('/i?q={{a}}&r') }", "a { b: url('/i?q=%3C&r') }", "<"),
                element("style", "@import '{{a}}';", "@import '" + NOWHERE + "';", "data:text/css,x"),
                element("style", "a { content: \"{{a}}\" }", "a { content: \"\\3C \\2F a\\22 \" }", "</a\""),
                element("style", "/* ' {{a}} */ .{{b}} {}", "/* ' pbars-invalid */ .x {}", "*/", "x"));
    }

    @TestFactory
    Stream<DynamicTest> branchesAndLoopsMayPartIfTheTextBringsThemTogether() {
        return Stream.of(
                html("<{{#if a}}a{{else}}span{{/if}} title=\"{{b}}\">", "<a title=\"&lt;\">", true, "<"),
                html("<p{{#each a}} data-x=\"{{this}}\"{{/each}}>", "<p data-x=\"1\">", List.of(1)),
                html("{{#if a}}<p id=\"{{else}}<i class=\"{{/if}}{{a}}\">", "<p id=\"true\">", true),
                html("<p {{#try}}id=\"{{a}}\"{{else}}hidden{{/try}}>", "<p id=\"1\">", 1),
                href("{{#each a}}/{{this}}{{/each}}", "/x/y", List.of("x", "y")),
                href(
                        "/s{{#each a}}{{#if @first}}?{{else}}&{{/if}}{{@key}}={{this}}{{/each}}",
                        "/s?k=%26&l=2",
                        map("k", "&", "l", 2)),
                element("script", "// a{{@newline}}f({{a}})", "// a\nf(\"x\")", "x"));
    }

    @TestFactory
    Stream<DynamicTest> rawMayStandAnywhere() {
        return Stream.of(
                html("<h{{a | Raw}} id=\"{{b}}\"></h{{a | Raw}}>", "<h1 id=\"&lt;\"></h1>", 1, "<"),
                html("<{{{a}}} {{{b}}} id={{{a}}} title=\"{{b}}\">", "<p x id=p title=\"x\">", "p", "x"),
                href("{{a | Raw}}://{{b}}/", "app://open/", "app", "open"),
                element("script", "/{{{a}}}/.test({{a}})", "/x/.test(\"x\")", "x"));
    }

    @TestFactory
    Stream<DynamicTest> attributesAreEachEncodedByTheirOwnRules() {
        return Stream.of(
                html(
                        "<a {{a | Attributes}}>",
                        "<a title=\"1,5\" data-n=\"1.5\" hidden aria-busy=\"false\">",
                        map(
                                "title",
                                1.5,
                                "data-n",
                                Optional.of(1.5),
                                "id",
                                null,
                                "hidden",
                                true,
                                "inert",
                                false,
                                "aria-busy",
                                false)),
                html(
                        "<a id=\"x\"{{a | attributes}}>",
                        "<a id=\"x\" HREF=\"" + NOWHERE + "\" style=\"pbars-invalid\">",
                        map("HREF", "x:y", "style", "a:b")),
                html("<embed {{a | Attributes}}>", "<embed src=\"" + NOWHERE + "\">", map("src", "//a.example")),
                html(
                        "<meta {{a | Attributes}}>",
                        "<meta content=\"" + NOWHERE + "\" http-equiv=\"refresh\">",
                        map("content", "0;javascript:x", "http-equiv", "refresh")),
                html("<meta {{a | Attributes}}>", "<meta content=\"10 tips: a\">", map("content", "10 tips: a")),
                html("<a {{a | Attributes}}>", "<a >", (Object) null));
    }
}
