package dev.pbars.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.tools.cli.Workspace.Result;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckCommandTest {
    private Workspace files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new Workspace(folder);
    }

    @Test
    void failsForWarningsOnlyWhenStrict() throws IOException {
        files.write("templates/a.html", "<p th:text=\"${name}\">x</p>");

        Result lenient = files.run("check ./templates");
        assertThat(lenient.exit()).isZero();
        assertThat(lenient.out()).startsWith("./templates/a.html:1:4: warning: ");
        assertThat(files.run("check ./templates --strict").exit()).isEqualTo(1);
    }

    @Test
    void checksEachTemplateAndNothingElse() throws IOException {
        files.write("application.properties", "pbars.view.excluded-view-names=old/*");
        files.write("templates/old/a.html", "{{#if}}");
        files.write("templates/logo.png", new byte[] {-119, 0, '{', '{'});
        files.write("templates/query.odd", "{{a | Nothing}}");
        files.write("templates/form.html", "{{#template pbars/input for='a.b'}}{{a | Money 2}}");

        Result result = files.run("check ./templates --pipe Money");

        assertThat(result.out())
                .contains("./templates/query.odd:1:7: error: unknown pipe")
                .doesNotContain("form.html");
        assertThat(result.err()).contains("in 2 templates");
    }

    @Test
    void reportsForPrograms() throws IOException {
        files.write("templates/a b.html", "\n😀{{a | ToUper}}");

        JsonNode found = JsonMapper.shared()
                .readTree(files.run("check ./templates --format json").out())
                .get(0);
        assertThat(found.get("file").asString()).isEqualTo("./templates/a b.html");
        assertThat(found.toString())
                .contains("\"line\":2,\"column\":8,\"endLine\":2,\"endColumn\":14,\"severity\":\"error\"")
                .endsWith("\"replacement\":\"ToUpper\",\"fixable\":false}");

        JsonNode result = JsonMapper.shared()
                .readTree(files.run("check ./templates --format sarif").out())
                .at("/runs/0/results/0");
        assertThat(result.get("ruleId").asString()).isEqualTo("unknown-pipe");
        assertThat(result.at("/locations/0/physicalLocation/artifactLocation/uri")
                        .asString())
                .startsWith("file:")
                .endsWith("templates/a%20b.html");
        assertThat(result.at("/locations/0/physicalLocation/region/startColumn").asInt())
                .isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "windows-1252,false"})
    void fixesWhatIsCertainAndKeepsEveryOtherByte(Charset charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "Grüße\r\n{{#if a}}\n{{a ?? %sx%s}}\r{{/%s}}\r\n{{a | ToUper}}";
        Path file = files.write("a.txt", text.formatted("“", "”", "each").getBytes(charset));

        Result result = files.run("check ./ --fix" + (marked ? "" : " --charset " + charset));

        assertThat(file).hasBinaryContent(text.formatted("\"", "\"", "if").getBytes(charset));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("1 error and 0 warnings");
    }

    @Test
    void fixesNothingOutsideWhatItWasGiven() throws IOException {
        Path layout = files.write("templates/_layout.html", "{{#if a}}{{@body}}{{/each}}");
        files.write("templates/pets/a.html", "Rex");

        assertThat(files.run("check ./templates/pets --fix").out()).startsWith("./templates/_layout.html:1:19: error");
        assertThat(layout).content().endsWith("{{/each}}");
    }

    @Test
    void findsDeclaredTypesInTheModulesBuildOrOnTheClasspath() throws IOException {
        Path source = files.write("Pet.java", "package shop; public record Pet(String name, Vet vet) {} class Vet {}");
        Path classes = files.folder().resolve("classes");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-d", "" + classes, "" + source);
        files.write("src/main/resources/templates/a.html", "{{#model shop.Pet}}{{nme}}");

        assertThat(files.run("check ./").out()).contains("[unknown-type]");
        assertThat(files.run("check ./ --classpath ./classes").out()).contains("Did you mean 'name'?");

        Path built = Files.move(
                classes, Files.createDirectory(files.folder().resolve("target")).resolve("classes"));
        assertThat(files.run("check ./").out()).contains("Did you mean 'name'?");

        Files.delete(built.resolve("shop/Vet.class"));
        Result incomplete = files.run("check ./");
        assertThat(incomplete.exit()).isEqualTo(2);
        assertThat(incomplete.err()).contains("shop/Vet", "--classpath");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./absent                   | There is no folder
            ./                         | There are no templates
            ./ --classpath ./absent    | which --classpath names
            ./ --format xml            | --format
            """)
    void refusesWrongUse(String arguments, String message) {
        Result result = files.run("check " + arguments);

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }
}
