package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pbars.internal.access.Hooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs the examples of the manual. */
class DocsTest {
    private static final Path DOCS = Path.of("../docs");
    private static final Pattern EXAMPLE = Pattern.compile(
            "^```(?<info>[^\n]+)\n(?<text>.*?)^```$|^\\|[^\n]* \\| `(?<tag>[^`\n]*\\{\\{[^`\n]*)` \\| `(?<prints>[^`\n]*)` \\|$",
            Pattern.MULTILINE | Pattern.DOTALL);
    private static final List<String> PAGES_WITH_PLAIN_JAVA =
            List.of("extending.md", "without-spring.md", "limits.md", "checks.md");
    private static final List<String> PAGES_WITH_EXAMPLE_TABLES = List.of("cheat-sheet.md", "language.md", "pipes.md");

    @TestFactory
    Stream<DynamicTest> eachExamplePrintsWhatItsPageSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> pages = Stream.concat(Files.list(DOCS).sorted(), Stream.of(Path.of("../README.md")))) {
            for (Path page : pages.filter(file -> file.toString().endsWith(".md") && Files.exists(file))
                    .toList()) {
                addExamples(page.getFileName().toString(), Files.readString(page), tests);
            }
        }
        assertThat(tests).hasSizeGreaterThan(80);
        return tests.stream();
    }

    private static void addExamples(String page, String text, List<DynamicTest> tests) {
        Map<String, String> files = new HashMap<>();
        Object model = Map.of();
        Matcher example = EXAMPLE.matcher(text);
        String template = null;
        String name = null;
        while (example.find()) {
            String info = Objects.requireNonNullElse(example.group("info"), "");
            String body = example.group("text");
            String title =
                    page + ":" + (text.substring(0, example.start()).lines().count() + 1);
            Object data = model;
            if (example.group("tag") != null && PAGES_WITH_EXAMPLE_TABLES.contains(page)) {
                String tag = example.group("tag").replace("\\|", "|");
                String prints = example.group("prints").replace("⏎", "\n");
                tests.add(dynamicTest(
                        title, () -> assertThat(Compilers.render(tag, data)).isEqualTo(prints)));
            } else if (info.equals("json model")) {
                model = JsonModels.parse(body);
            } else if (info.startsWith("pbars file=")) {
                files.put(info.substring("pbars file=".length()), body);
            } else if (info.startsWith("pbars")) {
                assertThat(template)
                        .as("%s follows an example that shows no result", title)
                        .isNull();
                template = body;
                name = info.contains("name=") ? info.substring(info.indexOf('=') + 1) : null;
            } else if (info.startsWith("text ") && template != null) {
                Example run = new Example(name, template, Map.copyOf(files), data);
                tests.add(dynamicTest(title, () -> run.shows(info, body)));
                template = null;
            } else if (info.equals("java") && PAGES_WITH_PLAIN_JAVA.contains(page)) {
                tests.add(dynamicTest(
                        title,
                        () -> assertThat(Files.readString(Path.of("src/test/java/dev/pbars/DocsJavaTest.java"))
                                        .replaceAll("\\s", ""))
                                .contains(body.replaceAll("\\s", ""))));
            }
        }
        assertThat(template).as("the last example of %s shows no result", page).isNull();
    }

    private record Example(String name, String template, Map<String, String> files, Object model) {
        void shows(String kind, String expected) {
            Map<String, String> all = new HashMap<>(files);
            all.put(Objects.requireNonNullElse(name, "unused"), template);
            PBarsCompiler compiler = Compilers.of(Compilers.site().templateRegistry(TemplateRegistry.of(all)));
            Supplier<String> output =
                    () -> (name == null ? compiler.compile(template) : compiler.load(name)).render(model);
            switch (kind) {
                case "text output" -> assertThat(output.get()).isEqualTo(expected);
                case "text error" -> assertThat(Compilers.failure(output::get)).hasMessage(expected.stripTrailing());
                case "text warning" ->
                    assertThat(compiler.diagnose(name)).singleElement().satisfies(found -> {
                        assertThat(found.severity()).isEqualTo(Diagnostic.Severity.WARNING);
                        assertThat(found.message()).startsWith(expected.strip());
                    });
                default ->
                    assertThat(compiler.check(name)).singleElement().asString().startsWith(expected.strip());
            }
        }
    }

    @Test
    void everyBuiltInPipeHasARowInTheManual() throws IOException {
        String firstCells = Files.readAllLines(DOCS.resolve("pipes.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.substring(0, line.indexOf(" | ")))
                .collect(Collectors.joining());
        assertThat(Hooks.of(new PBarsCompiler()).pipes().keySet())
                .hasSizeGreaterThan(70)
                .allSatisfy(pipe -> assertThat(firstCells).contains("`" + pipe + "`"));
    }
}
