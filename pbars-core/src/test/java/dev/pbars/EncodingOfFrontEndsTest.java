package dev.pbars;

import static dev.pbars.Encoded.map;
import static dev.pbars.Encoded.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingOfFrontEndsTest {
    private static final String NOWHERE = "about:invalid#pbars";
    private static final String JOINER = "\u2060";

    private static DynamicTest attribute(String name, String value, String output, Object... values) {
        return Encoded.prints(
                "a.html", "<p " + name + "=\"" + value + "\">", "<p " + name + "=\"" + output + "\">", values);
    }

    private static String render(String frontEnd, String template, Object... values) {
        return new PBarsCompiler(Encoded.options()
                        .frontEnds(frontEnd)
                        .templateRegistry(TemplateRegistry.of(
                                Map.of("bind.html", "data-bind=\"'{{a}}'\"", "ask.html", "Remove {{a}}")))
                        .build())
                .compile(template)
                .render(model(values));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hx-vals:inherited",
                "hx-headers:inherited:append",
                "DATA-HX-Vals:Append",
                "hx-vals-inherited",
                "hx-config",
                "hx-live",
                "hx-live:text",
                "data-signals",
                "data-signals:a__ifmissing",
                "data-computed:a",
                "data-on:click",
                "data-on-click__once",
                "data-attr:title",
                "data-on-signal-patch-filter",
                "data-star-on:click",
                ".title",
                "#default",
                "@click",
                ":a"
            })
    void aNameThatOnlyALibraryUsesIsAlwaysScript(String name) {
        assertThat(Encoded.compile("a.html", "<p " + name + "=\"'{{a}}'\">").render(model("a'b")))
                .isEqualTo("<p " + name + "=\"'a\\u0027b'\">");
    }

    @ParameterizedTest
    @CsvSource({
        "datastar, data-text, u0027",
        "datastar, data-show, u0027",
        "DATASTAR, data-on-text, u0027",
        "datastar, data-class-a, u0027",
        "datastar, data-init, u0027",
        "knockout, data-bind, u0027",
        "knockout, params, u0027",
        "hyperscript, data-script, x27"
    })
    void aNameThatPlainSitesUseIsScriptOnceItsLibraryIsNamed(String frontEnd, String name, String escape) {
        String template = "<p " + name + "=\"'{{a}}'\">";

        assertThat(render(frontEnd, template, "'")).isEqualTo("<p " + name + "=\"'\\" + escape + "'\">");
        assertThat(render("vue", template, "'")).isEqualTo("<p " + name + "=\"'&#39;'\">");
        assertThatThrownBy(() -> render(frontEnd, "<p {{a | Attributes}}>", map(name, "x")))
                .hasMessageContaining("script");
    }

    @Test
    void anUnknownFrontEndIsAnErrorThatListsTheKnownOnes() {
        assertThatThrownBy(() -> CompilerOptions.builder().frontEnds("vue", "react"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'react'", "alpine, datastar, htmx, hyperscript, knockout, vue");
        assertThat(CompilerOptions.builder().frontEnds("Vue", "htmx").build().frontEnds())
                .containsExactly("htmx", "vue");
    }

    @Test
    void aNamedFrontEndHoldsInNestedTemplatesAndTemplateScripts() {
        assertThat(render(
                        "knockout",
                        "<svg><g {{> bind}}></g></svg><script type=\"text/html\"><p {{> bind}}></script>",
                        "'"))
                .isEqualTo(
                        "<svg><g data-bind=\"'\\u0027'\"></g></svg><script type=\"text/html\"><p data-bind=\"'\\u0027'\"></script>");
        assertThat(render("htmx", "<p hx-confirm=\"{{> ask}}?\">", "x")).isEqualTo("<p hx-confirm=\"Remove x?\">");
    }

    @Test
    void knockoutReadsComments() {
        String template = "<!-- ko text: '{{a}}' --><!-- {{b}} -->";

        assertThat(render("knockout", template, "'", "ko\ttext: a"))
                .isEqualTo("<!-- ko text: '\\u0027' --><!-- " + JOINER + "ko\ttext: a -->");
        assertThat(render("vue", template, "'", "ko a")).isEqualTo("<!-- ko text: '&#39;' --><!-- ko a -->");
    }

    @TestFactory
    Stream<DynamicTest> onlyTheTemplateCanWriteThePrefixThatHtmxRuns() {
        return Stream.of(
                attribute("hx-confirm", "{{a}}", JOINER + "js:go()", "js:go()"),
                attribute("data-hx-confirm:inherited", "{{a}}", JOINER + "{javascript:go()", "{javascript:go()"),
                attribute("hx-confirm", "j{{a}}", "j" + JOINER + "s:go()", "s:go()"),
                attribute("hx-confirm", "{{a}}{{b}}", JOINER + "js:go()", "j", "s:go()"),
                attribute("hx-confirm", "{{a}}{{b}}", JOINER + "js:go()", "", "js:go()"),
                attribute("hx-confirm", "{{a}}: {{b}}", JOINER + "js: go()", "js", "go()"),
                attribute("hx-confirm", "{{a}}", "JavaScript: O&#39;Neil?", "JavaScript: O'Neil?"),
                attribute("hx-confirm", "{{a}}", "java", "java"),
                attribute("hx-confirm", "R&{{a}}", "R&js:", "js:"),
                attribute("hx-confirm", "js:ask('{{a}}')", "js:ask('\\u0027')", "'"),
                attribute("hx-get", "js:go({{a}})", "js:go(&quot;x&quot;)", "x"),
                attribute("hx-action", "{{a}}", NOWHERE, "js:go()"),
                attribute("hx-query", "j{{a}}", "js%3Ago()", "s:go()"),
                attribute("hx-sse:connect", "{{a}}", NOWHERE, "js:go()"),
                attribute("hx-ws:connect", "{{a}}", "wss://a.example/b", "wss://a.example/b"),
                attribute("hx-ws:connect", "{{a}}", NOWHERE, "js:go()"),
                attribute("hx-boost", "{{a}}", "true", true),
                attribute("hx-boost", "{{a}}", "pbars-invalid", "confirm:js:go()"),
                attribute(
                        "hx-status:4xx",
                        "target:#{{a}} swap:{{b}}",
                        "target:#row-1 swap:pbars-invalid",
                        "row-1",
                        "a text:b"),
                attribute("hx-trigger:inherited", "{{a}}", "pbars-invalid", "a name:'\"b\\u005Bgo()]\"'"),
                Encoded.prints(
                        "a.html",
                        "<p {{a | Attributes}}>",
                        "<p hx-confirm=\"" + JOINER + "js:a\" hx-action=\"" + NOWHERE + "\">",
                        map("hx-confirm", "js:a", "hx-action", "js:a")));
    }

    @TestFactory
    Stream<DynamicTest> hyperscriptHasItsOwnStrings() {
        return Stream.of(
                attribute("_", "put '{{a}}' into me", "put 'a\\x27b é' into me", "a'b é"),
                attribute("_", "toggle .{{a}} wait {{b}}s", "toggle .btn--on wait 1.5s", "btn--on", 1.5),
                attribute("_", "toggle .{{a}}", "toggle .pbars-invalid", "a then go()"),
                attribute("_", "fetch {{a}}", "fetch &quot;\\x2Fa\\x20b&quot;", "/a b"),
                attribute("_", "set a to {{a | Json}}", "set a to [&quot;\\x27&quot;,1]", List.of("'", 1)),
                attribute("_", "put #a's value + '{{a}}'", "put #a's value + '\\x27'", "'"),
                attribute("_", "log #{{a}}'s id + '{{b}}'", "log #x's id + 'a\\x20b'", "x", "a b"),
                attribute("_", "-- it's {{a}}\nlog '{{a}}'", "-- it's \nlog '\\x0A'", "\n"),
                attribute("_", "log `{{a}} {{b}}`", "log `a b ${&quot;\\\\x24a&quot;}`", "a b", "$a"),
                attribute("_", "log `${ {{a}} } $b {{a}}`", "log `${ pbars-invalid } $b pbars-invalid`", "go()"),
                attribute("_", "hide <a[b='{{a}}']/> log '{{a}}'", "hide <a[b='pbars-invalid']/> log '\\x24a'", "$a"),
                Encoded.prints(
                        "a.html",
                        "<script type=\"text/hyperscript\">log '{{a}}'</script>",
                        "<script type=\"text/hyperscript\">log '\\x27'</script>",
                        "'"));
    }
}
