package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each file in {@code fixtures/} is one test. Its parts begin with a line {@code --- name}: the template
 * {@code page.html}, any others that it uses, {@code data}, and the whole {@code error}.
 */
class FixtureTest {
    @TestFactory
    Stream<DynamicTest> eachMistakeExplainsItself() throws IOException {
        return Files.list(Path.of("src/test/resources/fixtures"))
                .sorted()
                .map(file -> dynamicTest(file.getFileName().toString(), () -> run(file)));
    }

    private static void run(Path file) throws IOException {
        Map<String, String> parts = new HashMap<>();
        for (String part : Files.readString(file).substring("--- ".length()).split("\n--- ")) {
            String[] nameAndText = part.split("\n", 2);
            parts.put(nameAndText[0], nameAndText[1]);
        }
        String expected = parts.remove("error").stripTrailing();
        Object model = JsonModels.parse(Objects.requireNonNullElse(parts.remove("data"), "{}"));
        PBarsCompiler compiler = Compilers.of(Compilers.site().templateRegistry(TemplateRegistry.of(parts)));

        TemplateException failure =
                Compilers.failure(() -> compiler.load("page.html").render(model));

        assertThat(failure.getMessage()).isEqualTo(expected);
        assertThat(expected).startsWith(failure.templateName() + ":" + failure.line() + ":" + failure.column() + ": ");
    }
}
