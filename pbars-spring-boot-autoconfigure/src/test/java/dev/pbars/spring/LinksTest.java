package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.Diagnostic;
import dev.pbars.spring.site.Links;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest extends OnTheSite {
    private String href(String link, String query) {
        var response = browser.get("/links" + showing("<a href=\"" + link + "\"></a>") + query);
        assertThat(response.statusCode()).as(lastFailure.message).isEqualTo(200);
        return Jsoup.parse(response.body()).select("a").attr("href").replaceFirst("view=_\\d+\\.html", "view");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {{'/orders/{order.id}' | Url}}; /shop/orders/7
            {{'/orders/{order.id}/{order.id}?t={order.tags[1]}' | Url x=1}}; /shop/orders/7/7?t=b%2Fc&x=1
            {{'/orders/{order.id}' | Url order.id=8}}; /shop/orders/8
            {{#with order as o}}{{'/{o.id}/{id}' | Url}}{{/with}}; /shop/7/7
            {{'/a/{dots}/b' | Url}}; about:invalid#pbars
            {{'/a' | Url a[0]=x a[1]=[order.id] b[]='y' 'c d'=[order.id + 1]}}; /shop/a?a%5B0%5D=x&a%5B1%5D=7&b%5B%5D=y&c%20d=8
            {{'/a' | Url [filter] [null]}}; /shop/a?a%5B0%5D=x&tag=a&tag=b%2Fc
            {{'/a#b' | Url tag=z [filter]}}; /shop/a?tag=z&a%5B0%5D=x#b
            {{'/{a[0]}/{order.id}' | Url [filter] tag=[null]}}; /shop/x/7
            {{'/a' | Url map=1 values=2}}; /shop/a?map=1&values=2
            {{'/a?x=1&y=2#top' | Url | WithQuery x=[null] z=3}}; /shop/a?y=2&z=3#top
            """)
    void aUrlReadsItsPlaceholdersAndTakesAnyName(String link, String url) {
        assertThat(href(link, "")).isEqualTo(url);
    }

    @Test
    void aPatternThatCameFromDataReadsNoData() {
        Map<String, String> model = Map.of("pattern", "/a/{secret}", "secret", "x");
        for (String input : new String[] {"pattern", "'/a/' + '{secret}'", "'/a/{secret}' | Trim"}) {
            assertThatThrownBy(() -> compiler.compile("{{" + input + " | Url}}").render(model))
                    .hasMessageContaining("Url needs an argument for {secret}");
        }
        assertThat(compiler.compile("{{pattern | Url secret=1}}").render(model)).isEqualTo("/shop/a/1");
    }

    @Test
    void aMisspeltPlaceholderIsAWarningOfTheCheck() {
        String name = template(
                ".html",
                "{{#model dev.pbars.spring.site.Links.Order}}{{! pbars-ignore unknown-url }}{{'/a/{id}/{tags.sise}' | Url a[0]=[id]}}");
        assertThat(compiler.diagnose(name)).singleElement().satisfies(found -> {
            assertThat(found.severity()).isEqualTo(Diagnostic.Severity.WARNING);
            assertThat(found.description()).contains("Did you mean 'size'?");
        });
        sources.byName().remove(name);
    }

    /** Behind {@code #let} the URL is a string, which the encoder reads. In the tag itself it may be written directly. */
    @Test
    void aLinkIsTheSameWhetherOrNotItIsWrittenStraightIntoThePage() {
        List<String> patterns = List.of("/a", "/a/{x}", "/a/{x}/b?c=1&d", "/{x}", "/a.b/{x}#f", "//h/{x}", "/a b/{x}");
        List<String> values =
                List.of("7", "-5000000000", "'w-_1'", "''", "'..'", "'a/b'", "'é'", "'\"<'", "1.5", "[1, 2]");
        StringBuilder direct = new StringBuilder();
        StringBuilder named = new StringBuilder();
        for (String pattern : patterns) {
            for (String value : values) {
                String url = "'%s' | Url x=[%s] y=[%s] z=3".formatted(pattern, value, value);
                direct.append("<a href=\"{{").append(url).append("}}\"></a>");
                named.append("{{#let u = ").append(url).append("}}<a href=\"{{u}}\"></a>");
            }
        }

        assertThat(show(direct.toString())).contains("/shop/a/7?y=7&amp;z=3").isEqualTo(show(named.toString()));
    }

    @Test
    void anArgumentWithNoNameMustBeAMap() {
        assertThat(failure("{{'/a' | Url [count]}}")).contains("must be a map", "id=[value]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {{'/read/{status}' | Url size=[size] colour=[colour]}}
            /shop/read/{{status}}?size={{size}}&colour={{colour}}
            /shop/read/{{status | UrlEncode}}?size={{size | UrlEncode}}&colour={{colour | UrlEncode}}
            """)
    void springReadsBackTheEnumsOfALink(String link) {
        String url = href(link, "");
        assertThat(url).isEqualTo("/shop/read/ON_HOLD?size=xl&colour=c0");
        assertThat(browser.get(url.substring("/shop".length())).body()).isEqualTo("ON_HOLD HUGE RED");
    }

    @Test
    void anEnumKeepsItsTextForPeople() {
        assertThat(compiler.compile("<p title=\"{{this}}\">{{this}}</p>").render(Links.Status.ON_HOLD))
                .isEqualTo("<p title=\"On hold\">On hold</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            page=[3] q=[null]; &t=b&q=x&page=1&t=a&flag; /shop/links?view&t=b&page=3&t=a&flag
            t=[order.tags]; &t=1&u=a+b%26&t=2; /shop/links?view&t=a&t=b%2Fc&u=a+b%26
            'a b'=1 s=[status]; &a+b=0&_csrf=secret; /shop/links?view&a%20b=1&s=ON_HOLD
            [filter]; &a%5B0%5D=old; /shop/links?view&a%5B0%5D=x&tag=a&tag=b%2Fc
            view=[null]; ``; /shop/links
            """)
    void withQueryChangesThisPagesUrl(String arguments, String query, String url) {
        assertThat(href("{{@request | WithQuery " + arguments + "}}", query)).isEqualTo(url);
    }

    @Test
    void withQueryGivesTheUrlBeforeAForward() {
        String view = template(".html", "{{@request | WithQuery page=2}}");
        assertThat(browser.get("/forward/" + view + "?page=1").body()).isEqualTo("/shop/forward/" + view + "?page=2");
    }
}
