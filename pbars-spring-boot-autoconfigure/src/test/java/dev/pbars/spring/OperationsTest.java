package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.internal.operations.PBarsOperationsAutoConfiguration;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** Development mode is off, and Boot is set to tell visitors all that it knows of an error. */
@ExtendWith(OutputCaptureExtension.class)
class OperationsTest {
    private static final String SECRET = "SECRET";

    @TempDir
    static Path root;

    private static Project project;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        project = new Project(root).save("hello.html", "The source");
        Map.of(
                        "_layout.html", Project.LAYOUT,
                        "hello.html", "Hello {{#fragment part}}Ada{{/fragment}}",
                        "counted.html",
                                "{{#fragment part}}{{#if @request.params.fail}}{{'no' | Throw}}{{/if}}{{/fragment}}",
                        "render.html", "<!-- SECRET -->{{SECRET}}",
                        "load.html", "<!-- SECRET -->{{a | SECRET}}")
                .forEach((name, source) -> Project.write(project.built("templates/" + name), source));
        project.start(
                "pbars.check=off",
                "logging.level.org.apache.catalina.core.ContainerBase=error",
                "management.endpoints.web.exposure.include=pbars",
                "spring.web.error.include-message=always",
                "spring.web.error.include-stacktrace=always");
        browser = project.browser();
    }

    @AfterAll
    static void stop() {
        project.close();
    }

    @Test
    void thereIsNoScriptNoRouteAndNoWatcher() {
        assertThat(browser.get("/view/hello").body()).isEqualTo("<!DOCTYPE html><html><body>Hello Ada</body></html>");
        assertThat(browser.get("/_pbars/reload.js").statusCode()).isEqualTo(403);
        assertThat(browser.get("/_pbars/version").statusCode()).isEqualTo(403);
        await().until(() -> !Project.isWatched());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/view/render", "/view/load", "/mail?name=render.html"})
    void aFailuresSourceIsInTheLogAndInNoResponse(String path, CapturedOutput output) {
        for (String accepted : List.of("text/html", "application/json, */*;q=0.1")) {
            HttpResponse<String> response =
                    project.browser().with("Accept", accepted).get(path);
            assertThat(response.statusCode()).isEqualTo(500);
            assertThat(response.body())
                    .contains(".html:1:", "TemplateException")
                    .doesNotContain(SECRET);
        }
        assertThat(output.getAll()).contains("<!-- SECRET -->");
    }

    @Test
    void thatHoldsWhenTheErrorPageItselfFails() throws IOException {
        Project.write(project.built("templates/error.html"), "{{SECRET}}");
        project.bean(PBarsCompiler.class).invalidateAll();
        try {
            HttpResponse<String> response = browser.get("/view/render");
            assertThat(response.statusCode()).isEqualTo(500);
            assertThat(response.body()).doesNotContain(SECRET);
        } finally {
            Files.delete(project.built("templates/error.html"));
            project.bean(PBarsCompiler.class).invalidateAll();
        }
    }

    @Test
    void eachViewIsTimedByTemplateAndOutcome() {
        List.of("counted", "counted.html", "counted::part", "counted?fail=1", "counted::invented", "invented")
                .forEach(view -> browser.get("/view/" + view));

        MeterRegistry meters = project.bean(MeterRegistry.class);
        await().untilAsserted(() -> {
            assertThat(meters.get("pbars.render")
                            .tags("template", "counted.html", "outcome", "SUCCESS")
                            .timer()
                            .count())
                    .isEqualTo(3);
            assertThat(meters.get("pbars.render").tags("template", "counted.html", "outcome", "ERROR").timers().stream()
                            .mapToLong(Timer::count)
                            .sum())
                    .isEqualTo(2);
        });
        assertThat(meters.get("pbars.render").timers())
                .noneMatch(timer -> timer.getId().getTag("template").contains("invented"));
    }

    @Test
    void aRegistryThatHasEveryNameCannotMakeTheTagGrowWithoutBound() {
        MeterRegistry meters = new SimpleMeterRegistry();
        ObservationRegistry observations = ObservationRegistry.create();
        observations
                .observationConfig()
                .observationHandler(
                        DefaultMeterObservationHandler.builder(meters).build());
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        PBarsAutoConfiguration.class,
                        PBarsWebMvcAutoConfiguration.class,
                        PBarsOperationsAutoConfiguration.class))
                .withBean(ObservationRegistry.class, () -> observations)
                .withBean(TemplateRegistry.class, () -> Optional::of)
                .run(context -> {
                    for (int i = 0; i < 1100; i++) {
                        context.getBean(PBarsViewResolver.class)
                                .resolveViewName(i + ".txt", Locale.US)
                                .render(Map.of(), new MockHttpServletRequest(), new MockHttpServletResponse());
                    }
                    assertThat(meters.get("pbars.render").timers()).hasSize(1001);
                    assertThat(meters.get("pbars.render")
                                    .tag("template", "OTHER")
                                    .timer()
                                    .count())
                            .isEqualTo(100);
                    assertThat(context).as("an endpoint that is not exposed").doesNotHaveBean("pbarsEndpoint");
                });
    }

    @Test
    void theEndpointListsWhatTheCompilerHasAndDeleteEmptiesTheCache() throws IOException {
        browser.get("/view/hello");
        JsonNode contents =
                new ObjectMapper().readTree(browser.get("/actuator/pbars").body());
        assertThat(contents.get("templates").toString()).contains("{\"name\":\"hello.html\",\"cached\":true}");
        assertThat(contents.at("/pipes/PadLeft").asText()).isEqualTo("PadLeft width [fill] [truncate]");
        assertThat(contents.at("/pipes/Greet").asText()).isEqualTo("Greet");
        assertThat(contents.at("/converters/java.util.UUID").asText()).isEqualTo("GuidConverter");
        assertThat(contents.toString()).doesNotContain(SECRET);

        assertThat(browser.send("DELETE", "/actuator/pbars", "", HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(204);
        assertThat(browser.get("/actuator/pbars").body()).contains("hello.html").doesNotContain("\"cached\":true");
    }
}
