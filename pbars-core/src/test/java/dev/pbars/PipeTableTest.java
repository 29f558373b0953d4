package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual's tables of pipes to their descriptions. {@link DocsTest} runs the examples. */
class PipeTableTest {
    private static final Path PAGE = Path.of("../docs/pipes.md");

    private static String row(String name, Pipe pipe) {
        PipeDescription description = PipeDescription.of(pipe);
        assertThat(description.isOwn()).as("%s has @Described", name).isTrue();
        String usage = pipe.parameters().stream()
                .map(parameter -> " " + parameter.toString().replace(parameter.name(), shown(parameter)))
                .collect(Collectors.joining());
        return Stream.of(
                        "`" + name + "`" + usage,
                        description.summary(),
                        "`" + description.example() + "`",
                        description.prints().isEmpty() ? "" : "`" + description.prints() + "`")
                .map(cell -> cell.replace("|", "\\|").replace("\n", "⏎"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String shown(PipeParameter parameter) {
        return parameter.isFlag()
                ? "`" + parameter.name() + "`"
                : parameter.name() + (parameter.isPerItem() ? "†" : "");
    }

    @Test
    void theTablesAreWhatTheDescriptionsSay() throws IOException {
        StringBuilder tables = new StringBuilder();
        BuiltInPipes.families().forEach((title, pipes) -> {
            tables.append("\n## " + title + "\n\n| Pipe | Result | Example | Prints |\n|---|---|---|---|\n");
            pipes.forEach((name, pipe) -> tables.append(row(name, pipe)));
        });
        String page = Files.readString(PAGE);
        String opening = "-Ddocs.update -->\n";
        String expected = page.substring(0, page.indexOf(opening) + opening.length())
                + tables
                + page.substring(page.indexOf("\n<!-- End of the tables"));
        if (System.getProperty("docs.update") != null) {
            Files.writeString(PAGE, expected);
        }

        assertThat(PAGE).hasContent(expected);
    }
}
