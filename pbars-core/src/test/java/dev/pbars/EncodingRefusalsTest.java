package dev.pbars;

import static dev.pbars.Encoded.map;
import static dev.pbars.Encoded.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingRefusalsTest {
    private static DynamicTest html(String template, String... words) {
        return Encoded.refuses("a.html", template, words);
    }

    @TestFactory
    Stream<DynamicTest> aValueThatNoEncodingMakesSafeIsRefusedWithAdvice() {
        return Stream.of(
                html("<{{a}}>", "1:2", "tag name", "#if"),
                html("<ht{{a}}>", "tag name"),
                html("<h{{a}}{{a}}>", "tag name"),
                html("<script type=text/template>".repeat(30) + "{{a}}", "cannot hold another"),
                html("</{{a}}>", "tag name"),
                html("<!{{a}}>", "<!--"),
                html("<p {{a}}>", "between the attributes", "Attributes"),
                html("<p data-{{a}}=\"\">", "Attributes"),
                html("<p id={{a}}>", "unquoted", "id=\"{{value}}\""),
                html("<p id=x{{a}}>", "unquoted"),
                html("<iframe srcdoc=\"{{a}}\"></iframe>", "srcdoc", "src"),
                html("<script>/a{{a}}/</script>", "regular expression", "new RegExp"),
                html("<script>a = /{{a}}/</script>", "regular expression"),
                html("<script>'\\ {{~a}}'</script>", "backslash"),
                html("<script>'</{{a}}>'</script>", "</", "\\u003C"),
                html("<title></ti{{a}}</title>", "&lt;"),
                html("<svg><script>a<b;{{a}}</script></svg>", "CDATA"),
                html("<a href=\" Java&#x53;cript&colon;f({{a}})\">", "javascript:", "onclick"),
                html("<a href=\"data:text/html,{{a}}\">", "data:"),
                html("<a href=\"data:image/{{a}},x\">", "media type"),
                html("<a href=\"{{a}}://x\">", "1:10", "scheme"),
                html("<a href=\"{{a}}script&#58;x\">", "scheme"),
                html("<a href=\"&{{a}}\">", "&amp;"),
                html("<a href=\"{{a}}&{{b}};\">", "1:16", "&amp;"),
                html("<p onclick=\"f('&{{a}};')\">", "&amp;"),
                html("<script src=\"//cdn.{{a}}/a.js\"></script>", "host"),
                html("<script src=\"https:{{a}}\"></script>", "host"),
                html("<meta http-equiv=refresh content=\"0;{{a}}\">", "url="),
                html("<meta content=\"0;url={{a}}\" http-equiv=refresh>", "http-equiv before content"),
                html("<p {{a | Attributes}}click=\"{{a}}\">", "name is not known"),
                html("<p>{{a | Attributes}}", "Attributes", "in text"),
                html("<p id=\"{{a | Attributes}}\">", "Attributes"),
                html("<p title=\"{{#fragment f}}{{/fragment}}\">", "fragment"));
    }

    @TestFactory
    Stream<DynamicTest> whatIsLeftOpenIsNamed() {
        return Stream.of(
                html("<p>\n <a href=\"x>\n</p>", "2:2", "quotes of href", "<a>"),
                html("{{#if a}}<b {{/if}}x", "1:10", "<b>"),
                html("<script>", "<script>"),
                html("<script><!--<script></script>", "<!--"),
                html("<!-- a", "comment"),
                html("{{#if a}}<script>{{/if}}{{a}}</script>", "1:25", "script code", "in text"),
                html("<a href=\"/a{{#if a}}?{{/if}}{{a}}\">", "path", "query"),
                html("<script>{{#each a}}{{this}}'{{/each}}</script>", "script code", "string"),
                html("<!-- {{#if a}}--{{/if}}> <a href=\"{{a}}\"> -->", "comment", "URL"),
                html("{{#section s}}<p {{/section}}>", "section 's'", "<p>"),
                html("{{#fragment f}}<p {{/fragment}}>", "fragment 'f'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "onclick",
                "ONLOAD",
                "x-init",
                "@click",
                ":href",
                "v-html",
                "data-hx-on:click",
                "hx-vals",
                "hx-vals:inherited",
                "DATA-HX-CONFIG",
                "hx-live",
                "data-on:click",
                "data-signals",
                "_",
                "srcdoc"
            })
    void attributesRefusesScriptByName(String name) {
        Renderer page = Encoded.compile("a.html", "<a {{a | Attributes}}>");

        assertThatThrownBy(() -> page.render(model(map(name, "secret"))))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining(name.toLowerCase(Locale.ROOT))
                .hasMessageNotContaining("secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "secret onclick", "secret>", "secret=", "secret/onclick", "secret\""})
    void attributesRefusesKeysThatAreNotNames(String name) {
        Renderer page = Encoded.compile("a.html", "<a {{a | Attributes}}>");

        assertThatThrownBy(() -> page.render(model(map(name, "x"))))
                .hasMessageContaining("not a name")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aCustomPipeIsNotSparedWhatTheBuiltInOneOfItsNameIs() {
        PBarsCompiler compiler = new PBarsCompiler(Encoded.options()
                .customPipe("Json", (input, context) -> input)
                .customPipe("UrlEncode", (input, context) -> input)
                .build());

        assertThat(compiler.compile("<script>{{a | Json}}</script><a href=\"?{{b | UrlEncode}}\">")
                        .render(model("x", "%")))
                .isEqualTo("<script>\"x\"</script><a href=\"?%25\">");
    }

    @Test
    void theApplicationsJsonWriterIsNotTrustedInScript() {
        PBarsCompiler compiler = new PBarsCompiler(
                Encoded.options().jsonWriter(value -> "</script>").build());

        assertThatThrownBy(() -> compiler.compile("<script>{{a}}</script>").render(model(List.of())))
                .hasMessageContaining("not JSON");
    }

    @Test
    void onlyTheFirstRejectionAtATagIsLoggedAndWithoutTheValue() {
        List<String> messages = new ArrayList<>();
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord record) {
                messages.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Encoded.REJECTIONS.addHandler(handler);
        try {
            Renderer page = Encoded.compile("log.html", "<a href=\"{{a}}\" style=\"{{a}}\">");
            page.render(model("secret:1"));
            page.render(model("secret:2"));
        } finally {
            Encoded.REJECTIONS.removeHandler(handler);
        }

        assertThat(messages).hasSize(2).noneMatch(message -> message.contains("secret"));
        assertThat(messages.get(0)).startsWith("log.html:1:10");
        assertThat(messages.get(1)).startsWith("log.html:1:24");
    }

    @Test
    void deeplyNestedLoopsDoNotMultiplyTheWork() {
        String template = "<p" + "{{#each a}} x".repeat(100) + "{{/each}} y".repeat(100) + ">";

        assertThat(Encoded.compile("a.html", template).render(model(List.of()))).isEqualTo("<p y>");
    }

    @Test
    void aTagMayHaveAnyNumberOfOptionalAttributes() {
        String optional = IntStream.range(0, 300)
                .mapToObj(i -> "{{#if a == " + i + "}} n" + i + "{{/if}}")
                .collect(Collectors.joining());

        assertThat(Encoded.compile("a.html", "<p{{#each b}}" + optional + "{{/each}} id=\"{{a}}\">")
                        .render(model(7, List.of(1))))
                .isEqualTo("<p n7 id=\"7\">");
    }

    @Test
    void aLoopThatNeverSettlesIsRefused() {
        assertThatThrownBy(() -> Encoded.compile("a.html", "<{{#each a}}{{#if b}}x{{else}}y{{/if}}{{/each}}>"))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining("positions");
    }
}
