package dev.pbars.tools.convert;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private static final Pattern VIEW_WITH_SELECTOR = Pattern.compile("\"([\\w/.-]+)\\s*::([^\"]+)\"");

    private static final Pattern LAST_WORD = Pattern.compile("[\"/]([\\w-]+)(?=(\\.html)?\\s*(\"|::))");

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
        for (Path file : files(resources, ".properties")) {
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

    /** Whether the application's code has the last word of a template's name in quotes. With no code in sight, it may. */
    Predicate<String> namedViews() throws IOException {
        List<Path> code = code();
        Set<String> words = new HashSet<>(Set.of("index", "error"));
        for (Path file : code) {
            LAST_WORD
                    .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                    .results()
                    .forEach(found -> words.add(found.group(1)));
        }
        return name ->
                code.isEmpty() || name.startsWith("error/") || words.contains(name.replaceAll(".*/|\\.\\w+$", ""));
    }

    private List<Path> code() throws IOException {
        return files(resources == null ? null : resources.getParent(), ".java", ".kt");
    }

    private static List<Path> files(@Nullable Path folder, String... endings) throws IOException {
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file ->
                            Files.isRegularFile(file) && Stream.of(endings).anyMatch(file.toString()::endsWith))
                    .sorted()
                    .toList();
        }
    }

    /** The places in the application's code that would stop working: views with a selector, and uses of Thymeleaf's classes. */
    List<Conversion.Finding> findingsInCode(Conversion conversion) throws IOException {
        List<Conversion.Finding> findings = new ArrayList<>();
        for (Path file : code()) {
            List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
            for (int i = 0; i < lines.size(); i++) {
                Matcher view = VIEW_WITH_SELECTOR.matcher(lines.get(i));
                Document document = view.find() ? conversion.document(view.group(1)) : null;
                String advice = null;
                if (document != null && !hasFragment(document, view.group(2).strip())) {
                    advice =
                            "A view names only a #fragment, with no arguments. Put {{#fragment name}} around that markup.";
                } else if (lines.get(i).matches("import org\\.thymeleaf\\..*(Engine|Dialect|Resolver);?")) {
                    advice =
                            "This class goes with Thymeleaf. Render with PBarsCompiler or MailTemplates, or write a pipe.";
                }
                if (advice != null) {
                    findings.add(new Conversion.Finding(
                            file.toString(), (i + 1) + ":1", lines.get(i).strip(), advice));
                }
            }
        }
        return findings;
    }

    private static boolean hasFragment(Document document, String name) {
        return document.elements()
                .map(element -> element.get("th:fragment"))
                .anyMatch(signature -> signature != null
                        && signature.value().split("\\(", 2)[0].strip().equals(name));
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
        for (Path file : files(resources, ".properties", ".yml", ".yaml")) {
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
