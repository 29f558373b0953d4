package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pbars.spring.workshop.Workshop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.StringUtils;

/** Devtools do nothing under JUnit, so this runs a JVM of its own, in the root of a project with modules. */
class DevtoolsTest {
    private static final Pattern STARTED = Pattern.compile("started on port (\\d+)");
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    Path root;

    @Test
    void devtoolsTurnDevelopmentModeOnAndARestartFreesTheOldClasses() throws Exception {
        Project project = new Project(root)
                .save("_layout.html", Project.LAYOUT)
                .save(
                        "letter.html",
                        "{{@dev}} {{#each owners}}{{this | Greet}} of {{city}}<script>{{this.city}}</script>{{/each}}")
                .save("broken.html", "{{owners.0.balance}}");
        String classes = Workshop.class.getPackageName().replace('.', '/');
        FileSystemUtils.copyRecursively(
                Path.of("target/test-classes", classes), Files.createDirectories(project.built(classes)));
        // An application has PBars in jars, which stay loaded.
        Project.write(
                project.built("META-INF/spring-devtools.properties"), "restart.exclude.pbars=/pbars-[^/]+/target/");

        Process application = run(project);
        try {
            for (int start = 1; start < 3; start++) {
                Browser browser = awaitStart(start, application);
                assertThat(browser.get("/view/letter").body()).contains("true Dear Ada of London", "/_pbars/reload.js");
                assertThat(browser.get("/view/broken").body()).contains("ledger");
                Project.write(project.built("restart.properties"), "a".repeat(start));
            }
            Browser browser = awaitStart(3, application);
            // The first start's loader says nothing about PBars: it stays in an application without PBars too.
            await().atMost(PATIENCE)
                    .pollInterval(Duration.ofSeconds(1))
                    .untilAsserted(
                            () -> assertThat(browser.get("/loaders").body()).endsWith("freed, held]"));
        } finally {
            application.destroyForcibly().waitFor();
        }
    }

    private Process run(Project project) throws IOException {
        String classPath = Stream.concat(
                        Stream.of(project.built("").toString()),
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(
                                        entry -> !Path.of(entry)
                                                .getFileName()
                                                .toString()
                                                .matches(
                                                        ".*(test|thymeleaf|mustache|actuator|micrometer-(core|metrics)|jdbc|valid).*")))
                .collect(Collectors.joining(File.pathSeparator));
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        Workshop.class.getName(),
                        "--server.port=0",
                        "--server.address=localhost",
                        "--spring.devtools.livereload.enabled=false",
                        "--spring.devtools.restart.poll-interval=200ms",
                        "--spring.devtools.restart.quiet-period=100ms")
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(root.resolve("log").toFile())
                .start();
    }

    private Browser awaitStart(int count, Process application) throws IOException {
        await().atMost(PATIENCE)
                .until(() ->
                        !application.isAlive() || StringUtils.countOccurrencesOf(log(), "Started Workshop") == count);
        assertThat(application.isAlive()).as(log()).isTrue();
        return new Browser(
                Integer.parseInt(
                        STARTED.matcher(log()).results().toList().get(count - 1).group(1)),
                "");
    }

    private String log() throws IOException {
        return Files.readString(root.resolve("log"));
    }
}
