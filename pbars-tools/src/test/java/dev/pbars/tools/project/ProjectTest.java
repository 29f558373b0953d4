package dev.pbars.tools.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.Diagnostic;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeDescription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;

class ProjectTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Project.Builder project() {
        return Project.at(folder.resolve("templates"));
    }

    @Test
    void knowsEachOfTheStartersPipes() throws ClassNotFoundException {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Described.class));
        var found = scanner.findCandidateComponents("dev.pbars.spring");

        assertThat(found).isNotEmpty();
        for (var pipe : found) {
            assertThat(OfflinePipes.of(folder, Settings.defaults()).values())
                    .extracting(PipeDescription::of)
                    .contains(PipeDescription.of(
                            Class.forName(pipe.getBeanClassName()).getAnnotation(Described.class)));
        }
    }

    @Test
    void readsPropertiesAndMessagesBesideTheTemplates() throws IOException {
        write("application.yml", """
                server.servlet.context-path: /shop
                pbars.variables.site: Tools
                ---
                spring.config.activate.on-profile: other
                pbars.variables.site: Other
                """);
        write("messages.properties", "hi=Hello, {0}");
        write("messages_de.properties", "hi=Grüß dich, {0}");
        write("templates/a.html", "{{@site}} {{'/a/{id}' | Url id=7}} {{'hi' | Message Ada}} {{'a.css' | Asset}}");

        try (Project project = project().open()) {
            assertThat(project.compiler()
                            .load("a.html")
                            .withLocale(Locale.GERMANY)
                            .render(null))
                    .isEqualTo("Tools /shop/a/7 Grüß dich, Ada /shop/a.css");
        }
    }

    @Test
    void namesAWrongProperty() throws IOException {
        write("application.properties", "pbars.compiler.tab-size=wide");

        assertThatThrownBy(() -> project().open())
                .isInstanceOf(InvalidPropertiesException.class)
                .hasMessageContaining("pbars.compiler.tab-size");
        try (Project project = project().ignoreProperties().open()) {
            assertThat(project.suffix()).isEqualTo(".html");
        }
    }

    @Test
    void toleratesOnlyPipesThatNothingKnows() throws IOException {
        write("templates/a.html", "saved");
        var unsaved = TemplateRegistry.of(
                Map.of("a.html", "{{x | Money 2 round=up}} {{'a.js' | Bundle 1}} {{#template pbars/errors}}"));

        try (Project tolerant =
                        project().unsaved(unsaved).tolerateUnknownPipes(true).open();
                Project exact = project().unsaved(unsaved).open()) {
            assertThat(tolerant.diagnose("a.html"))
                    .extracting(Diagnostic::code)
                    .contains("invalid-argument")
                    .doesNotContain("unknown-pipe", "unknown-template");
            assertThat(exact.diagnose("a.html")).extracting(Diagnostic::code).contains("unknown-pipe");
            assertThat(exact.templateNames()).containsExactly("a.html");
        }
    }

    @Test
    void findsTypesAndPipesWithoutInitializingAClass() throws IOException {
        Path source = write("Pet.java", """
                package shop;
                public record Pet(String name, Kind kind) {
                    static { System.setProperty("shop.ran", "Pet"); }
                    public enum Kind { CAT, DOG; static { System.setProperty("shop.ran", "Kind"); } }
                    @dev.pbars.PipeMethod public static String shout(String text) { return text; }
                    @dev.pbars.PipeMethod("Purr") public static String sound(String text) { return text; }
                    public static class MoneyPipe implements dev.pbars.Pipe {
                        public Object evaluate(Object input, dev.pbars.PipeContext context) { return input; }
                    }
                }
                """);
        Path classes = folder.resolve("classes");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
                .isZero();
        write("templates/a.html", """
                {{#model shop.Pet}}{{nme}} {{name | Shout | Purr | Money | Sound}}
                {{#switch kind}}{{#case 'CAT'}}{{/switch}}
                """);

        try (Project project = project().classpath(List.of(classes)).open()) {
            assertThat(project.diagnose("a.html"))
                    .extracting(Diagnostic::description)
                    .satisfiesExactly(
                            text -> assertThat(text).contains("nme"),
                            text -> assertThat(text).contains("unknown pipe 'Sound'"),
                            text -> assertThat(text).contains("DOG"));
        }
        assertThat(System.getProperty("shop.ran")).isNull();
    }
}
