package dev.pbars.tools.lsp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where Maven, Gradle and the IDEs keep the files of one module, and of the workspace's others that it may use. */
final class Modules {
    private static final List<String> CLASSES = List.of(
            "target/classes",
            "build/classes/java/main",
            "build/classes/kotlin/main",
            "out/production/classes",
            "bin/main");
    private static final List<String> OUTPUTS = List.of("target", "build", "out", "bin");
    private static final List<String> BUILD_FILES = List.of("pom.xml", "build.gradle", "build.gradle.kts");
    private static final String RESOURCES = "src/main/resources";

    private final Path own;
    private final List<Path> all = new ArrayList<>();

    /** Its own, then those whose folder its build file names. Only these lend it templates and messages. */
    private final List<Path> named = new ArrayList<>();

    Modules(Path own, List<Path> others) {
        this.own = own;
        String build = BUILD_FILES.stream()
                .map(file -> Objects.requireNonNullElse(Snapshot.read(own.resolve(file)), ""))
                .collect(Collectors.joining());
        named.add(own);
        for (Path other : others) {
            Pattern mention = Pattern.compile(
                    "(?:<artifactId>|:)" + Pattern.quote(String.valueOf(other.getFileName())) + "[<'\"]");
            if (mention.matcher(build).find()) {
                named.add(other);
            }
        }
        all.addAll(named);
        others.stream().filter(other -> !named.contains(other)).forEach(all::add);
    }

    static String nameOf(Path module, Path file) {
        return module.resolve(Workspace.TEMPLATES).relativize(file).toString().replace(File.separatorChar, '/');
    }

    Path templates() {
        return own.resolve(Workspace.TEMPLATES);
    }

    /** The name that a file has for this module's templates, or null. */
    @Nullable
    String nameOf(Path file) {
        return named.stream()
                .filter(module -> file.startsWith(module.resolve(Workspace.TEMPLATES)))
                .map(module -> nameOf(module, file))
                .findFirst()
                .orElse(null);
    }

    /** The files that could hold a template, the one that counts first. */
    List<Path> filesOf(String name) {
        try {
            return in(named, List.of(Workspace.TEMPLATES + "/" + name));
        } catch (InvalidPathException noSuchFile) {
            return List.of();
        }
    }

    /** A module with no build may have a namesake of a class elsewhere, so it sees only those that it names. */
    List<Path> classFolders(Snapshot files) {
        return in(isBuilt(files) ? all : named, CLASSES).stream()
                .filter(Files::isDirectory)
                .toList();
    }

    /** A build that has only copied the resources does not count. */
    boolean isBuilt(Snapshot files) {
        List<Path> folders = in(List.of(own), CLASSES);
        return files.build().keySet().stream()
                .anyMatch(file ->
                        file.toString().endsWith(".class") && folders.stream().anyMatch(file::startsWith));
    }

    /** The newest, or null. */
    @Nullable
    Path projectFile(Snapshot files) {
        return files.build().entrySet().stream()
                .filter(file -> file.getKey().endsWith("pbars/project.json"))
                .max(Comparator.comparing(file -> file.getValue().modified()))
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    JavaSources javaSources() {
        return new JavaSources(all);
    }

    /** Any thread may call this. */
    Snapshot scan() {
        long taken = System.nanoTime();
        Map<Path, Snapshot.Stamp> build =
                Snapshot.stamps(in(all, CLASSES), Integer.MAX_VALUE, name -> name.endsWith(".class"));
        build.putAll(Snapshot.stamps(
                OUTPUTS.stream().map(output -> own.resolve(output + "/pbars")).toList(), 1, "project.json"::equals));
        build.putAll(Snapshot.stamps(List.of(own.resolve(RESOURCES)), 1, name -> name.startsWith("application.")));
        return new Snapshot(
                taken,
                Snapshot.stamps(
                        in(named, List.of(Workspace.TEMPLATES.toString())),
                        Integer.MAX_VALUE,
                        name -> !name.startsWith(".") && !name.endsWith("~")),
                Snapshot.stamps(in(named, List.of(RESOURCES)), 3, name -> name.endsWith(".properties")),
                build);
    }

    private static List<Path> in(List<Path> modules, List<String> paths) {
        return modules.stream()
                .flatMap(module -> paths.stream().map(module::resolve))
                .toList();
    }
}
