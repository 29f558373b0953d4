package dev.pbars.tools.project;

import dev.pbars.CompilerOptions;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.springframework.util.function.SingletonSupplier;

/** Makes the names of the application's own pipes known to a compiler. */
final class ApplicationPipes {
    private static final String CLASS_FILE = ".class";

    private ApplicationPipes() {}

    /** Folders are the application's own and small. Jars are many, so they are read only for a name that nothing else has. */
    static void addTo(CompilerOptions.Builder options, List<Path> classpath, boolean tolerateUnknown) {
        for (String name : namesIn(classpath.stream().filter(Files::isDirectory).toList())) {
            try {
                options.customPipe(name, new ApplicationPipe(name));
            } catch (IllegalArgumentException noTemplateCanWriteIt) {
                // The application refuses this name as it starts.
            }
        }
        CompilerOptions known = options.build();
        SingletonSupplier<Set<String>> inJars = SingletonSupplier.of(
                () -> namesIn(classpath.stream().filter(Files::isRegularFile).toList()));
        options.pipeResolver(name -> !isBuiltIn(name)
                        && known.customPipe(name) == null
                        && (tolerateUnknown || inJars.obtain().contains(name))
                ? Optional.of(new ApplicationPipe(name))
                : Optional.empty());
    }

    static boolean isBuiltIn(String name) {
        return BuiltInPipes.all().containsKey(name);
    }

    private static Set<String> namesIn(List<Path> entries) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Path entry : entries) {
            try {
                if (Files.isDirectory(entry)) {
                    addFolder(entry, names);
                } else {
                    addJar(entry, names);
                }
            } catch (IOException | UncheckedIOException unreadable) {
                // A build may be writing it. Its pipes are then reported as unknown, where they are used.
            }
        }
        return names;
    }

    private static void addFolder(Path folder, Set<String> names) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(CLASS_FILE)).toList()) {
                names.addAll(PipeNames.declaredIn(Files.readAllBytes(file)));
            }
        }
    }

    private static void addJar(Path file, Set<String> names) throws IOException {
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(CLASS_FILE) && !entry.getName().startsWith("org/springframework/")) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        names.addAll(PipeNames.declaredIn(in.readAllBytes()));
                    }
                }
            }
        }
    }
}
