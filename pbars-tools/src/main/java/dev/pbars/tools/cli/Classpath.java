package dev.pbars.tools.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The folders and jars in which a check looks for the application's classes. */
public final class Classpath {
    private static final List<String> BUILD_FOLDERS =
            List.of("target/classes", "build/classes/java/main", "build/classes/kotlin/main");

    private Classpath() {}

    /** Reads class paths as {@code java} does, where {@code lib/*} is each jar in that folder. */
    public static List<Path> parse(List<String> paths) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String path : paths) {
            for (String entry : path.strip().split(File.pathSeparator, -1)) {
                if (entry.endsWith("*")) {
                    try (Stream<Path> files = Files.list(existing(entry.substring(0, entry.length() - 1)))) {
                        files.filter(file -> file.toString().endsWith(".jar"))
                                .sorted()
                                .forEach(entries::add);
                    }
                } else if (!entry.isEmpty()) {
                    entries.add(existing(entry));
                }
            }
        }
        return entries;
    }

    private static Path existing(String entry) {
        Path path = Path.of(entry);
        if (!Files.exists(path)) {
            throw new UsageException("There is no " + entry + ", which --classpath names. Is the project built?");
        }
        return path;
    }

    /** What Maven or Gradle has built of the module that has these templates in {@code src/main/resources}. */
    public static List<Path> builtBeside(Path root) {
        Path resources = root.toAbsolutePath().normalize().getParent();
        if (resources == null || !resources.endsWith("src/main/resources")) {
            return List.of();
        }
        Path module = resources.resolve("../../..").normalize();
        return BUILD_FOLDERS.stream()
                .map(module::resolve)
                .filter(Files::isDirectory)
                .toList();
    }
}
