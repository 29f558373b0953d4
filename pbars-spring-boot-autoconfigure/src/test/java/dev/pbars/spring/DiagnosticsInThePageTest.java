package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** The application's content security policy allows no inline script or style. */
class DiagnosticsInThePageTest {
    private static final String PANEL = "pbars-warnings";

    @TempDir
    static Path root;

    private static Project project;
    private static ChromeDriver chromium;

    @BeforeAll
    static void start() throws IOException {
        chromium = Chromium.start(root.resolve("profile"));
        project = new Project(root)
                .save(
                        "_layout.html",
                        "<!DOCTYPE html><link rel=stylesheet href=/shop/css/rude.css><body>{{@body}}</body>")
                .save("owners.html", "<h1>Owners</h1>\n{{#each owners}}{{#template _row}}{{/each}}")
                .save("_row.html", "<p>{{nick | Default city}} <img alt=é></p>")
                .save("let.html", "{{#let id = 1}}{{x | Default id}}")
                .save("quoting.html", "{{a | Trimm}} Did you mean 'Other'?\n  called from nowhere.html:1:1")
                .save("endless.html", "{{#template endless}}");
        Project.write(project.source("static/css/rude.css"), """
                html { font-size: 40px; transform: translateX(0) }
                html > :not(body), aside, section, pre, button { display: none !important; opacity: 0 !important }
                * { letter-spacing: 3px !important; color: green !important }
                """);
        project.start("pbars.dev.enabled=true");
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            chromium.quit();
        }
        if (project != null) {
            project.close();
        }
    }

    @Test
    void aWarningOfARenderShowsAsTextBesideThePageUntilItIsMended() {
        chromium.get(project.url("/view/owners"));
        WebElement panel = shadow().findElement(By.cssSelector("aside"));
        assertThat(panel.getText()).contains("1 warning", "_row.html:1:21", "bare-word", "<img alt=é>");
        assertThat(shadow().findElements(By.cssSelector("img"))).isEmpty();
        assertThat(List.of("position", "font-size", "letter-spacing"))
                .map(panel::getCssValue)
                .containsExactly("fixed", "13px", "normal");
        assertThat(chromium.findElement(By.tagName("body")).getText()).isEqualTo("Owners\ncity");

        chromium.navigate().refresh();
        shadow().findElement(By.cssSelector("button")).click();
        assertThat(chromium.findElements(By.tagName(PANEL))).isEmpty();

        chromium.navigate().refresh();
        assertThat(chromium.findElements(By.tagName(PANEL))).hasSize(1);
        project.save("_row.html", "<p>{{nick ?? city}}</p>");
        await().atMost(Duration.ofSeconds(20))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() -> Boolean.TRUE.equals(chromium.executeScript(
                        "return document.readyState === 'complete' && document.body.innerText.includes('London')")));
        assertThat(chromium.findElements(By.tagName(PANEL))).isEmpty();
    }

    @Test
    void aWarningThatTheCheckAtStartUpHasLoggedShowsToo() {
        chromium.get(project.url("/view/let"));
        assertThat(shadow().findElement(By.cssSelector("section")).getText()).contains("let.html:1:30");
    }

    @Test
    void theErrorPageTakesNoTextOfATemplateForPartOfTheMessage() {
        Document page = page("quoting");
        assertThat(page.select(".suggestion code").text()).isEqualTo("Trim");
        assertThat(page.select("#callers")).isEmpty();
    }

    @Test
    void theErrorPageListsTenCallersAndCountsTheRest() {
        Document page = page("endless");
        assertThat(page.select("#callers .card")).hasSize(10);
        assertThat(page.select("#callers h2").last().text()).matches("and \\d+ more calls");
    }

    private static Document page(String view) {
        return Jsoup.parse(project.browser().get("/view/" + view).body());
    }

    private static SearchContext shadow() {
        return chromium.findElement(By.tagName(PANEL)).getShadowRoot();
    }
}
