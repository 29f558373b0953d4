package dev.pbars.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.jsoup.Connection;
import org.jsoup.Connection.Method;
import org.jsoup.Connection.Response;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Each part of the starter that touches Boot's API, through a packaged jar and over HTTP. */
@ParameterizedClass
@EnumSource(Shop.class)
class ShopIT {
    private static JavaProcess application;
    private static String url;

    private final Shop shop;
    private final Connection visitor = Jsoup.newSession()
            .header("Accept", "text/html,*/*;q=0.8")
            .header("Accept-Language", "en-US")
            .ignoreHttpErrors(true)
            .ignoreContentType(true);

    ShopIT(Shop shop) {
        this.shop = shop;
    }

    @BeforeParameterizedClassInvocation
    static void start(Shop shop) throws IOException {
        application = JavaProcess.start(JavaProcess.APPLICATIONS, shop.command());
        url = Shop.urlOf(application);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        application.close();
    }

    private Connection request(String path) {
        return visitor.newRequest(url + path);
    }

    private Connection asAda(String path) {
        return request(path)
                .header("Authorization", "Basic " + Base64.getEncoder().encodeToString("ada:example".getBytes(UTF_8)));
    }

    @Test
    void itRunsOnTheMeantBootInTheMeantModeWithNoWarningOfPBars() throws IOException {
        String startUp = application.output().split("Started ShopApplication")[0];

        assertThat(startUp).contains("(v" + shop.folder.substring("boot-".length()) + ".");
        assertThat(startUp.contains("Starting AOT-processed")).isEqualTo(shop.aot);
        assertThat(startUp).doesNotContainPattern("(?i)(WARN|ERROR).*pbars\\.");
    }

    @Test
    void aViewRendersInItsLayoutWithPipesConvertersAndProperties() throws IOException {
        Document page = request("/products").get();

        assertThat(page.title()).isEqualTo("Products - Harbour Tools");
        assertThat(page.select("li").eachText())
                .containsExactly("Nuts & <bolts> #0007 1,234.50 ★★★☆☆", "Rope #0008 9.00 ★★★★★");
        assertThat(request("/sale").get().select("h1").text()).isEqualTo("All for! €5.00");
    }

    @Test
    void messagesAndNumbersFollowTheVisitorsLanguage() throws IOException {
        Document page = request("/products").header("Accept-Language", "de-DE").get();

        assertThat(page.select("html").attr("lang")).isEqualTo("de-DE");
        assertThat(page.select("main").text()).contains("2 Artikel", "1.234,50");
    }

    @Test
    void linksAndAssetsHaveTheContextPath() throws IOException {
        Document page = request("/products").get();

        assertThat(page.select("li a").attr("href")).isEqualTo("/shop/search?q=Nuts%20%26%20%3Cbolts%3E");
        assertThat(page.select("script[type=module]").attr("src")).isEqualTo("/shop/assets/main-4f2a.js");
        assertThat(page.select("nav svg.icon path")).hasSize(1);
        String style = page.select("link[rel=stylesheet]").attr("href");
        assertThat(style).matches("/shop/css/shop-\\p{XDigit}{32}\\.css");
        assertThat(request(style.substring("/shop".length())).execute().body()).contains("margin");
    }

    @Test
    void aBundleIsMadeOfAFolderInTheJar() throws IOException {
        String style = request("/bundled").get().select("#bundle").attr("href");
        Response bundle = request(style.substring("/shop".length())).execute();

        assertThat(bundle.body()).contains("margin");
        assertThat(bundle.header("Cache-Control")).contains("immutable");
    }

    @Test
    void aMailRendersWithNoMailLibraryAndWithoutTheSitesLayout() throws IOException {
        assertThat(request("/welcome-mail").execute().body())
                .isEqualTo("Welcome, Nuts & <bolts>\nSee our products (https://shop.example/shop/products).");
    }

    @Test
    void aMailHasItsOwnLayoutItsTextFileAndASubjectOfOneLine() throws IOException {
        assertThat(request("/sent-mail").execute().body())
                .startsWith("Sent to Ada Bcc: Eve\nOn its way, in plain text\n")
                .contains("<html lang=\"de\">", "<h1>On its way</h1>")
                .containsPattern("src=\"https://shop\\.example/shop/svg/cart-\\p{XDigit}{32}\\.svg\"");
    }

    @Test
    void linksReadDataKeepTheQueryAndNameEnums() throws IOException {
        Document page = request("/delivery?t=1&q=x&page=1&t=2").get();

        assertThat(page.select("#url, #plain, #next").eachAttr("href"))
                .containsExactly(
                        "/shop/deliveries/7?state=ON_HOLD&a%5B0%5D=x&by=sea",
                        "/deliveries/ON_HOLD", "/shop/delivery?t=1&page=3&t=2");
        assertThat(page.select("#url").text()).isEqualTo("On hold");
    }

    @Test
    void anEnumGoesIntoALinkByTheApplicationsConverter() throws IOException {
        assertThat(request("/tracking").get().select("#carrier").attr("href")).isEqualTo("/shop/products?by=c0");
    }

    @Test
    void aPatternFromDataReadsNoData() throws IOException {
        Response response = request("/tracking").data("back", "/{carrier}").execute();

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(application.output()).contains("tracking.html:7:");
    }

    @Test
    void aMessageShowsAnInstantAndADateInTheRendersTimeZone() throws IOException {
        assertThat(request("/tracking").get().select(".left").eachText())
                .containsExactly("Left on March 2, 2027 at 08:30", "Left on March 2, 2027 at 08:30");
    }

    @Test
    void aMessageFormatsADateAlsoAfterTheHandlerHasTakenTheWriter() throws IOException {
        assertThat(request("/delivery").get().select("#due").text()).isEqualTo("Due on March 1, 2027 €");
        assertThat(request("/delivery/written").get().select("#due").text()).isEqualTo("Due on March 1, 2027 €");
    }

    @Test
    void aViewAsksSpringSecurityAndReadsThePrincipalLessItsPassword() throws IOException {
        assertThat(request("/delivery").get().select("#allowed, #principal").text())
                .isBlank();

        Document page = asAda("/delivery").get();
        assertThat(page.select("#allowed, #principal").eachText()).containsExactly("Edit Metrics", "ada");
        assertThat(page.expectFirst("#json").data()).contains("ada").doesNotContain("password");
    }

    @Test
    void scriptsHaveTheNonceOfThePolicy() throws IOException {
        Response response = request("/delivery").execute();

        assertThat(response.parse().select("script"))
                .hasSize(2)
                .allSatisfy(script -> assertThat(response.header("Content-Security-Policy"))
                        .isEqualTo("script-src 'nonce-" + script.attr("nonce") + "'"));
    }

    @Test
    void eachResponseHasANewNonceForItsStylesAndNoneForAValuesScript() throws IOException {
        Document page = request("/scripts").get();

        assertThat(page.select("#nonce").text())
                .isNotBlank()
                .isEqualTo(page.select("#spelled").attr("nonce"))
                .isNotEqualTo(request("/scripts").get().select("#nonce").text());
        assertThat(page.expectFirst("#raw").hasAttr("nonce")).isFalse();
    }

    @Test
    void pagesRenderWhenTheQueryIsNotUtf8() throws IOException {
        assertThat(request("/delivery?a=caf%E9").get().select("#next").attr("href"))
                .isEqualTo("/shop/delivery?a=caf%E9&page=3");
        assertThat(request("/nowhere?a=caf%E9").get().select("#details")).hasSize(1);
    }

    @Test
    void jsonIsWrittenByTheApplicationsJackson() throws IOException {
        assertThat(request("/products").get().expectFirst("#first").data())
                .contains("\"sku\":{\"number\":7}", "\"price\":1234.5")
                .doesNotContain("supplier", "<bolts>");
    }

    @Test
    void fragmentsComeWithoutTheLayout() throws IOException {
        String rows = request("/products/rows").execute().body();

        assertThat(rows).startsWith("<li>").endsWith("</li>\n");
        assertThat(request("/products/changes").execute().body()).isEqualTo("<h1>2 products</h1>" + rows);
    }

    @Test
    void aCsvViewHasItsOwnTypeUnderABrowsersAcceptHeader() throws IOException {
        Response response = request("/products/export").execute();

        assertThat(response.contentType()).isEqualTo("text/csv;charset=UTF-8");
        assertThat(response.body()).isEqualTo("Nuts & <bolts>,1234.5\nRope,9\n");
    }

    @Test
    void indexIsTheWelcomePage() throws IOException {
        assertThat(request("/").get().select("h1").text()).isEqualTo("Welcome aboard");
    }

    @Test
    void aMarkdownPageNeedsNoController() throws IOException {
        assertThat(request("/help/knots").get().select("main h1").html()).isEqualTo("Help with <em>knots</em>");
    }

    @Test
    void aMissingPageGetsThe404Template() throws IOException {
        Response response = request("/nowhere").execute();

        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.parse().select("h1").text()).isEqualTo("Nothing at /shop/nowhere");
    }

    @Test
    void aFailingViewGivesTheErrorTemplateAndTellsOnlyTheLog() throws IOException {
        Response response = request("/broken").execute();

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).contains("Sorry: 500").doesNotContain("Half a page", "_pbars");
        assertThat(application.output()).contains("broken.html:4:19:");
    }

    @Test
    void theUserAndTheMenuFollowSpringSecurity() throws IOException {
        assertThat(request("/").get().select("nav a, #user").eachText()).containsExactly("Products", "Guest");

        Document page = asAda("/products").get();
        assertThat(page.select("nav a, #user").eachText()).containsExactly("Products", "Stock", "ada");
        assertThat(page.select("nav [aria-current]").attr("href")).isEqualTo("/shop/products");
    }

    @Test
    void aFormCarriesItsCsrfTokenAndComesBackWithItsErrors() throws IOException {
        String token = request("/newsletter").get().select("form [name=_csrf]").val();

        Document rejected =
                request("/newsletter").data("_csrf", token, "email", "<ada>").post();
        assertThat(rejected.select("#email[aria-invalid]").val()).isEqualTo("<ada>");
        assertThat(rejected.select("#email-errors").text()).isEqualTo("is not an address");

        Document accepted = request("/newsletter")
                .data("_csrf", token, "email", "ada@example.com")
                .post();
        assertThat(accepted.select("h1").text()).isEqualTo("Welcome aboard");
        assertThat(request("/newsletter").method(Method.POST).execute().statusCode())
                .isIn(401, 403);
    }

    @Test
    void aFormThatIsPutBackUntouchedBindsToAnEqualObject() throws IOException {
        visitor.header("Accept-Language", "de-DE");
        FormElement form = request("/quote").get().expectForm("#quote");
        assertThat(form.attr("method")).isEqualTo("post");
        assertThat(form.select("#price[type=text][inputmode=decimal]").val()).isEqualTo("19,99");
        assertThat(form.select("[name=nick-name]").val()).isEqualTo("Ada");
        assertThat(form.select("option[selected]").eachAttr("value")).containsExactly("DE", "NEXT_DAY");

        assertThat(request("/quote").data(form.formData()).post().text()).isEqualTo("unchanged");
    }

    @Test
    void nestedRecordsRowsMapsAndTimesComeBackUnchanged() throws IOException {
        for (String language : List.of("en-US", "de-DE")) {
            visitor.header("Accept-Language", language);
            FormElement form = request("/order").get().expectForm("#order");

            assertThat(request("/order")
                            .data(form.formData())
                            .post()
                            .select("#unchanged")
                            .text())
                    .as(language)
                    .isEqualTo("true");
        }
    }

    @Test
    void bindShowsWhatWasRejected() throws IOException {
        FormElement form = request("/order").get().expectForm("#order");
        form.select("[name=buyer.email]").val("<ada>");

        Document rejected = request("/order").data(form.formData()).post();
        assertThat(rejected.select("[aria-invalid=true]").eachAttr("id")).containsExactly("buyer.email");
        assertThat(rejected.select("input.a").val()).isEqualTo("<ada>");
    }

    @Test
    void aStoredTemplateIsCheckedAndReplacesTheFileForItsTenantAlone() throws IOException {
        Response refused = asAda("/offer/edit")
                .data("source", "{{1 | Formt N2}}")
                .method(Method.POST)
                .execute();
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body()).contains("Did you mean 'Format'?");

        asAda("/offer/edit")
                .data("source", "<!--\ntitle: Ours\n-->\n<h1>{{2 * 5}}% off for {{@user.name}}</h1>")
                .post();
        assertThat(asAda("/offer").get().select("main h1").text()).isEqualTo("10% off for ada");
        assertThat(request("/offer").get().select("main h1").text()).isEqualTo("No offer today");
    }

    @Test
    void aStoredTemplateHasNeitherTheNonceNorThePrincipal() throws IOException {
        String source = """
                <!--
                title: Ours
                -->
                <style id="own">p { margin: 0; }</style>
                <h1>{{@user.name}} {{@nonce ?? "-"}}</h1>
                """;
        asAda("/offer/edit").data("source", source).post();

        Document page = asAda("/offer").get();
        assertThat(page.select("main h1").text()).isEqualTo("ada -");
        assertThat(page.expectFirst("#own").hasAttr("nonce")).isFalse();

        asAda("/offer/edit")
                .data("source", source + "{{@user.principal.username}}")
                .post();
        assertThat(asAda("/offer").execute().statusCode()).isEqualTo(500);
        assertThat(application.output()).contains("the sandbox may not read");
    }

    @Test
    void aStoredMailIsForItsTenantAlone() throws IOException {
        asAda("/offer/edit")
                .data("name", "mail/welcome.html", "source", "{{#section subject}}Ahoy{{/section}}<p>Ours</p>")
                .post();

        assertThat(asAda("/welcome-mail").execute().body()).isEqualTo("Ahoy\nOurs");
        assertThat(request("/welcome-mail").execute().body()).startsWith("Welcome, ");
    }

    @Test
    void aFieldThatCannotComeBackIsAWarningThatSaysWhatToChange() throws IOException {
        assertThat(request("/quote/country").execute().statusCode()).isEqualTo(200);
        assertThat(application.output()).contains("register a Formatter<Country>");
    }

    @Test
    void theEndpointListsTemplatesAndEmptiesTheCache() throws IOException {
        request("/sale").get();

        assertThat(asAda("/actuator/pbars").execute().body())
                .contains("{\"name\":\"sale.html\",\"cached\":true}", "\"Stars\":\"Stars [outOf]\"", "SkuConverter");
        assertThat(asAda("/actuator/pbars").method(Method.DELETE).execute().statusCode())
                .isEqualTo(204);
        assertThat(asAda("/actuator/pbars").execute().body()).contains("{\"name\":\"sale.html\",\"cached\":false}");
    }

    @Test
    void aViewsModelIsReadFromTheJar() throws IOException {
        assertThat(asAda("/actuator/pbars").execute().body())
                .contains("{\"from\":\"ShopController.stock\",\"type\":\"java.util.List<com.example.shop.Product>\"}");
    }

    @Test
    void eachViewIsObserved() throws IOException {
        request("/sale").get();

        assertThat(asAda("/actuator/metrics/pbars.render?tag=template:sale.html")
                        .execute()
                        .body())
                .contains("\"COUNT\"", "\"SUCCESS\"");
    }
}
