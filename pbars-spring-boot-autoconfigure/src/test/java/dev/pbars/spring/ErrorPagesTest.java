package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ErrorPagesTest extends InTheBank {
    @Test
    void whatBootLeavesOutIsNullInAnErrorViewAlone() {
        var response = browser.get("/nowhere");

        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).contains("404 at /nowhere []");
        assertThat(failureOf(trusted("{{message}}"))).contains("'message'");
    }

    @Test
    void aValueInTheHeaderOfAnErrorViewStandsInForWhatBootLeavesOut() {
        assertThat(browser.get("/view/" + trusted("{{missing}}")).body()).isEqualTo("Our fault[]\n");
    }

    @Test
    void aPageRendersWhenItsQueryIsNotUtf8() {
        assertThat(browser.get("/open/" + trusted("{{@request.path | Substring 0 5}}") + "?q=caf%E9")
                        .body())
                .isEqualTo("/open");
        assertThat(browser.get("/open/" + trusted("{{@request.params.q}} {{@request | WithQuery a=1}}") + "?q=caf%E9")
                        .body())
                .startsWith("caf\uFFFD /bank/open/")
                .endsWith("?q=caf%E9&amp;a=1");
    }

    @Test
    void soDoesTheErrorPageOfAHandlerThatReadsThatQuery() {
        var response = browser.get("/search?q=caf%E9");

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains("400 at /search [] caf\uFFFD /bank/search?q=caf%E9");
    }

    @Test
    void aViewRendersAfterTheHandlerHasTakenTheWriter() {
        var response = browser.get("/writer/" + trusted("é € 𝄞"));

        assertThat(response.body()).isEqualTo("é € 𝄞");
        assertThat(response.statusCode()).isEqualTo(202);
        assertThat(response.headers().allValues("Kept")).containsExactly("yes");
        assertThat(response.headers().allValues("Content-Type")).containsExactly("text/html;charset=UTF-8");
    }

    @Test
    void whatTheHandlerWroteStaysAndNoCharacterIsLost() {
        String page = browser.get("/writer/" + trusted("é € 𝄞") + "?first=Hi+").body();

        assertThat(org.jsoup.Jsoup.parse(page).text()).isEqualTo("Hi é € 𝄞");
    }
}
