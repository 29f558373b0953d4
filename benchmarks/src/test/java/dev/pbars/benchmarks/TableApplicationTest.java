package dev.pbars.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.benchmarks.mvc.TableApplication;
import dev.pbars.benchmarks.pages.Page;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;

class TableApplicationTest {
    @Test
    void eachStarterServesTheTablePage() throws IOException {
        String expected = Markup.normalized(Markup.render("pbars", Page.TABLE, 1));
        try (var context = SpringApplication.run(TableApplication.class)) {
            String port = context.getEnvironment().getRequiredProperty("local.server.port");
            for (String engine : List.of("pbars", "thymeleaf", "jte")) {
                try (InputStream in = URI.create("http://127.0.0.1:" + port + "/" + engine)
                        .toURL()
                        .openStream()) {
                    assertThat(Markup.normalized(new String(in.readAllBytes(), UTF_8)))
                            .as(engine)
                            .isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void eachEngineServesTheSameListAndForm() throws IOException {
        try (var context = SpringApplication.run(TableApplication.class)) {
            String root = "http://127.0.0.1:" + context.getEnvironment().getRequiredProperty("local.server.port")
                    + "/orders/";
            for (String page : List.of("list", "form")) {
                String expected = get(root + "pbars/" + page);
                assertThat(expected)
                        .contains("aria-current", page.equals("list") ? "17,568.07" : "not an email address");
                for (String engine : List.of("jte", "thymeleaf", "handwritten")) {
                    assertThat(get(root + engine + "/" + page)).as(engine).isEqualTo(expected);
                }
            }
        }
    }

    /** With each tag's attributes in one order. */
    private static String get(String url) throws IOException {
        Document page = Jsoup.connect(url).header("Accept-Language", "en-US").get();
        for (Element element : page.getAllElements()) {
            var sorted = new TreeMap<String, String>();
            element.attributes().forEach(attribute -> sorted.put(attribute.getKey(), attribute.getValue()));
            sorted.forEach(element.clearAttributes()::attr);
        }
        return Markup.normalized(page.outerHtml());
    }
}
