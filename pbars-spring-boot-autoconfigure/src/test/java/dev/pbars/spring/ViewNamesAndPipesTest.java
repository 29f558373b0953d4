package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.Renderer;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.i18n.LocaleContextHolder;

class ViewNamesAndPipesTest extends OnTheSite {
    private static final String MENU =
            "{{#each @nav.main}}{{label}}{{#if active}}*{{/if}}{{#each children}}/{{label}}{{/each}};{{/each}}";

    @Test
    void requestDescribesTheRequestAndAnAbsentParameterIsNull() {
        String query = showing(
                "{{#with @request}}{{method}} {{contextPath}} {{path}} {{htmx}}{{/with}} {{@request.params.q}}[{{@request.params.absent}}]");
        assertThat(browser.get("/view" + query + "&q=%3C&q=2").body()).isEqualTo("GET /shop /view false &lt;[]");
    }

    @Test
    void userIsNullUntilSomeoneSignsIn() {
        String source =
                "{{#with @user}}{{name}} {{roles | Join}} {{authorities | Contains 'orders:write'}}{{else}}nobody{{/with}}";
        assertThat(show(source)).isEqualTo("nobody");
        browser.signedInAs("ada");
        assertThat(show(source)).isEqualTo("ada ADMIN true");
    }

    @Test
    void csrfHasATokenThatPasses() {
        String[] csrf = show("{{@csrf.headerName}} {{@csrf.token}} {{@csrf.parameterName}}")
                .split(" ");
        assertThat(browser.post("/contact", csrf[2], csrf[1]).body()).isEqualTo("sent");
        assertThat(browser.with(csrf[0], csrf[1]).post("/contact").body()).isEqualTo("sent");
    }

    @Test
    void aPageThatUsesNoTokenStartsNoSession() {
        assertThat(browser.get("/hello").headers().allValues("Set-Cookie")).isEmpty();
    }

    @Test
    void aMenuFollowsTheUser() {
        assertThat(show(MENU)).isEqualTo("Home;About;Team;Sign in;Blog;");
        browser.signedInAs("bob");
        assertThat(show(MENU)).isEqualTo("Home;About;Team;Account;Blog;");
        browser.signedInAs("ada");
        assertThat(browser.get("/users" + showing(MENU)).body())
                .isEqualTo("Home;About;Team;Account;Manage*/Users;Blog;Reports;");
    }

    @ParameterizedTest
    @CsvSource({"/about/team,About*;Team*;", "/about/team/ada,About*;Team;", "/aboutus,About;Team;"})
    void anItemIsActiveOnItsPathAndBelowUnlessItIsExact(String path, String items) {
        assertThat(browser.get(path + showing(MENU)).body()).startsWith("Home;" + items);
    }

    @Test
    void anItemHasItsSettingsAndTheContextPath() {
        assertThat(show("{{#with @nav.main[1]}}{{href}} {{id}} {{className}} {{iconClass}} {{meta.badge}}{{/with}}"))
                .isEqualTo("/shop/about about wide info new");
    }

    @Test
    void aMessageIsInTheRequestsLanguageAndItsArgumentsStayText() {
        assertThat(show("{{'cart.items' | Message [count]}}")).isEqualTo("3 items");
        browser.with("Accept-Language", "de");
        assertThat(show("{{'greeting' | Message [name]}}")).isEqualTo("Grüß dich, &lt;Ada&gt;");
    }

    @Test
    void outsideAViewAMessageIsInTheRendersLocaleAndElseInTheRequests() {
        Renderer mail = compiler.compile("{{'greeting' | Message Ada}}");
        LocaleContextHolder.setLocale(Locale.GERMAN);
        try {
            assertThat(mail.render(null)).isEqualTo("Grüß dich, Ada");
            assertThat(mail.withLocale(Locale.US).render(null)).isEqualTo("Hello, Ada");
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
        assertThat(mail.withLocale(Locale.GERMAN).render(null)).isEqualTo("Grüß dich, Ada");
    }

    @Test
    void anUnknownKeyIsAMissingName() {
        assertThat(failure("{{'cart.itmes' | Message}}")).contains(".html:1:", "Did you mean 'cart.items'?");
        assertThat(show("{{('cart.itmes' | Message) ?? 'none'}}")).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            '/owners/{id}' | Url id=[count] page=[price]; /shop/owners/3?page=1234.5
            '/a/{x}' | Url x='b/c? 100%&é'; /shop/a/b%2Fc%3F%20100%25%26%C3%A9
            '/a?b=1#top' | Url c=[null] o=[orders]; /shop/a?b=1&o=Tea&o=Milk#top
            '/a b/%20' | Url x='$1+'; /shop/a%20b/%20?x=%241%2B
            'https://example.org/{x}' | Url x=1; https://example.org/1
            'edit' | Url; edit
            '/a/{x}/b' | Url x='..'; about:invalid#pbars
            '/{x}/example.org' | Url x=''; about:invalid#pbars
            """)
    void aUrlGetsTheContextPathAndEachValueIsEncodedOnce(String pipeline, String url) {
        browser.with("Accept-Language", "de");
        assertThat(Jsoup.parse(show("<a href=\"{{" + pipeline + "}}\"></a>"))
                        .select("a")
                        .attr("href"))
                .isEqualTo(url);
    }

    @Test
    void aUrlOutsideARequestHasTheConfiguredContextPath() {
        assertThat(compiler.compile("{{'/orders' | Url}}").render(null)).isEqualTo("/shop/orders");
    }

    @Test
    void aPlaceholderWithoutAValueIsAnError() {
        assertThat(failure("{{'/a/{ownr}' | Url}}")).contains(".html:1:8", "Did you mean 'owner'?");
        assertThat(failure("{{'/a/{id}' | Url id=[null]}}")).contains("'id' is null");
    }

    @Test
    void anAssetHasItsHashOrVersionAndIsServedThere() {
        String css = show("{{'/css/app.css' | Asset}}");
        assertThat(css).matches("/shop/css/app-\\p{XDigit}{32}\\.css");
        assertThat(browser.get(css.substring("/shop".length())).body()).contains("margin");
        assertThat(show("{{'/webjars/jquery/jquery.js' | Asset}}")).startsWith("/shop/webjars/jquery/3.7.1/jquery");
        assertThat(show("{{'/cdn/a.css#x' | Asset}} {{'https://example.org/a' | Asset}}"))
                .isEqualTo("/shop/cdn/a.css#x https://example.org/a");
    }

    @Test
    void aViteEntryGetsItsStylesScriptAndSharedChunk() {
        assertThat(show("{{'src/main.ts' | Vite}}")).isEqualTo("""
                <link rel="stylesheet" href="/shop/assets/main-C3Sjaq2D.css">
                <link rel="stylesheet" href="/shop/assets/shared-a9zuq20O.css">
                <script type="module" src="/shop/assets/main-Brlw1nwX.js"></script>
                <link rel="modulepreload" href="/shop/assets/shared-M55oLUVr.js">""");
        assertThat(show("{{'src/print.css' | Vite}}"))
                .isEqualTo("<link rel=\"stylesheet\" href=\"/shop/assets/print-jiomGUt6.css\">");
        assertThat(failure("{{'src/mian.ts' | Vite}}")).contains("Did you mean 'src/main.ts'?");
    }

    @Test
    void anIconIsInlineWithItsArgumentsAsText() {
        Element svg = Jsoup.parse(show("{{'trash' | Svg class='icon' fill=[name] title=[name]}}"))
                .expectFirst("svg");
        assertThat(svg.attributes().asList())
                .map(attribute -> attribute.getKey() + "=" + attribute.getValue())
                .containsExactly("viewBox=0 0 16 16", "class=bi icon", "fill=<Ada>", "role=img");
        assertThat(svg.children()).map(Element::tagName).containsExactly("title", "path");
        assertThat(svg.child(0).text()).isEqualTo("<Ada>");
        assertThat(show("{{'trash' | Svg}}")).startsWith("<svg ").contains("aria-hidden=\"true\"");
    }

    @Test
    void anIconIsAUriForImagesAndStylesButNotForScripts() {
        String uri = Jsoup.parse(show("<img src=\"{{'trash' | SvgDataUri fill=red}}\">"))
                .select("img")
                .attr("src");
        assertThat(java.net.URI.create(uri).getSchemeSpecificPart())
                .startsWith("image/svg+xml,<svg ")
                .contains("fill=\"red\"", "xmlns=");
        assertThat(show("<p style=\"background: url('{{'trash' | SvgDataUri fill=red}}')\"></p>"))
                .contains(uri);
        assertThat(show("<script src=\"{{'trash' | SvgDataUri}}\"></script>")).contains("about:invalid");
    }

    @Test
    void aBadIconIsAnError() {
        assertThat(failure("{{'trahs' | Svg}}")).contains("Did you mean 'trash'?");
        assertThat(failure("{{'../outside' | Svg}}")).contains("must stay inside classpath:/static/svg/");
        assertThat(failure("{{'trash' | Svg onload=[name]}}")).contains("runs as script");
    }
}
