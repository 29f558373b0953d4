package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageRoutesTest extends OnTheSite {
    @ParameterizedTest
    @CsvSource({
        "/about,About Pet shop",
        "/docs,<h1>Docs</h1>",
        "/docs/intro,<h1>Intro</h1>",
        "/docs/two%20words,Two words",
        "/posts/caf%C3%A9,Post café",
        "/posts/%3Cb%3E/edit,Edit &lt;b&gt;",
        "/posts/new,New post",
        "/posts/drafts,Drafts",
        "/posts/drafts/edit,Edit drafts"
    })
    void aUrlGivesThePageThatItSpellsWithALiteralBeforeAWildcard(String path, String text) {
        assertThat(browser.get(path).body()).contains("<main>" + text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/_secret",
                "/%5Fsecret",
                "/_secret.html",
                "/posts/a/_part",
                "/pages/about",
                "/about.html",
                "/docs/intro.md",
                "/docs/index",
                "/posts",
                "/posts/a/b/c",
                "/docs/../_secret",
                "/%2e%2e/hello",
                "/_layout",
                "/long.txt"
            })
    void noOtherUrlGivesATemplate(String path) {
        assertThat(browser.get(path).statusCode()).isIn(400, 404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/docs", "/about", "/posts/new", "/posts/latest"})
    void aClosingSlashRedirects(String path) {
        assertThat(browser.get(path + "/?a=b").headers().firstValue("Location")).hasValue("/shop" + path + "?a=b");
    }

    @Test
    void controllersAndStaticFilesBeatPages() {
        assertThat(browser.get("/posts/latest").body()).isEqualTo("controller");
        assertThat(browser.get("/posts/logo.txt").body()).isEqualTo("static");
        assertThat(browser.get(show("{{'/posts/logo.txt' | Asset}}").substring("/shop".length()))
                        .body())
                .isEqualTo("static");
    }

    @Test
    void aControllerCanTakeThePostOfAPage() {
        assertThat(browser.get("/contact").statusCode()).isEqualTo(200);
        assertThat(browser.submit("/contact").body()).isEqualTo("sent");
    }

    @Test
    void aPageGetsTheAdviceAndInterceptorsOfControllers() {
        var response = browser.get("/contact");
        assertThat(response.body()).isEqualTo(page("Contact, at your service"));
        assertThat(response.headers().allValues("Stamp")).containsExactly("once");
    }

    @Test
    void onlyGetAndHeadAreRouted() {
        assertThat(browser.send("HEAD", "/about", "", HttpResponse.BodyHandlers.ofString())
                        .statusCode())
                .isEqualTo(200);
        assertThat(browser.submit("/about").statusCode()).isIn(404, 405);
    }

    @Test
    void aFileThatIsNoPageKeepsItsExtension() {
        assertThat(browser.get("/robots.txt").headers().firstValue("Content-Type"))
                .hasValue("text/plain;charset=UTF-8");
    }
}
