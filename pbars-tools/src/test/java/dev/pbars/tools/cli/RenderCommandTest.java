package dev.pbars.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.tools.cli.Workspace.Result;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    private Workspace files;

    @BeforeEach
    void writeASite(@TempDir Path folder) throws IOException {
        files = new Workspace(folder);
        files.write("templates/_layout.html", "<main>{{@body}}</main>");
        files.write("templates/pets/one.html", "<a href=\"?q={{name}}\">{{name}}</a>");
        files.write("m.yml", "name: A&B\n'@request': {path: /pets}\nat: 2026-03-01T23:30:00Z\npet: {name: Rex}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                       | <main><a href="?q=A%26B">A&amp;B</a></main>
            --no-layout              | <a href="?q=A%26B">A&amp;B</a>
            --root ./templates/pets  | <a href="?q=A%26B">A&amp;B</a>
            """)
    void findsLayoutsFromTheRoot(String option, String expected) {
        assertThat(files.run("render ./templates/pets/one.html --data ./m.yml " + option))
                .isEqualTo(new Result(0, expected, ""));
    }

    @Test
    void standsInForARequest() throws IOException {
        files.write("messages_de.properties", "hi=Grüß dich, {0}");
        files.write(
                "templates/a.txt",
                "{{'hi' | Message [name]}} {{@request.path}} {{1.5}} {{('pet.name' | Field).value}}");

        assertThat(files.run("render ./templates/a.txt --data ./m.yml --locale de_DE"))
                .isEqualTo(new Result(0, "Grüß dich, A&B /pets 1,5 Rex", ""));
    }

    @Test
    void writesItsFileOnlyWhenTheRenderEnds() throws IOException {
        Path target = files.write("out/a.html", "before");

        Result failed = files.run("render ./templates/pets/one.html --out ./out/a.html");
        assertThat(failed.exit()).isEqualTo(1);
        assertThat(failed.err())
                .startsWith("./templates/pets/one.html:1:15: error: unknown name")
                .contains("--data");
        assertThat(target).hasContent("before");

        assertThat(files.run("render ./templates/pets/one.html --data ./m.yml --out ./out/a.html"))
                .isEqualTo(new Result(0, "", ""));
        assertThat(target).content().startsWith("<main>");
    }

    @Test
    void saysWhichPipesNeedTheApplication() throws IOException {
        files.write("a.txt", "{{'app.js' | Bundle}}");

        assertThat(files.run("render ./a.txt").err()).contains("Bundle works only in the running application");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./absent.html                       | There is no file ./absent.html
            ./templates                         | is a folder
            ./m.yml --data ./absent.yml         | There is no data file
            ./m.yml --root ./templates          | is not inside
            ./m.yml --out ./m.yml               | would overwrite
            ./m.yml --locale german!            | no language tag
            ./m.yml --time-zone Vienna          | no time zone
            """)
    void refusesWrongUse(String arguments, String message) {
        Result result = files.run("render " + arguments);

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message);
    }
}
