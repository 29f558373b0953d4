package dev.pbars.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.io.ByteArrayResource;

/** Runs the examples of the manual's pages about Spring. */
class DocsTest extends OnTheSite {
    private static final Path DOCS = Path.of("../docs");
    private static final List<String> PAGES = List.of(
            "spring",
            "views",
            "links",
            "security",
            "forms",
            "htmx",
            "page-routes",
            "thymeleaf",
            "development",
            "operations");
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```\\n(?:\\n```html output\\n(.*?)^```)?");
    private static final Pattern LAST_CELL = Pattern.compile("(?m)\\| `([^`]*\\{\\{[^`]*)` \\|$");

    @TestFactory
    Stream<DynamicTest> everyExampleWorks() {
        return PAGES.stream()
                .flatMap(page -> BLOCK.matcher(read(DOCS.resolve(page + ".md")))
                        .results()
                        .filter(block -> List.of("html", "java", "yaml").contains(block.group(1)))
                        .map(block -> DynamicTest.dynamicTest(
                                page + ": " + block.group(2).lines().findFirst().orElseThrow(), () -> {
                                    switch (block.group(1)) {
                                        case "html" -> assertRenders(block.group(2), block.group(3));
                                        case "java" -> assertIsQuotedFromTheSite(block.group(2));
                                        default -> assertStarts(block.group(2));
                                    }
                                })));
    }

    @TestFactory
    Stream<DynamicTest> everyCounterpartOfAThymeleafIdiomRenders() {
        sources.byName().put("footer.html", "");
        sources.byName().put("card.html", "{{title}}{{@body}}");
        return lastCellsRender(read(DOCS.resolve("thymeleaf.md")));
    }

    @TestFactory
    Stream<DynamicTest> everyTagForViewsOnTheCheatSheetRenders() {
        return lastCellsRender(read(DOCS.resolve("cheat-sheet.md")).split("## In a Spring view", 2)[1]);
    }

    private Stream<DynamicTest> lastCellsRender(String tables) {
        return LAST_CELL
                .matcher(tables)
                .results()
                .map(cell -> cell.group(1).replace("\\|", "|"))
                .map(source -> DynamicTest.dynamicTest(source, () -> assertRenders(source, null)));
    }

    @Test
    void theReadmesControllerGivesTheReadmesPage() {
        String readme = read(Path.of("../README.md"));
        UnaryOperator<String> block =
                info -> readme.split("```" + info + "\n", 2)[1].split("```", 2)[0];
        sources.byName().put("order.html", block.apply("pbars name=order.html"));

        assertThat(read(Path.of("src/test/java/dev/pbars/spring/site/OrderController.java")))
                .contains(block.apply("java"));
        assertThat(browser.get("/order").body()).isEqualTo(page(block.apply("text output")));
    }

    @Test
    void everyPropertyHasADescriptionAndIsInTheManual() throws IOException {
        String manual;
        try (Stream<Path> pages = Files.list(DOCS)) {
            manual = pages.filter(page -> page.toString().endsWith(".md"))
                    .map(DocsTest::read)
                    .collect(Collectors.joining());
        }
        assertThat(properties()).isNotEmpty().allSatisfy(property -> {
            assertThat(property.path("description").asText())
                    .as(property.toString())
                    .isNotBlank();
            assertThat(manual.contains("`" + property.get("name").asText()))
                    .as(property.toString())
                    .isTrue();
        });
    }

    private void assertRenders(String source, String output) {
        String rendered = show(source);
        if (output != null) {
            assertThat(rendered).isEqualTo(output);
        }
    }

    private static void assertIsQuotedFromTheSite(String code) {
        assertThat(read(Path.of("src/test/java/dev/pbars/spring/site/Examples.java")))
                .containsIgnoringWhitespaces(code);
    }

    private static void assertStarts(String yaml) throws IOException {
        var source = (EnumerablePropertySource<?>) new YamlPropertySourceLoader()
                .load("docs", new ByteArrayResource(yaml.getBytes(UTF_8)))
                .get(0);
        List<String> known = properties().stream()
                .map(property -> property.get("name").asText())
                .toList();
        assertThat(source.getPropertyNames())
                .filteredOn(name -> name.startsWith("pbars."))
                .allMatch(name -> known.stream().anyMatch(name::startsWith));
        new WebApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class))
                .withInitializer(
                        context -> context.getEnvironment().getPropertySources().addFirst(source))
                .run(context -> assertThat(context).hasSingleBean(PBarsViewResolver.class));
    }

    private static List<JsonNode> properties() throws IOException {
        List<JsonNode> properties = new ArrayList<>();
        new ObjectMapper()
                .readTree(read(Path.of("target/classes/META-INF/spring-configuration-metadata.json")))
                .get("properties")
                .forEach(properties::add);
        return properties;
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
