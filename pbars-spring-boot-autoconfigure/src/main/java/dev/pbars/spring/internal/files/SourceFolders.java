package dev.pbars.spring.internal.files;

import dev.pbars.FileSystemTemplateRegistry;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.internal.pipes.UrlText;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/**
 * The folders that the build copies onto the class path. They are found from the class path itself, so the working
 * directory may be anywhere, and each module of a project has its own.
 */
public final class SourceFolders {
    private static final String MAIN = "src/main/resources";
    private static final String TEST = "src/test/resources";

    /** The sources of each output folder of Maven, Gradle, IntelliJ and Eclipse, and of the jars that the first two build. */
    private static final Map<String, String> SOURCES_BY_OUTPUT = Map.of(
            "target/classes", MAIN,
            "target/test-classes", TEST,
            "build/resources/main", MAIN,
            "build/resources/test", TEST,
            "out/production/resources", MAIN,
            "bin/main", MAIN,
            "target", MAIN,
            "build/libs", MAIN);

    /** By class-path entry, in the order of the class path. */
    private final Map<Path, Path> sources = new LinkedHashMap<>();

    public SourceFolders(ResourceLoader loader) {
        for (Path entry : classPath(loader)) {
            Path output = Files.isDirectory(entry) ? entry : entry.resolve("..").normalize();
            SOURCES_BY_OUTPUT.forEach((ending, source) -> {
                Path folder = output.resolve("../".repeat(Path.of(ending).getNameCount()) + source)
                        .normalize();
                if (output.endsWith(ending) && Files.isDirectory(folder)) {
                    sources.putIfAbsent(entry, folder);
                }
            });
        }
    }

    /** The class loader lists its folders, and only the system property names an executable jar. */
    private static List<Path> classPath(ResourceLoader loader) {
        List<Path> entries = new ArrayList<>();
        try {
            for (URL root : Collections.list(
                    Objects.requireNonNull(loader.getClassLoader()).getResources(""))) {
                if (ResourceUtils.isFileURL(root)) {
                    entries.add(ResourceUtils.getFile(root).toPath());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list the class path", e);
        }
        for (String entry :
                StringUtils.delimitedListToStringArray(System.getProperty("java.class.path"), File.pathSeparator)) {
            if (entry.endsWith(".jar")) {
                entries.add(Path.of(entry).toAbsolutePath().normalize());
            }
        }
        return entries;
    }

    /** Where the sources of a class-path folder are, or will be once somebody makes the first. */
    public List<Path> of(String folder) {
        Stream<Path> ofWorkingDirectory =
                Stream.of(Path.of(MAIN).toAbsolutePath()).filter(Files::isDirectory);
        return Stream.concat(sources.values().stream(), ofWorkingDirectory)
                .distinct()
                .map(source -> source.resolve(StringUtils.trimLeadingCharacter(folder, '/')))
                .toList();
    }

    /**
     * The sources of a class-path folder, then those of its roots that have none. The build's copy of a source folder is
     * left out, or a deleted file would live on in it.
     */
    TemplateRegistry registry(String folder, List<Resource> roots, ResourceLoader loader, Charset charset)
            throws IOException {
        List<TemplateRegistry> layers = new ArrayList<>();
        of(folder).forEach(source -> layers.add(new FileSystemTemplateRegistry(source, charset)));
        for (Resource root : roots) {
            String url = root.getURL().toString();
            if (!isCopyOfSources(url, folder)) {
                TemplateRegistry files = new ResourceFolder(url, loader, charset);
                layers.add(root.isFile() ? files : new Packed(files, files.names()));
            }
        }
        return layers.stream()
                .reduce(TemplateRegistry::or)
                .orElseGet(() -> new ResourceFolder("classpath:" + folder, loader, charset));
    }

    private boolean isCopyOfSources(String rootUrl, String folder) {
        String root = UrlText.decode(rootUrl);
        return !root.contains("-INF/lib/")
                && sources.entrySet().stream()
                        .anyMatch(
                                module -> root.contains(module.getKey().toUri().getPath())
                                        && Files.isDirectory(module.getValue().resolve(folder)));
    }

    /** A folder in a jar, which never changes and is slow to list. */
    private record Packed(TemplateRegistry files, Collection<String> names) implements TemplateRegistry {
        @Override
        public Optional<String> source(String name) {
            return files.source(name);
        }

        @Override
        public String toString() {
            return files.toString();
        }
    }
}
