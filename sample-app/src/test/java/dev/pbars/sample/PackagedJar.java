package dev.pbars.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged application in a process of its own, on a port that it picks. */
record PackagedJar(Process process, Path log, String contextPath) {
    private static final Pattern STARTED = Pattern.compile("started on port (\\d+)");

    static PackagedJar start(String contextPath, Path log) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        System.getProperty("packagedJar"),
                        "--server.port=0",
                        "--server.servlet.context-path=" + contextPath)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return new PackagedJar(process, log, contextPath);
    }

    /** Waits until it serves. */
    String url() throws IOException {
        await().atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .until(() -> !process.isAlive() || STARTED.matcher(output()).find());
        Matcher started = STARTED.matcher(output());
        assertThat(started.find()).withFailMessage(output()).isTrue();
        return "http://127.0.0.1:" + started.group(1) + contextPath;
    }

    private String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    void stop() throws InterruptedException {
        process.destroyForcibly().waitFor(1, TimeUnit.MINUTES);
    }
}
