package dev.pbars;

import static dev.pbars.Encoded.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingOfUrlsTest {
    private static final String REJECTED = "about:invalid#pbars";
    private static final PBarsCompiler ALLOWING = new PBarsCompiler(Encoded.options()
            .scriptOrigins("HTTPS://cdn.example:443/", "http://localhost:5173")
            .linkSchemes("OtpAuth:", "sms")
            .templateRegistry(TemplateRegistry.of(Map.of("base", "/static")))
            .build());

    private static DynamicTest url(String opening, String url, String output, Object... values) {
        return DynamicTest.dynamicTest(
                opening + " " + url + " prints " + output,
                () -> assertThat(ALLOWING.compile("a.html", "<" + opening + "=\"" + url + "\">")
                                .render(model(values)))
                        .isEqualTo("<" + opening + "=\"" + output + "\">"));
    }

    @TestFactory
    Stream<DynamicTest> hostsSchemesAndSegments() {
        return Stream.of(
                url("a href", "http://{{a}}/verify", "http://localhost:8080/verify", "localhost:8080"),
                url("a href", "http://{{a}}/", "http://" + REJECTED + "/", "a.example:1@b.example"),
                url("a href", "http://{{a}}.example/", "http://" + REJECTED + ".example/", "b.example:1"),
                url("img src", "{{a}}", "cid:logo", "cid:logo"),
                url("img src", "{{a}}logo.png", "cid:logo.png", "cid:"),
                url("a href", "{{a}}", REJECTED, "wss://a.example"),
                url("p ws-connect", "wss://{{a}}/live", "wss://a.example:81/live", "a.example:81"),
                url("turbo-stream-source src", "{{a}}", "wss://a.example", "wss://a.example"),
                url("a href", "{{a}}", "otpauth://totp/a?secret=B", "otpauth://totp/a?secret=B"),
                url("a href", "{{a}}", REJECTED, "smsx:1"),
                url("a href", "/{{a}}/{{a}}", "/a%3Bb/a%3Bb", "a;b"),
                url("a href", "{{a}}", "/a;jsessionid=1", "/a;jsessionid=1"),
                url("a href", "tel:+{{a}}", "tel:+1;ext=2", "1;ext=2"));
    }

    @TestFactory
    Stream<DynamicTest> codeComesOnlyFromAWholeOrigin() {
        String cdn = "https://cdn.example";
        return Stream.of(
                url("embed src", "{{a}}/a.js", cdn + "/a.js", cdn),
                url("embed src", "{{a}}", "http://localhost:5173/a.js", "http://localhost:5173/a.js"),
                url("embed src", "{{a}}", cdn + ":443/a", cdn + ":443/a"),
                url("embed src", "{{a}}{{b}}", cdn + "/a.js", cdn, "/a.js"),
                url("embed src", "{{a}}{{b}}", cdn + "/.org/a.js", cdn, ".org/a.js"),
                url("embed src", "{{a}}.js", cdn + "/.js", cdn),
                url("embed src", "{{a}}", REJECTED, cdn + ".org/a.js"),
                url("embed src", "{{a}}", REJECTED, cdn + "@b.example/"),
                url("embed src", "{{a}}", REJECTED, cdn + ":4430/"),
                url("embed src", "{{a}}", REJECTED, "http://cdn.example/"),
                url("embed src", "{{a}}", REJECTED, "sms:1"));
    }

    @TestFactory
    Stream<DynamicTest> aCommaStaysOnlyInsideOneUrlOfASrcset() {
        return Stream.of(
                url("img srcset", "{{a}} 1x, /c/{{a}} 2x", "w_1,h_2/a 1x, /c/w_1,h_2/a 2x", "w_1,h_2/a"),
                url("img srcset", "{{a}}", "/w,h/a 1x, /w,h/b 2x", "/w,h/a 1x, /w,h/b 2x"),
                url("img srcset", "{{a}} 1x", "%2Ca,b%2C 1x", ",a,b,"),
                url(
                        "img srcset",
                        "{{#each a}}{{this}} 1x{{#unless @last}}, {{/unless}}{{/each}}",
                        "a,b 1x, c,d 1x",
                        List.of("a,b", "c,d")),
                url("img srcset", "/a{{#if b}},{{/if}} {{#if b}}{{a}}{{/if}}", "/a, c,d", "c,d", true),
                url("img srcset", "/a 1x{{#if b}},{{/if}} {{a}}", "/a 1x c%2Cd", "c,d", false));
    }

    @TestFactory
    Stream<DynamicTest> aSectionGivesAWholeUrl() {
        return Stream.of(
                url("a href", "{{#a}}{{.}}{{/a}}", "/a?b=1", "/a?b=1"),
                url("a href", "{{#a}}{{.}}{{/a}}", "/", List.of("/")),
                url("a href", "{{#a}}{{.}}{{/a}}", REJECTED, "javascript:go()"),
                url("a href", "{{#a}}{{.}}{{/a}}{{^a}}{{b}}{{/a}}", "https://b.example", "", "https://b.example"),
                url("a href", "{{#a}}/s?q={{.}}{{/a}}{{^a}}/all/{{b}}{{/a}}", "/all/c", "", "c"),
                url("a href", "{{#a}}/s/{{.}}{{/a}}", "/s/1/s/2", List.of(1, 2)),
                url("embed src", "{{#a}}{{.}}{{/a}}/a.js", "https://cdn.example/a.js", "https://cdn.example"));
    }

    @Test
    void suchASectionFailsOnASecondItem() {
        Renderer page = Encoded.compile("a.html", "<a href=\"{{#a}}{{.}}{{/a}}\">");

        assertThatThrownBy(() -> page.render(model(List.of("java", "script:go()"))))
                .hasMessageContainingAll("1:13", "only once");
    }

    @Test
    void theOptionsReachMarkdownAttributesAndARefresh() {
        String page = ALLOWING.compile("a.html", """
                {{a | Markdown}}{{#markdown}}[c]({{b}}){{/markdown}}<a {{c | Attributes}}><embed {{d | Attributes}}>
                <meta http-equiv=refresh content="{{e}}">""")
                .render(model(
                        "[a](sms:1) [b](geo:1)",
                        "sms:2",
                        Map.of("href", "sms:3"),
                        Map.of("src", "https://cdn.example/a"),
                        "0;url=sms:4"));

        assertThat(page)
                .contains(
                        "\"sms:1\"",
                        REJECTED + "\">b",
                        "\"sms:2\"",
                        "\"sms:3\"",
                        "\"https://cdn.example/a\"",
                        "url=sms:4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"javascript", " JavaScript:", "vbscript", "data", "blob", "js", "", "a b", "sms://"})
    void aSchemeThatRunsOrIsNoneCannotBeNamed(String scheme) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CompilerOptions.builder().linkSchemes(scheme))
                .withMessageContaining(scheme);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"cdn.example", "https://*.example", "https://a.example/js", "https://a@b", "ftp://a", "https://"
            })
    void onlyAWholeOriginCanBeNamed(String origin) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CompilerOptions.builder().scriptOrigins(origin))
                .withMessageContaining(origin);
    }

    @Test
    void aUrlIsJudgedAlikeWhereverTheBufferDrains() {
        String tags = "<embed src=\"{{> base}}{{a}}\"><embed src=\"{{d | Raw}}{{a}}\">";
        Renderer page = ALLOWING.compile("a.html", "{{b}}{{#each c}}" + tags + "{{/each}}");
        String written = "<embed src=\"/static.js\"><embed src=\"https://a.example" + REJECTED + "\">";

        for (int shift = 0; shift < written.length(); shift++) {
            StringWriter out = new StringWriter();
            page.render(model(".js", " ".repeat(shift), Collections.nCopies(2000, 0), "https://a.example"), out);
            assertThat(out.toString().replace(written, "")).isBlank();
        }
    }
}
