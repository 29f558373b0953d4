package dev.pbars.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of the built applications, in a JVM of its own. */
record JavaProcess(Process process, Path log) implements AutoCloseable {
    static final Path APPLICATIONS = Path.of(System.getProperty("applications"));

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    static JavaProcess start(Path workingDirectory, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(arguments);
        Path log = Files.createTempFile(APPLICATIONS, "run-", ".log");
        Process process = new ProcessBuilder(command)
                .directory(workingDirectory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return new JavaProcess(process, log);
    }

    /** Runs to the end, which must come with that status, and gives all that was printed. */
    static String run(int status, List<String> arguments) throws IOException {
        try (JavaProcess java = start(APPLICATIONS, arguments)) {
            await().atMost(PATIENCE).until(() -> !java.process.isAlive());
            assertThat(java.process.exitValue()).as(java.output()).isEqualTo(status);
            return java.output();
        }
    }

    /** Waits for the pattern to be printed, and gives its first group. */
    String awaitOutput(Pattern pattern) throws IOException {
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || pattern.matcher(output()).find());
        Matcher found = pattern.matcher(output());
        assertThat(found.find()).as(output()).isTrue();
        return found.group(1);
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8).replace(System.lineSeparator(), "\n");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
