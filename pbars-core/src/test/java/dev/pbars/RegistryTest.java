package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryTest {
    @TempDir
    Path folder;

    private Path root() throws IOException {
        return Files.createDirectories(folder.resolve("root"));
    }

    private static PBarsCompiler over(TemplateRegistry registry) {
        return Compilers.of(options().templateRegistry(registry));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aByteOrderMarkDecidesTheCharset(String charset) throws IOException {
        Files.write(root().resolve("a.txt"), "\uFEFFGrüße {{\u00A0this\u00A0}}".getBytes(charset));
        assertThat(over(new FileSystemTemplateRegistry(root(), StandardCharsets.ISO_8859_1))
                        .load("a.txt")
                        .render("x"))
                .isEqualTo("Grüße x");
    }

    @Test
    void bytesThatAreNotValidNameTheFileTheLineAndTheSetting() throws IOException {
        Charset windows = Charset.forName("windows-1252");
        Files.write(root().resolve("a.txt"), "one\r\nGrüße".getBytes(windows));
        PBarsCompiler compiler = over(new FileSystemTemplateRegistry(root()));
        assertThat(failure(() -> compiler.load("a.txt")))
                .hasMessageStartingWith("a.txt:2:3:")
                .hasMessageContaining("pbars.charset");
        assertThat(over(new FileSystemTemplateRegistry(root(), windows))
                        .load("a.txt")
                        .render(null))
                .isEqualTo("one\r\nGrüße");
    }

    @Test
    void aNameMayHaveSpacesAndAccentsComposedOrNot() throws IOException {
        Files.writeString(Path.of(URI.create(root().toUri() + "cafe%CC%81%20au%20lait.txt")), "found");
        TemplateRegistry registry = new FileSystemTemplateRegistry(root());
        assertThat(over(registry).compile("{{> 'caf\u00E9 au lait.txt'}}").render(null))
                .isEqualTo("found");
        assertThat(registry.names()).containsExactly("cafe\u0301 au lait.txt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret.txt",
                "a/../../secret.txt",
                "..\\secret.txt",
                "%2e%2e/secret.txt",
                "..%2fsecret.txt",
                "/../secret.txt",
                "FOLDER/secret.txt",
                "file:FOLDER/secret.txt",
                "link.txt",
                "linked/secret.txt",
                "a\0b",
                "",
                "."
            })
    void noNameReachesAFileOutsideTheRoot(String spelling) throws IOException {
        Files.writeString(folder.resolve("secret.txt"), "secret");
        Files.createSymbolicLink(root().resolve("link.txt"), folder.resolve("secret.txt"));
        Files.createSymbolicLink(root().resolve("linked"), folder);
        TemplateRegistry registry = new FileSystemTemplateRegistry(root());
        String name = spelling.replace("FOLDER", folder.toString());

        assertThat(registry.source(name)).isEmpty();
        assertThat(registry.names()).isEmpty();
        assertThat(over(registry).find(name)).isEmpty();
        assertThat(failure(() -> over(registry).compile("{{#template [this]}}").render(name)))
                .isInstanceOf(TemplateNotFoundException.class);
    }

    @Test
    void linksThatStayInsideAreFollowedAsInAMountedConfigMap() throws IOException {
        Files.writeString(Files.createDirectory(root().resolve("..2026_12")).resolve("a.txt"), "mounted");
        Files.createSymbolicLink(root().resolve("..data"), Path.of("..2026_12"));
        Files.createSymbolicLink(root().resolve("a.txt"), Path.of("..data/a.txt"));
        TemplateRegistry registry = new FileSystemTemplateRegistry(root());
        assertThat(registry.source("a.txt")).contains("mounted");
        assertThat(registry.names()).containsExactly("a.txt");
    }

    @Test
    void aFilesVersionChangesWithIt() throws IOException {
        TemplateRegistry registry = TemplateRegistry.of(Map.of()).or(new FileSystemTemplateRegistry(root()));
        Files.writeString(root().resolve("a.txt"), "one");
        long before = registry.version("a.txt");
        Files.writeString(root().resolve("a.txt"), "three");
        assertThat(registry.version("a.txt")).isNotEqualTo(before);
    }

    @Test
    void embeddedTemplatesAreRootedAtTheMarkersPackage() {
        TemplateRegistry registry = new EmbeddedResourceTemplateRegistry(RegistryTest.class);
        assertThat(over(registry).load("mail/hello.txt").render("Ada")).isEqualTo("Hello Ada\n");
        assertThat(registry.names()).contains("mail/hello.txt").noneMatch(name -> name.endsWith(".class"));
        assertThat(Stream.of("mail", "RegistryTest.class", "../../language.txt", "/language.txt")
                        .map(registry::source))
                .containsOnly(Optional.empty());
    }

    @Test
    void embeddedTemplatesAreReadAndListedFromAJar() throws Exception {
        Path jar = folder.resolve("app.jar");
        try (var out = new java.util.zip.ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new java.util.zip.ZipEntry("dev/pbars/LineEnding.class"));
            LineEnding.class.getResourceAsStream("LineEnding.class").transferTo(out);
            out.putNextEntry(new java.util.zip.ZipEntry("dev/pbars/a b.txt"));
            out.write("packed".getBytes(UTF_8));
        }
        try (var loader = new java.net.URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            TemplateRegistry registry = new EmbeddedResourceTemplateRegistry(loader.loadClass("dev.pbars.LineEnding"));
            assertThat(registry.source("a b.txt")).contains("packed");
            assertThat(registry.names()).containsExactly("a b.txt");
        }
    }

    @Test
    void aMissingTemplateSaysWhereItWasLookedFor() throws IOException {
        Files.writeString(root().resolve("invoice.html"), "");
        PBarsCompiler compiler = over(new FileSystemTemplateRegistry(root()).or(name -> Optional.empty()));
        assertThat(failure(() -> compiler.load("invoce.html")))
                .isInstanceOf(TemplateNotFoundException.class)
                .hasMessageContainingAll(
                        "Did you mean 'invoice.html'?", root().toString(), "then the application's registry");
    }
}
