package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.site.Site;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Tests that share one running {@link Site}, under the context path {@code /shop}. */
@SpringBootTest(
        classes = Site.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "spring.config.import=classpath:site.yml")
@ExtendWith(OutputCaptureExtension.class)
abstract class OnTheSite {
    private static final AtomicInteger TEMPLATES = new AtomicInteger();

    @Value("${local.server.port}")
    int port;

    @Autowired
    PBarsCompiler compiler;

    @Autowired
    Site.Sources sources;

    @Autowired
    Site.LastFailure lastFailure;

    Browser browser;
    private CapturedOutput output;

    @BeforeEach
    void openBrowser(CapturedOutput captured) {
        browser = new Browser(port, "/shop");
        output = captured;
    }

    /** Adds a template that gets no layout, and gives its name. */
    String template(String extension, String source) {
        String name = "_" + TEMPLATES.incrementAndGet() + extension;
        sources.byName().put(name, source);
        return name;
    }

    /** The query that has the site show this template. */
    String showing(String source) {
        return "?view=" + template(".html", source);
    }

    String show(String source) {
        var response = browser.get("/view" + showing(source));
        assertThat(response.statusCode()).as(source).isEqualTo(200);
        return response.body();
    }

    /** The message of a template that fails as a view. */
    String failure(String source) {
        return failureOfView(template(".html", source));
    }

    String failureOfView(String name) {
        lastFailure.message = "";
        assertThat(browser.get("/view?view=" + name).statusCode()).as(name).isEqualTo(500);
        return lastFailure.message;
    }

    String logOf(Runnable action) {
        int before = output.getAll().length();
        action.run();
        return output.getAll().substring(before);
    }

    static String page(String body) {
        return "<!DOCTYPE html><html><body><main>" + body + "</main></body></html>";
    }
}
