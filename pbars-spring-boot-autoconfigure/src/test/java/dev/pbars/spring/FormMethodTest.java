package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "spring.mvc.hiddenmethod.filter.enabled=true")
class FormMethodTest extends OnTheSite {
    @Test
    void aFormThatDeletesPostsWithItsMethodAndTheToken() {
        Document page = Jsoup.parse(show("<form method=\"delete\" action=\"{{'/sheet' | Url}}\"></form>"));
        assertThat(page.expectFirst("form").attr("method")).isEqualTo("post");
        assertThat(page.select("input").eachAttr("name")).containsExactly("_method", "_csrf");
        assertThat(browser.post("/sheet", FormRoundTripTest.fieldsOf(page)).body())
                .isEqualTo("deleted");
    }

    @Test
    void theMethodMayBeDataAndAnotherOriginGetsNoToken() {
        assertThat(show("<form method='{{\"Patch\"}}' action=//example.org></form><form method=dialog></form>"))
                .isEqualTo(
                        "<form method=\"post\" action=//example.org>"
                                + "<input type=\"hidden\" name=\"_method\" value=\"PATCH\"/></form><form method=dialog></form>");
    }
}
