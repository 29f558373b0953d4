package dev.pbars;

import static dev.pbars.Encoded.map;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markup as the common frameworks have it compiles unchanged, and everyday values come out as they went in. */
class EncodingOfOrdinaryPagesTest {
    private static final Map<String, Object> MODEL = map(
            "name",
            "Tom & Jerry",
            "id",
            7,
            "share",
            12.5,
            "on",
            true,
            "colour",
            "#0d6efd",
            "base",
            "/shop",
            "url",
            "https://shop.example/a?b=1&c=2",
            "tags",
            List.of("a b", "c"),
            "widths",
            List.of(320, 640));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bootstrap | .progress-bar    | style          | width: 12.5%
            bootstrap | .navbar-toggler  | data-bs-target | #nav-7
            bootstrap | .page-link       | href           | /shop/items?page=8&tag=a%20b&tag=c
            bootstrap | script[src]      | src            | /shop/js/app.js?v=7
            tailwind  | img              | srcset         | /img/7-320.webp 320w, /img/7-640.webp 640w
            tailwind  | svg use          | href           | #icon-7
            tailwind  | [x-data]         | x-data         | { open: true, name: "Tom \\u0026 Jerry", tags: ["a b","c"] }
            htmx      | [hx-delete]      | hx-delete      | /shop/items/7
            htmx      | [hx-vals]        | hx-vals        | {"id": 7, "name": "Tom \\u0026 Jerry"}
            htmx      | [hx-get]         | hx-trigger     | every 7s, keyup[key=='Enter'] from:body
            mail      | a.button         | href           | https://shop.example/a?b=1&c=2
            mail      | td               | bgcolor        | #0d6efd
            """)
    void thePageCompilesAndRejectsNothing(String page, String selector, String attribute, String value) {
        TemplateRegistry pages = new EmbeddedResourceTemplateRegistry(EncodingOfOrdinaryPagesTest.class);

        String html = new PBarsCompiler(
                        Encoded.options().templateRegistry(pages).build())
                .load("ordinary/" + page + ".html")
                .render(MODEL);

        Document document = Jsoup.parse(html);
        assertThat(html).doesNotContain("about:invalid", "pbars-invalid");
        assertThat(document.title()).isEqualTo("Tom & Jerry");
        assertThat(document.selectFirst(selector).attr(attribute)).isEqualTo(value);
    }
}
