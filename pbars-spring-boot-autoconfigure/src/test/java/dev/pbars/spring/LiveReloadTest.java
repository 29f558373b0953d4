package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class LiveReloadTest {
    private static final String DEV = "pbars.dev.enabled=true";

    /** Less than the time for which the server holds a page's request, so that a page stuck behind others fails. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @TempDir
    static Path root;

    private static Project project;
    private static ChromeDriver chromium;
    private String firstHeading;

    @BeforeAll
    static void start() throws IOException {
        chromium = Chromium.start(root.resolve("profile"));
        chromium.manage().timeouts().pageLoadTimeout(PATIENCE);
        project = new Project(root)
                .save("long.html", "{{#each 1 | To 200}}<p>{{this}}</p>{{/each}}")
                .start(DEV);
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

    @BeforeEach
    void open() {
        // The last test's page would refresh itself under this one's feet.
        chromium.get("about:blank");
        // A heading that is new each time shows when the server has seen this save.
        firstHeading = "First " + System.nanoTime();
        saveLayout(firstHeading);
        chromium.get(project.url("/view/long"));
        awaitHeading(firstHeading);
    }

    @Test
    void anOpenPageFollowsItsLayoutThroughAMistakeAndKeepsItsScrollPosition() {
        chromium.executeScript("scrollTo(0, 1500)");
        List<Long> millis = new ArrayList<>();
        for (int edit = 1; edit <= 5; edit++) {
            long saved = System.currentTimeMillis();
            saveLayout("Edit " + edit);
            awaitHeading("Edit " + edit);
            millis.add(number(
                            "performance.timeOrigin + performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd")
                    - saved);
            awaitValue("String(scrollY)", "1500");
        }
        System.out.println("Milliseconds from save to refreshed page: " + millis);

        saveLayout("{{'a' | ToUper}}");
        awaitHeading("unknown pipe ToUper");
        saveLayout("{{'a' | Trimm}}");
        awaitHeading("unknown pipe Trimm");
        assertThat(number("scrollY")).isZero();

        saveLayout("Mended");
        awaitHeading("Mended");
        awaitValue("String(scrollY)", "1500");
    }

    @Test
    void aStyleSheetRefreshesThePage() {
        for (int size : List.of(11, 22)) {
            Project.write(project.source("static/css/theme.css"), "h1 { font-size: " + size + "px }");
            awaitValue("getComputedStyle(document.querySelector('h1')).fontSize", size + "px");
        }
    }

    @Test
    void aPageAppearsOnceItsTemplateIsWritten() {
        chromium.get(project.url("/view/unwritten"));
        project.save("unwritten.html", "");
        awaitHeading(firstHeading);
    }

    @Test
    void moreWindowsThanTheBrowserHasConnectionsAllLoadAndRefresh() {
        String first = chromium.getWindowHandle();
        for (int i = 0; i < 7; i++) {
            chromium.switchTo()
                    .newWindow(i == 0 ? WindowType.TAB : WindowType.WINDOW)
                    .get(project.url("/view/long"));
        }
        saveLayout("Everywhere");
        for (String window : chromium.getWindowHandles()) {
            chromium.switchTo().window(window);
            awaitHeading("Everywhere");
            if (!window.equals(first)) {
                chromium.close();
            }
        }
        chromium.switchTo().window(first);
    }

    @Test
    void aFormIsNeverPostedAgain() {
        chromium.get("about:blank");
        project.save(
                        "form.html",
                        "<form method=\"post\" action=\"sent\"><button>Send</button></form><h2>{{@request.method}}</h2>")
                .save("sent.html", "<h2>{{@request.method}}</h2>");
        saveLayout("With the form");
        chromium.get(project.url("/view/form"));
        awaitHeading("With the form");
        chromium.findElement(By.tagName("button")).click();
        awaitValue("document.querySelector('h2').textContent", "POST");

        saveLayout("After");
        awaitHeading("After");
        assertThat(chromium.getCurrentUrl()).endsWith("/view/form");
    }

    @Test
    void anOpenPageDoesNotHoldUpShutdownAndRefreshesAfterARestart(CapturedOutput output) throws IOException {
        project.close();
        project.start(
                DEV,
                "server.shutdown=graceful",
                "spring.lifecycle.timeout-per-shutdown-phase=10s",
                "logging.level.org.springframework.boot.tomcat=info");
        saveLayout("Second");
        awaitHeading("Second");
        await().until(() -> Project.pagesWaiting() > 0);

        int before = output.getAll().length();
        project.close();
        assertThat(output.getAll().substring(before)).contains("Graceful shutdown complete");
        await().until(() -> !Project.isWatched());

        saveLayout("Third");
        project.start(DEV);
        awaitHeading("Third");
    }

    private static void saveLayout(String heading) {
        project.save(
                "_layout.html",
                "<!DOCTYPE html><html><link rel=\"stylesheet\" href=\"/shop/css/theme.css\"><body><h1>" + heading
                        + "</h1>{{@body}}</body></html>");
    }

    private static void awaitHeading(String text) {
        awaitValue("document.querySelector('h1').textContent", text);
    }

    private static void awaitValue(String expression, String expected) {
        await().atMost(PATIENCE)
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> assertThat(
                                chromium.executeScript("return document.readyState === 'complete' && " + expression))
                        .isEqualTo(expected));
    }

    private static long number(String expression) {
        return ((Number) chromium.executeScript("return " + expression)).longValue();
    }
}
