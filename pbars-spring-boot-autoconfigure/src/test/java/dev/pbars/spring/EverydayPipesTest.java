package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.PBarsCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** What the starter adds to the clock, to included files and to plurals. ICU4J is not on this module's class path. */
@ExtendWith(OutputCaptureExtension.class)
class EverydayPipesTest {
    @Test
    void theClockBeanSetsTheTime() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(PBarsAutoConfiguration.class))
                .withBean(Clock.class, () -> Clock.fixed(Instant.ofEpochSecond(42), ZoneOffset.UTC))
                .run(context -> assertThat(context.getBean(PBarsCompiler.class)
                                .compile("{{@now.epochSecond}}")
                                .render(Map.of()))
                        .isEqualTo("42"));
    }

    @Test
    void aSavedFileIsIncludedAtOnceAndNoVisitorsLanguageBreaksAPage(@TempDir Path root, CapturedOutput output)
            throws IOException {
        try (Project project = new Project(root)) {
            project.save("a/page.html", "{{'note.txt' | IncludeFile}} {{0 | Plural day days}}")
                    .save("note.txt", "far")
                    .start("pbars.dev.enabled=true", "spring.web.locale=fr", "spring.web.locale-resolver=fixed");
            assertThat(project.browser().get("/view/a/page").body()).startsWith("far days");
            assertThat(output).contains("Plural needs com.ibm.icu:icu4j");

            project.save("a/note.txt", "near");
            assertThat(project.browser().get("/view/a/page").body()).startsWith("near days");
        }
    }
}
