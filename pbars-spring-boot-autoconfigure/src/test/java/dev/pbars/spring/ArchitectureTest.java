package dev.pbars.spring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses STARTER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.pbars.spring");

    /** A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "settings",
            "beans",
            "pipes",
            "files",
            "bundles",
            "include",
            "mail",
            "forms",
            "view",
            "pages",
            "store",
            "tenants",
            "bytecode",
            "inference",
            "application",
            "check",
            "operations",
            "dev",
            "aot");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.pbars.spring.internal." + name).toArray(String[]::new);
    }

    @Test
    void noPackageReachesOneThatIsBuiltOnIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(List.of(ORDER.get(i))))
                    .check(STARTER);
        }
        assertThat(STARTER.getPackage("dev.pbars.spring.internal").getSubpackages())
                .map(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(ORDER);
    }

    @Test
    void theEngineIsReachedThroughItsApiAndItsHooksAlone() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "dev\\.pbars\\.internal\\.(?!(access|inferred|source|spi|output|load|format|values|pipes|encoding\\.url)\\.|encoding\\.(Language|LastPipe)$).*")
                .check(STARTER);
    }
}
