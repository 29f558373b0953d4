package dev.pbars.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** What was installed, and what it brings into an application. */
class ArtifactsIT {
    private static final String VERSION = System.getProperty("version");
    private static final List<String> PUBLISHED =
            List.of("pbars-core", "pbars-spring-boot-autoconfigure", "pbars-spring-boot-starter");
    private static final Pattern DEPENDENCY = Pattern.compile("([\\w.-]+:[\\w.-]+):jar:");

    @Test
    void theStarterAddsOnlyTheEngineAndMarkdownToABootApplication() throws IOException {
        Stream<String> added = Stream.of(
                "dev.pbars:pbars-spring-boot-starter",
                "dev.pbars:pbars-spring-boot-autoconfigure",
                "dev.pbars:pbars-core",
                "org.jspecify:jspecify",
                "org.commonmark:commonmark",
                "org.commonmark:commonmark-ext-gfm-tables");

        assertThat(dependenciesOf("mail"))
                .hasSameElementsAs(Stream.concat(dependenciesOf("without-pbars").stream(), added)
                        .toList());
    }

    @Test
    void theCoreBringsOnlyJSpecify() {
        assertThat(JavaProcess.APPLICATIONS
                        .resolve("module-path/target/modules")
                        .toFile()
                        .list())
                .containsExactlyInAnyOrder("pbars-core.jar", "jspecify.jar");
    }

    @ParameterizedTest
    @FieldSource("PUBLISHED")
    void aPomHasWhatMavenCentralAsksForAndNothingOfOurBuild(String artifact) throws IOException {
        Document pom = Jsoup.parse(installed(artifact, ".pom"), "UTF-8", "", Parser.xmlParser());

        for (String path : List.of("name", "description", "licenses name", "developers name", "scm > connection")) {
            assertThat(pom.select("project > " + path).text()).as(path).isNotBlank();
        }
        assertThat(pom.select("project > url, scm > url").eachText())
                .containsExactly("https://pbars.dev", "https://pbars.dev");
        assertThat(pom.select("parent, dependencyManagement, build, profiles, repositories, scope:contains(test)"))
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("PUBLISHED")
    void eachJarHoldsTheLicenceAndHasSourcesAndJavadocBesideIt(String artifact) throws IOException {
        assertThat(entriesOf(artifact, ".jar")).contains("META-INF/LICENSE");
        assertThat(entriesOf(artifact, "-sources.jar")).contains("META-INF/LICENSE");
        assertThat(installed(artifact, "-javadoc.jar")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({"pbars-core, dev/pbars/PBarsCompiler", "pbars-spring-boot-autoconfigure, dev/pbars/spring/TemplateStore"
    })
    void javadocShowsThePublicApiAlone(String artifact, String type) throws IOException {
        assertThat(entriesOf(artifact, "-sources.jar")).contains(type + ".java");
        assertThat(entriesOf(artifact, "-javadoc.jar"))
                .anyMatch(entry -> entry.endsWith(type + ".html"))
                .noneMatch(entry -> entry.contains("/internal/"));
    }

    private static List<String> dependenciesOf(String application) throws IOException {
        String list =
                Files.readString(JavaProcess.APPLICATIONS.resolve(application).resolve("target/dependencies.txt"));
        return DEPENDENCY.matcher(list).results().map(found -> found.group(1)).toList();
    }

    private static Path installed(String artifact, String ending) {
        return Path.of(
                System.getProperty("repository"), "dev", "pbars", artifact, VERSION, artifact + "-" + VERSION + ending);
    }

    private static List<String> entriesOf(String artifact, String ending) throws IOException {
        try (ZipFile jar = new ZipFile(installed(artifact, ending).toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }
}
