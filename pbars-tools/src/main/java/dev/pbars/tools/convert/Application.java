package dev.pbars.tools.convert;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the files around a folder of templates say about their application. */
final class Application {
    private static final List<String> DEPENDENCIES = List.of(
            "spring-boot-starter-thymeleaf-test",
            "thymeleaf-extras-springsecurity",
            "thymeleaf-extras-java8time",
            "thymeleaf-layout-dialect",
            "htmx-spring-boot-thymeleaf");

    /** Null unless the templates are in a {@code src/main/resources}. */
    private final @Nullable Path resources;

    Application(Path templates) {
        Path folder = templates.toAbsolutePath().normalize();
        while (folder != null && !folder.endsWith(Path.of("src", "main", "resources"))) {
            folder = folder.getParent();
        }
        resources = folder;
    }

    /** Whether no bundle of the application has a key. With no bundle in sight, none is taken to be missing. */
    Predicate<String> missingMessages() throws IOException {
        Properties all = new Properties();
        for (Path file : files(".properties")) {
            if (!file.getFileName().toString().startsWith("application")) {
                try (Reader reader = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
                    all.load(reader);
                } catch (IllegalArgumentException malformed) {
                    return key -> false;
                }
            }
        }
        return key -> !all.isEmpty() && !all.containsKey(key);
    }

    private List<Path> files(String... endings) throws IOException {
        if (resources == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(resources)) {
            return files.filter(file ->
                            Files.isRegularFile(file) && Stream.of(endings).anyMatch(file.toString()::endsWith))
                    .sorted()
                    .toList();
        }
    }

    /** What must change outside the templates. */
    List<String> steps() throws IOException {
        List<String> steps = new ArrayList<>();
        steps.add(
                "In pom.xml or build.gradle, replace spring-boot-starter-thymeleaf with dev.pbars:pbars-spring-boot-starter.");
        for (String name : List.of("pom.xml", "build.gradle", "build.gradle.kts")) {
            Path build = resources == null
                    ? null
                    : resources.resolve("../../../" + name).normalize();
            String text = build != null && Files.isRegularFile(build)
                    ? Files.readString(build, StandardCharsets.ISO_8859_1)
                    : "";
            DEPENDENCIES.stream()
                    .filter(text::contains)
                    .forEach(artifact -> steps.add("In " + name + ", remove " + artifact + "."));
        }
        for (Path file : files(".properties", ".yml", ".yaml")) {
            String name = file.getFileName().toString();
            if (name.startsWith("application")
                    && Files.readString(file, StandardCharsets.ISO_8859_1).contains("thymeleaf")) {
                steps.add("In " + name
                        + ", remove spring.thymeleaf.*. A prefix or a suffix becomes pbars.prefix or pbars.suffix.");
            }
        }
        steps.add("Put the new templates in the place of the old.");
        return steps;
    }
}
