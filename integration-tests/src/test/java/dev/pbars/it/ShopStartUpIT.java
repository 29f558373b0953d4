package dev.pbars.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShopStartUpIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Shop.class)
    void brokenTemplatesStopStartUpWithOneReport(Shop shop) throws IOException {
        Files.writeString(folder.resolve("a.html"), "{{name | Shuot}}");
        Files.writeString(folder.resolve("b.html"), "{{#model com.example.shop.Product}}{{prise}}");

        assertThat(JavaProcess.run(1, shop.command("--pbars.prefix=" + folder.toUri())))
                .contains(
                        "APPLICATION FAILED TO START",
                        "PBars found 2 problems",
                        "a.html:1:10: unknown pipe 'Shuot'. Did you mean 'Shout'?",
                        "Did you mean 'price'?")
                .doesNotContain("\tat ", "started on port");
    }

    @ParameterizedTest
    @EnumSource(names = {"BOOT_4", "BOOT_3_5"})
    void aBadPropertyStopsStartUpAndIsNamed(Shop shop) throws IOException {
        assertThat(JavaProcess.run(1, shop.command("--pbars.converters.date-format-string=YYYY")))
                .contains("APPLICATION FAILED TO START", "pbars.converters.date-format-string", "yyyy");
    }

    @ParameterizedTest
    @EnumSource(names = {"BOOT_4", "BOOT_3_5"})
    void aPutFormAndAMailsLinkNameThePropertyThatTheyLack(Shop shop) throws IOException {
        List<String> command = shop.command("--spring.mvc.hiddenmethod.filter.enabled=false", "--pbars.mail.base-url=");

        try (JavaProcess application = JavaProcess.start(folder, command)) {
            String url = Shop.urlOf(application);
            assertThat(Jsoup.connect(url + "/quote").get().select("[name=_method]"))
                    .isEmpty();
            assertThat(Jsoup.connect(url + "/welcome-mail")
                            .ignoreHttpErrors(true)
                            .ignoreContentType(true)
                            .execute()
                            .statusCode())
                    .isEqualTo(500);
            assertThat(application.output()).contains("spring.mvc.hiddenmethod.filter.enabled", "pbars.mail.base-url");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BOOT_4", "BOOT_3_5"})
    void developmentModeShowsEachSaveAndItsFaults(Shop shop) throws IOException {
        Path source = Files.createDirectories(folder.resolve("src/main/resources/templates"))
                .resolve("sale.html");
        Files.writeString(source, "<!DOCTYPE html><h1>First {{@dev}}</h1>");

        try (JavaProcess application = JavaProcess.start(folder, shop.command("--pbars.dev.enabled=true"))) {
            String url = Shop.urlOf(application) + "/sale";
            Document page = Jsoup.connect(url).get();
            assertThat(page.select("h1").text()).isEqualTo("First true");
            String script = page.expectFirst("script[src*=_pbars]").absUrl("src");
            assertThat(Jsoup.connect(script).execute().contentType()).startsWith("text/javascript");
            assertThat(page.expectFirst("script[src*=_pbars]").attr("nonce")).isNotBlank();

            Files.writeString(source, "<!DOCTYPE html><h1>Second</h1>");
            assertThat(Jsoup.connect(url).get().select("h1").text()).isEqualTo("Second");

            Files.writeString(source, "{{'Third' | Shuot}}");
            assertThat(Jsoup.connect(url).ignoreHttpErrors(true).get().text())
                    .contains("Did you mean Shout?", "'Third'");
        }
    }
}
