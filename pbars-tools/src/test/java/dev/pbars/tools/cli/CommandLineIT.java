package dev.pbars.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.tools.cli.Workspace.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar as a process, in a locale that knows only ASCII. */
class CommandLineIT {
    private static final Path JAR = Path.of(System.getProperty("packagedJar"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(?<info>[^\n]+)\n(?<text>.*?)^```$");
    private static final Pattern TYPED = Pattern.compile("(?m)^pbars> (.*\n)");

    @TempDir
    Path streams;

    private Workspace files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new Workspace(folder);
    }

    private Result pbars(String arguments, String input) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-jar", JAR.toString()));
        command.addAll(List.of(arguments.split(" ")));
        Path out = streams.resolve("out");
        Path err = streams.resolve("err");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(files.folder().toFile())
                .redirectInput(
                        Files.writeString(streams.resolve("in"), input, UTF_8).toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        process.environment().put("LC_ALL", "C");
        // A JVM says on standard error that it has picked these up.
        process.environment().keySet().removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
        return new Result(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    @Test
    void eachExampleOfTheManualPrintsWhatItSays() throws Exception {
        List<Integer> exits = new ArrayList<>();
        Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/command-line.md")));
        while (block.find()) {
            String info = block.group("info");
            if (info.contains(" file=")) {
                files.write(info.substring(info.indexOf('=') + 1), block.group("text"));
            } else if (info.equals("console")) {
                String[] commandAndRest = block.group("text").split("\n", 2);
                StringBuilder input = new StringBuilder();
                TYPED.matcher(commandAndRest[1]).results().forEach(line -> input.append(line.group(1)));

                Result result = pbars(commandAndRest[0].substring("$ pbars ".length()), input.toString());

                assertThat(result.out() + result.err())
                        .isEqualToNormalizingNewlines(
                                TYPED.matcher(commandAndRest[1]).replaceAll(""));
                exits.add(result.exit());
            }
        }
        assertThat(exits).containsExactly(0, 1, 0);
    }

    @Test
    void rendersMarkdownAndPluralsWithDataFromStandardInput() throws Exception {
        files.write("a.md", "---\ntags: [x, y]\n---\n# {{name}}: {{tags | Count | Plural one=tag other=tags}}");

        assertThat(pbars("render a.md --data -", "\uFEFF{\"name\": \"Zoë\"}\r\n"))
                .satisfies(result -> assertThat(result.out()).contains("<h1>Zoë: ", "tags</h1>"))
                .extracting(Result::exit, Result::err)
                .containsExactly(0, "");
    }

    @Test
    void writesSarifWithPathsFromTheWorkingFolder() throws Exception {
        files.write("src/main/resources/templates/a.html", "{{#if a}}");

        Result result = pbars("check . --format sarif", "");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("\"uri\" : \"src/main/resources/templates/a.html\"");
    }

    @Test
    void thePipedReplGoesOnAfterAnError() throws Exception {
        Result result = pbars("repl", "\uFEFF#let a = 'é'\r\n1 +\r\na | ToUpper");

        assertThat(result.out().lines()).containsExactly("É");
        assertThat(result.err()).startsWith("input:2:4: ");
        assertThat(result.exit()).isEqualTo(1);
    }

    @Test
    void hasHelpAndExitsWithTwoForWrongUse() throws Exception {
        Result help = pbars("check --help", "");

        assertThat(help.exit()).isZero();
        assertThat(help.out()).contains("Usage: pbars check", "--fix");
        assertThat(pbars("render", "").exit()).isEqualTo(2);
    }
}
