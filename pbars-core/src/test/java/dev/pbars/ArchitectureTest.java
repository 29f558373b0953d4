package dev.pbars;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.pbars");

    /** A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "spi",
            "source",
            "output",
            "load",
            "syntax",
            "format",
            "format.habits",
            "adapters",
            "values",
            "inferred",
            "encoding",
            "encoding.text",
            "encoding.url",
            "encoding.css",
            "encoding.script",
            "encoding.data",
            "encoding.html",
            "encoding.pass",
            "markdown",
            "pipes",
            "pipes.builtin",
            "render",
            "render.eval",
            "render.op",
            "render.hot",
            "compile",
            "link",
            "check",
            "access");

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "dev.pbars.internal." + name).toArray(String[]::new);
    }

    @Test
    void noPackageReachesOneThatIsBuiltOnIt() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            packages(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new)))
                    .check(CORE);
        }
        assertThat(CORE.getPackage("dev.pbars.internal").getSubpackagesInTree())
                .extracting(JavaPackage::getName)
                .containsExactlyInAnyOrder(packages(ORDER.toArray(String[]::new)));
    }

    @Test
    void noFolderIsCrowded() {
        assertThat(CORE.getPackage("dev.pbars.internal").getSubpackagesInTree())
                .allSatisfy(folder -> assertThat(folder.getClasses())
                        .filteredOn(type -> type.isTopLevelClass() && !type.isArray())
                        .hasSizeLessThanOrEqualTo(30));
    }

    @Test
    void noStageNamesAPipeInAString() throws IOException {
        Pattern name = Pattern.compile("(equals|equalsIgnoreCase|contains|of|case|get|named|find)[( ]\"("
                + String.join("|", BuiltInPipes.all().keySet()) + ")\"");
        Path engine = Path.of("src/main/java/dev/pbars/internal");
        List<String> stages = List.of("syntax", "encoding", "render", "compile", "link", "check");
        try (Stream<Path> files = Files.walk(engine)) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> stages.contains(
                                    engine.relativize(file).getName(0).toString())))
                    .hasSizeGreaterThan(100)
                    .filteredOn(file -> !file.endsWith("ForeignCalls.java"))
                    .allSatisfy(file -> assertThat(file).content().doesNotContainPattern(name));
        }
    }

    @Test
    void renderingNeverLoadsOrParses() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("render..", "pipes..", "values", "encoding.."))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.pbars\\.internal\\.(load\\..*|syntax\\..*Parser)")
                .check(CORE);
    }

    @Test
    void thePublicPackageStaysSmall() {
        assertThat(CORE.getPackage("dev.pbars").getClasses())
                .filteredOn(type -> type.isTopLevelClass()
                        && !type.isArray()
                        && Modifier.isPublic(type.reflect().getModifiers()))
                .hasSizeBetween(1, 30);
    }
}
