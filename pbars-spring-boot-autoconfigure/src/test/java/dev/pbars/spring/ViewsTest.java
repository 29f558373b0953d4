package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

class ViewsTest extends OnTheSite {
    @Autowired
    PBarsViewResolver resolver;

    @Test
    void aViewNameGivesItsTemplateEncodedAndInItsLayout() {
        var response = browser.get("/view?view=hello");
        assertThat(response.body()).isEqualTo(page("Hello &lt;Ada&gt;"));
        assertThat(response.headers().firstValue("Content-Type")).hasValue("text/html;charset=UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        ".csv,text/csv",
        ".js,text/javascript",
        ".css,text/css",
        ".xml,application/xml",
        ".json,application/json",
        ".txt,text/plain",
        ".java,text/plain",
        ".svg,image/svg+xml",
        ".rss,application/rss+xml",
        ".md,text/html"
    })
    void theContentTypeFollowsTheExtensionUnderABrowsersAcceptHeader(String extension, String type) {
        var response = browser.get("/view?view=" + template(extension, "{{count}}"));
        assertThat(response.headers().firstValue("Content-Type")).hasValue(type + ";charset=UTF-8");
        assertThat(response.body()).contains("3");
    }

    @Test
    void aHandlerCanChooseTheContentTypeButNotMakeHtmlOfUnencodedText() {
        assertThat(browser.get("/turbo").headers().firstValue("Content-Type"))
                .hasValue("text/vnd.turbo-stream.html;charset=UTF-8");
        assertThat(browser.get("/as-html").headers().firstValue("Content-Type")).hasValue("text/plain;charset=UTF-8");
    }

    @Test
    void numbersFollowTheRequestsLocale() {
        browser.with("Accept-Language", "de-DE");
        assertThat(show("{{price | Format N2}} {{@locale}}")).isEqualTo("1.234,50 de-DE");
    }

    @Test
    void redirectAndForwardAreLeftToSpring() {
        assertThat(browser.get("/view?view=redirect:/hello")
                        .headers()
                        .firstValue("Location")
                        .orElseThrow())
                .contains("/shop/hello");
        assertThat(browser.get("/view?view=forward:/hello").body()).isEqualTo(page("Hello Ada"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../engines/legacy",
                "pages/../../engines/legacy",
                "..\\engines\\legacy",
                "%2e%2e/engines/legacy",
                "classpath:/engines/legacy",
                "../application.properties",
                "{{name}}",
                "pages",
                "",
                " :: rows"
            })
    void aNameOutsideTheTemplatesIsNoView(String name) {
        assertThat(resolver.resolveViewName(name, Locale.US)).isNull();
    }

    @Test
    void aFailureGivesTheErrorPageAndNothingOfThePage() {
        var response = browser.get("/view" + showing("{{'half' | Repeat 20000}}{{nmae}}"));
        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).isEqualTo(page("Our fault: 500"));
    }

    @Test
    void aTemplateThatDoesNotCompileFailsWithItsPlace() {
        assertThat(failure("\n {{name | ToUper}}")).contains(".html:2:", "Did you mean 'ToUpper'?");
    }

    @Test
    void aFailureAfterTheBufferIsFullBreaksTheConnection() {
        String query = showing("{{#each 1 | To 100000}}0123456789{{/each}}{{nmae}}");
        assertThatThrownBy(() -> browser.get("/view" + query)).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void errorTemplatesAndTheWelcomePageServeBoot() {
        assertThat(browser.get("/no/such").body()).isEqualTo(page("Nothing at /no/such"));
        assertThat(browser.get("/view").body()).isEqualTo(page("Error 400"));
        assertThat(browser.get("/").body()).isEqualTo(page("Welcome"));
    }

    @Test
    void aRegistryBeanCanHoldAnErrorPage() {
        sources.byName().put("error/405.html", "Not that way");
        assertThat(browser.get("/owners").body()).isEqualTo(page("Not that way"));
    }

    @Test
    void theLogExplainsANameThatFallsThroughAndNoOther() {
        assertThat(logOf(() -> browser.get("/view?view=helo")))
                .containsOnlyOnce("No view resolver")
                .contains("classpath:/site/", "Did you mean 'hello.html'?");
        assertThat(logOf(() -> browser.get("/hello"))).doesNotContain("No view resolver");
    }

    @Test
    void theModelHasThePathVariablesAndNoBindingResults() {
        String names = browser.get("/about/team" + showing("{{#each @root}}{{@key}} {{/each}}"))
                .body();
        assertThat(names).contains("section", "owner").doesNotContain("BindingResult");
    }

    @Test
    void aFragmentComesAloneAndWithoutLayout() {
        assertThat(browser.get("/orders").body()).contains("<main><h1>");
        assertThat(browser.with("HX-Request", "true").get("/orders").body()).isEqualTo("<li>Tea</li>\n<li>Milk</li>\n");
    }

    @Test
    void aMissingFragmentGetsASuggestion() {
        assertThat(failureOfView("orders::row")).contains("Did you mean 'rows'?");
    }

    @Test
    void severalFragmentsComeInOneResponseAndAWholeTemplateAmongThemHasNoLayout() {
        assertThat(browser.get("/orders/changed").body()).isEqualTo("<li>Tea</li>\n<li>Milk</li>\n<p>2</p>");
        assertThat(browser.get("/several?view=hello&view=orders::count").body()).isEqualTo("Hello Ada<p>1</p>");
    }

    @Test
    void fragmentsAreSentAsEvents() {
        var response = browser.get("/orders/events");
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/event-stream");
        assertThat(response.body()).containsPattern("^event:rows\ndata: ?<li>Tea</li>\ndata: ?<li>Milk</li>\n");
    }

    @Test
    void anEventFromAnotherThreadKnowsTheUserOfItsRequest() {
        assertThat(browser.signedInAs("bob").get("/later").body()).containsPattern("data: ?bob\n\n");
    }
}
