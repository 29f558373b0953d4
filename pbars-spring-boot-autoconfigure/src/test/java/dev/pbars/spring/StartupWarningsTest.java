package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.internal.check.PBarsCheckAutoConfiguration;
import dev.pbars.spring.internal.dev.PBarsDevAutoConfiguration;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class StartupWarningsTest {
    private static final String WARNED = "{{#let id = 1}}{{x | Default id}}";

    @TempDir
    Path folder;

    private ApplicationContextRunner runner;

    /** Another test's application may have left the root logger at WARN. */
    @BeforeEach
    void logAtInfo() {
        LoggingSystem.get(getClass().getClassLoader()).setLogLevel("dev.pbars.warnings", LogLevel.INFO);
    }

    @BeforeEach
    void saveATemplateWithAWarning() {
        save("a.html", WARNED);
        save("b.html", "{{#template a}}");
        runner = new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        PBarsAutoConfiguration.class,
                        PBarsCheckAutoConfiguration.class,
                        PBarsDevAutoConfiguration.class))
                .withPropertyValues("pbars.prefix=" + folder.toUri());
    }

    @Test
    void aWarningIsLoggedOnceAndStopsNothing(CapturedOutput output) {
        runner.run(context -> assertThat(
                        context.getBean(PBarsCompiler.class).load("b.html").render(null))
                .isEqualTo("id"));
        assertThat(output.getAll())
                .contains("dev.pbars.warnings", "PBars found 1 warning in", "pbars-ignore bare-word")
                .containsOnlyOnce("a.html:1:30: ");
    }

    @Test
    void warningsAreReportedApartFromTheErrorsThatStopStartUp(CapturedOutput output) {
        save("c.html", "{{a | Trimm}}");
        runner.run(context -> assertThat(context)
                .getFailure()
                .hasMessageContainingAll("1 problem", "c.html:1:7")
                .hasMessageNotContaining("a.html"));
        assertThat(output.getAll()).containsSubsequence("1 warning", "a.html:1:30: ");
    }

    @Test
    void strictMakesAWarningStopStartUp() {
        runner.withPropertyValues("pbars.compiler.strict=true")
                .run(context ->
                        assertThat(context).getFailure().hasMessageContainingAll("1 problem", "a.html:1:30", "strict"));
    }

    @Test
    void withTheCheckOffNothingIsLogged(CapturedOutput output) {
        runner.withPropertyValues("pbars.check=off", "pbars.compiler.strict=true")
                .run(context -> assertThat(context).hasNotFailed());
        assertThat(output.getAll()).doesNotContain("a.html");
    }

    @Test
    void inDevelopmentModeEachSaveIsCheckedForWarnings(CapturedOutput output) {
        runner.withPropertyValues("pbars.dev.enabled=true").run(context -> {
            save("a.html", "\n" + WARNED);
            await().until(() -> output.getAll().contains("a.html:2:30: "));
            save("a.html", "mended");
            await().until(() -> output.getAll().contains("no warnings now"));
        });
    }

    private void save(String name, String source) {
        Project.write(folder.resolve(name), source);
    }
}
