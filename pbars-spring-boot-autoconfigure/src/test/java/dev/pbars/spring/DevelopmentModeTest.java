package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pbars.PBarsCompiler;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class DevelopmentModeTest {
    private static final String SCRIPT = "/shop/_pbars/reload.js";

    @TempDir
    static Path root;

    private static Project project;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        project = new Project(root)
                .save("_layout.html", Project.LAYOUT)
                .save("hello.html", "Hello")
                .save("broken-at-start.html", "{{#if}}");
        Project.write(project.built("templates/hello.html"), "The build's copy");
        Project.write(project.built("templates/deleted.html"), "The build's copy");
        Project.write(project.built("static/css/theme.css"), "p { color: red }");
        project.start(
                "pbars.dev.enabled=true",
                "pbars.view.buffer-size=20KB",
                "spring.web.resources.cache.cachecontrol.max-age=365d");
        browser = project.browser();
    }

    @AfterAll
    static void stop() {
        project.close();
    }

    @Test
    void templatesComeFromTheSourcesAndNotFromTheBuildsCopies() {
        assertThat(page("hello").text()).isEqualTo("Hello");
        assertThat(browser.get("/view/deleted").statusCode()).isEqualTo(404);
    }

    @Test
    void theVeryNextRequestSeesNewChangedRenamedAndDeletedFiles() throws IOException {
        assertThat(browser.get("/view/new/a").statusCode()).isEqualTo(404);
        project.save("new/a.html", "{{#template ./_part}}").save("new/_part.html", "one");
        assertThat(page("new/a").text()).isEqualTo("one");

        project.save("new/_part.html", "two").save("new/_layout.html", "({{@body}})");
        assertThat(page("new/a").text()).isEqualTo("(two)");

        project.save("new/draft.tmp", "six");
        Files.move(
                project.source("templates/new/draft.tmp"),
                project.source("templates/new/_part.html"),
                StandardCopyOption.ATOMIC_MOVE);
        Files.move(project.source("templates/new/a.html"), project.source("templates/new/b.html"));
        Files.delete(project.source("templates/new/_layout.html"));
        assertThat(page("new/b").text()).isEqualTo("six");
        assertThat(browser.get("/view/new/a").statusCode()).isEqualTo(404);
    }

    @Test
    void aSaveIsCheckedAndReachesTheCompilerWithNoRequest(CapturedOutput output) {
        PBarsCompiler compiler = project.bean(PBarsCompiler.class);
        assertThat(compiler.find("mail.txt")).isEmpty();
        project.save("mail.txt", "Dear").save("typo.html", "{{a | Trimm}}");
        await().until(() -> compiler.find("mail.txt").isPresent()
                && output.getAll().contains("typo.html:1:7: unknown pipe 'Trimm'"));
    }

    @Test
    void aStaticFileIsServedFromItsSourceUncachedAndWakesTheWaitingPage() {
        String seen = page("hello").select("script").attr("data-version");
        CompletableFuture<String> next = CompletableFuture.supplyAsync(
                () -> browser.get("/_pbars/version?seen=" + seen).body());
        Project.write(project.source("static/css/theme.css"), "p { color: blue }");

        assertThat(next.join()).isNotEqualTo(seen);
        HttpResponse<String> style = browser.get("/css/theme.css");
        assertThat(style.body()).contains("blue");
        assertThat(style.headers().firstValue("Cache-Control")).hasValue("no-store");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE html><body>é</body></html>                    | <!DOCTYPE html><body>é#</body></html>
            <!-- a --> <HTML><BODY>a</BODY> </HTML><!-- b -->       | <!-- a --> <HTML><BODY>a#</BODY> </HTML><!-- b -->
            <!doctype html><script>"</body>"</script>               | <!doctype html><script>"</body>"</script>#
            <html lang="en">a</html>                                | <html lang="en">a#</html>
            <tr><td>a</td></tr>                                     | <tr><td>a</td></tr>
            """)
    void theScriptClosesTheBodyOfWholePagesOnly(String source, String expected) {
        project.save("_page.html", source);
        assertThat(browser.get("/view/_page").body().replaceAll("<script src=\"" + SCRIPT + "\"[^>]*></script>", "#"))
                .isEqualTo(expected);
    }

    @Test
    void fragmentsAndOtherTypesGetNoScriptWhileAStreamedPageDoes() {
        String whole = "<!DOCTYPE html><html><body></body></html>";
        project.save("parts.html", "{{#fragment all}}" + whole + "{{/fragment}}")
                .save("page.txt", whole)
                .save("long.html", "{{'é' | Repeat 100000}}");
        assertThat(browser.get("/view/parts::all").body()).isEqualTo(whole);
        assertThat(browser.get("/view/page.txt").body()).isEqualTo(whole);
        assertThat(browser.get("/view/long").body())
                .contains(">" + "é".repeat(100_000) + "<script src=")
                .endsWith("</script></body></html>");
    }

    @Test
    void theApplicationsOwnErrorPagesGetTheScriptOnce() {
        assertThat(page("nowhere").select("script[src=" + SCRIPT + "]")).hasSize(1);
        project.save("error/404.html", "Lost");
        Document own = page("nowhere");
        assertThat(own.text()).isEqualTo("Lost");
        assertThat(own.select("script[src=" + SCRIPT + "]")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"{{firstName | ToUper}}; ToUper; ToUpper; 23", "{{frstName}}; frstName; firstName; 11"})
    void aFailureToLoadOrToRenderShowsSourceCaretSuggestionAndCallers(
            String tag, String marked, String suggestion, int column, CapturedOutput output) {
        project.save("list.html", "<h1>Owners</h1>\n{{#each owners}}{{#template _row}}{{/each}}")
                .save("_row.html", "<i>before</i>\n\t<b>😀😀😀😀" + tag + "</b>\n<i>after</i>");

        HttpResponse<String> response = browser.get("/view/list");
        Document page = Jsoup.parse(response.body());
        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(page.select("#source .place").text()).isEqualTo("_row.html:2:" + column);
        assertThat(page.select("#source code").stream().map(Element::wholeText))
                .containsExactly("<i>before</i>", "\t<b>😀😀😀😀" + tag + "</b>", "<i>after</i>");
        assertThat(page.select("mark").text()).isEqualTo(marked);
        assertThat(page.select(".suggestion code").text()).isEqualTo(suggestion);
        assertThat(page.select("#callers").text()).contains("list.html:2:17", "{{#template _row}}");
        assertThat(page.select("script").eachAttr("src")).containsExactly(SCRIPT);
        assertThat(output.getAll()).contains("A template failed for GET /shop/view/list");
    }

    @Test
    void theApplicationsExceptionIsShownAsText() {
        project.save("balance.html", "{{owners.0.balance}}");
        assertThat(page("balance").select("#causes").text())
                .contains("IllegalStateException: the <ledger> is closed", "Owner.getBalance(Workshop.java:");
    }

    @Test
    void aFailureInAControllerAnUnreadableFileAndAVeryLongLineGetThePageToo() throws IOException {
        project.save("letter.txt", "Dear {{name}}").save("wide.html", "x".repeat(5000) + "{{nope}}" + "y".repeat(5000));
        Files.write(project.source("templates/latin.html"), new byte[] {'a', (byte) 0xe9, 'b'});

        assertThat(Jsoup.parse(browser.get("/mail?name=letter.txt").body())
                        .select("mark")
                        .text())
                .isEqualTo("name");
        assertThat(Jsoup.parse(browser.get("/mail?name=leter.txt").body())
                        .select(".suggestion code")
                        .text())
                .isEqualTo("letter.txt");
        assertThat(page("latin").select("h1, .detail").text()).contains("UTF-8");
        assertThat(page("wide").select("mark").text()).isEqualTo("nope");
    }

    @Test
    void aClientThatTakesNoHtmlGetsBootsUsualAnswer() {
        HttpResponse<String> response =
                project.browser().with("Accept", "application/json").get("/mail?name=broken-at-start.html");
        assertThat(response.body()).contains("\"status\":500");
    }

    private static Document page(String view) {
        return Jsoup.parse(browser.get("/view/" + view).body());
    }
}
