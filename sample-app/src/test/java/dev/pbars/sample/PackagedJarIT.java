package dev.pbars.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Connection.Response;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass(name = "context path \"{0}\"")
@ValueSource(strings = {"", "/desk"})
class PackagedJarIT {
    private static PackagedJar jar;

    @Parameter
    private String contextPath;

    @BeforeParameterizedClassInvocation
    static void start(String contextPath, @TempDir Path folder) throws IOException {
        jar = PackagedJar.start(contextPath, folder.resolve("output.log"));
    }

    @AfterParameterizedClassInvocation
    static void stop() throws InterruptedException {
        jar.stop();
    }

    @Test
    void markdownPagesAreServedInBothTheirLayoutsWithNoController() throws IOException {
        Visitor visitor = new Visitor(jar.url());

        Document help = visitor.page("/help");
        assertThat(help.title()).isEqualTo("Orders and invoices · Order desk");
        assertThat(help.select("main .help article h2").eachText()).containsExactly("Status", "Invoices");
        assertThat(help.select("article a").attr("href")).isEqualTo(contextPath + "/orders");

        Document mail = visitor.page("/help/mail?lang=de");
        assertThat(mail.select("[aria-current]").eachText()).containsExactly("Hilfe", "Die Bestätigungsmail");
        assertThat(mail.select("td code").eachText()).contains("{{customer.name}}");
    }

    @Test
    void noUrlServesALayoutOrATemplateOutsidePages() throws IOException {
        Visitor visitor = new Visitor(jar.url());

        for (String path : List.of(
                "/help/_layout",
                "/help/%5Flayout.html",
                "/_layout",
                "/components/menu",
                "/mail/confirmation",
                "/help/missing")) {
            Response response = visitor.get(path);
            assertThat(response.statusCode()).as(path).isEqualTo(404);
            assertThat(response.parse().select("h1").text()).as(path).isEqualTo("There is no such page");
        }
    }

    @Test
    void htmxGetsTheTableAlone() throws IOException {
        Visitor clerk = new Visitor(jar.url()).signIn("clerk");

        String fragment = clerk.request("/orders?q=1007")
                .header("HX-Request", "true")
                .execute()
                .body();

        assertThat(fragment.strip()).startsWith("<table>").doesNotContain("<main>", "<input");
        assertThat(Jsoup.parse(fragment).select("a").eachAttr("href")).containsExactly(contextPath + "/orders/1007");
    }

    @Test
    void allThatAPageLoadsComesFromTheJar() throws IOException {
        Visitor visitor = new Visitor(jar.url());

        List<Element> assets = visitor.page("/login").select("link, [src]");

        assertThat(assets).hasSize(3);
        for (Element asset : assets) {
            String url = asset.absUrl(asset.hasAttr("src") ? "src" : "href");
            assertThat(url).startsWith(jar.url() + "/");
            assertThat(visitor.get(url.substring(jar.url().length())).statusCode())
                    .as(url)
                    .isEqualTo(200);
        }
    }

    @Test
    void theJarIsNotInDevelopmentMode() throws IOException {
        Visitor visitor = new Visitor(jar.url());

        assertThat(visitor.get("/_pbars/reload.js").statusCode()).isEqualTo(404);
        assertThat(visitor.get("/_pbars/version").statusCode()).isEqualTo(404);
        assertThat(visitor.get("/help").body()).doesNotContain("_pbars");
    }
}
