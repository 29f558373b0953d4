package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;

class ContentSecurityPolicyTest extends InTheBank {
    private static String nonceOf(HttpResponse<String> response) {
        assertThat(response.headers().allValues("Content-Security-Policy")).hasSize(1);
        return response.headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow()
                .split("'nonce-", 2)[1]
                .split("'", 2)[0];
    }

    /** The page, with N for the nonce of its header. */
    private String page(String name) {
        var response = browser.get("/view/" + name);
        return response.body().replace(nonceOf(response), "N");
    }

    @Test
    void eachResponseHasANewNonce() {
        String path = "/view/" + trusted("plain");
        assertThat(nonceOf(browser.get(path))).hasSize(24).isNotEqualTo(nonceOf(browser.get(path)));
        assertThat(browser.get("/nowhere").body()).contains("<style nonce=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            <script>a</script><STYLE media=print></STYLE>{{@nonce}}; <script nonce="N">a</script><STYLE nonce="N" media=print></STYLE>N
            <script{{#if who}} async{{/if}} src="/{{who}}"></script>; <script nonce="N" async src="/bob"></script>
            <script id="{{who}}" nonce="{{@nonce}}"></script>; <script id="bob" nonce="N"></script>
            <script title="a > nonce=" data-nonce></script>; <script nonce="N" title="a > nonce=" data-nonce></script>
            <svg><style>a{}</style></svg>; <svg><style nonce="N">a{}</style></svg>
            <!-- <script> --><textarea><script></textarea><scripts>; <!-- <script> --><textarea><script></textarea><scripts>
            {{markup | Raw}}{{{markup}}}; <script>document.title = 'value'</script><script>document.title = 'value'</script>
            {{#capture head}}<script></script>{{/capture}}{{head}}; <script nonce="N"></script>
            """)
    void theTagsThatATrustedTemplateSpellsGetTheNonce(String source, String page) {
        assertThat(page(trusted(source))).isEqualTo(page);
    }

    @Test
    void soDoThoseOfVite() {
        assertThat(Jsoup.parse(page(trusted("{{'src/main.ts' | Vite}}"))).select("script, link"))
                .hasSize(4)
                .allMatch(tag -> tag.attr("nonce").equals("N"));
    }

    @Test
    void aStoredTemplateNeitherGetsNorLearnsTheNonce() {
        String script = trusted("<script></script>");

        assertThat(page(stored("<script></script><style></style>[{{@nonce}}]")))
                .isEqualTo("<script></script><style></style>[]");
        assertThat(page(stored("{{'src/main.ts' | Vite}}"))).contains("<script").doesNotContain("nonce");
        assertThat(page(stored("{{#capture s}}{{#template " + script + "}}{{/capture}}{{s | ToUpper}}")))
                .containsIgnoringCase("script")
                .doesNotContainIgnoringCase("nonce");
        assertThat(page(trusted("{{#component " + stored("{{@body | ToUpper}}") + "}}<script></script>{{/component}}")))
                .containsIgnoringCase("script")
                .doesNotContainIgnoringCase("nonce");
    }

    @Test
    void aTrustedScriptKeepsItsNonceInsideAStoredTemplate() {
        assertThat(page(stored("{{#template " + trusted("<script></script>") + "}}")))
                .isEqualTo("<script nonce=\"N\"></script>");
        assertThat(page(trusted("{{#component " + stored("{{@body}}") + "}}<script></script>{{/component}}")))
                .isEqualTo("<script nonce=\"N\"></script>");
    }

    @Test
    void aBrowserRunsTheTemplatesScriptAndNotAValues(@TempDir Path profile) {
        String name = trusted("<!DOCTYPE html><script>document.title = 'template'</script>{{markup | Raw}}");
        ChromeDriver chromium = Chromium.start(profile);
        try {
            chromium.get("http://localhost:" + port + "/bank/view/" + name);
            assertThat(chromium.getTitle()).isEqualTo("template");
        } finally {
            chromium.quit();
        }
    }

    @Test
    void inDevelopmentLiveReloadAndVitesServerGetTheNonce(@TempDir Path root) throws IOException {
        try (Project project = new Project(root)
                .save("_layout.html", Project.LAYOUT)
                .save("plain.html", "Hello")
                .save("vite.html", "{{'src/main.ts' | Vite}}")
                .start(
                        "pbars.dev.enabled=true",
                        "pbars.assets.vite.dev-server=http://localhost:5173",
                        "pbars.view.content-security-policy=script-src 'nonce-{nonce}'")) {
            for (String view : new String[] {"plain", "vite"}) {
                var response = project.browser().get("/view/" + view);
                assertThat(Jsoup.parse(response.body()).select("script, meta"))
                        .hasSize(view.equals("plain") ? 1 : 4)
                        .allMatch(tag -> tag.attr("nonce").equals(nonceOf(response)));
            }
        }
    }

    @Test
    void aNonceWithoutItsQuotesIsRefusedAtStartUp() {
        new WebApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class))
                .withPropertyValues("pbars.view.content-security-policy=script-src nonce-{nonce}")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("with the single quotes"));
    }
}
