package dev.pbars.spring.internal.application;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.json.JsonWriter;
import org.springframework.util.ResourceUtils;

/** Writes {@code pbars/project.json} into the build's output folder, where an editor finds what the application has. */
public final class ProjectFile {
    /** Goes up only when a reader of the earlier format would be misled. */
    private static final int VERSION = 1;

    private static final Set<String> OUTPUT_FOLDERS = Set.of("target", "build", "out", "bin");

    private ProjectFile() {}

    /** Does nothing where the classes are in no build's output folder. */
    public static void write(RunningApplication application, PBarsCompiler compiler, @Nullable ClassLoader loader) {
        try {
            Path output = loader == null ? null : outputFolder(loader);
            if (output == null) {
                return;
            }
            Path file = Files.createDirectories(output.resolve("pbars")).resolve("project.json");
            String json = JsonWriter.standard().writeToString(contents(application, Hooks.of(compiler))) + "\n";
            if (!Files.exists(file) || !Files.readString(file).equals(json)) {
                // An editor that watches the file never sees half of it.
                Path next = Files.writeString(file.resolveSibling("project.json.tmp"), json);
                Files.move(next, file, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | RuntimeException e) {
            LogFactory.getLog(ProjectFile.class).warn("Cannot write pbars/project.json for editors: " + e);
        }
    }

    private static @Nullable Path outputFolder(ClassLoader loader) throws IOException {
        for (URL root : rootsOf(loader)) {
            Path folder =
                    ResourceUtils.isFileURL(root) ? ResourceUtils.getFile(root).toPath() : null;
            for (int up = 0; up < 4 && folder != null; up++, folder = folder.getParent()) {
                if (OUTPUT_FOLDERS.contains(Objects.toString(folder.getFileName()))) {
                    return folder;
                }
            }
        }
        return null;
    }

    /** Where a class loader has folders of its own, as that of Boot's DevTools does, they are the application's. */
    private static List<URL> rootsOf(ClassLoader loader) throws IOException {
        List<URL> roots = new ArrayList<>(loader instanceof URLClassLoader own ? List.of(own.getURLs()) : List.of());
        roots.addAll(Collections.list(loader.getResources("")));
        return roots;
    }

    private static Map<String, Object> contents(RunningApplication application, Hooks hooks) {
        Map<String, Object> messages = new TreeMap<>();
        application.messages().texts().forEach((key, texts) -> {
            Map<String, String> byFile = new TreeMap<>();
            texts.forEach(text -> byFile.put(text.file(), text.pattern()));
            messages.put(key, byFile);
        });
        Map<String, Object> contents = new LinkedHashMap<>();
        contents.put("version", VERSION);
        contents.put("views", ViewDescription.of(application.models()));
        contents.put("pipes", hooks.pipes());
        contents.put("routes", application.routes());
        contents.put("messages", messages);
        contents.put("messagesComplete", application.messages().isComplete());
        contents.put("libraries", libraries());
        return contents;
    }

    /** An editor needs them to read a class that mentions one of their types. */
    private static List<String> libraries() {
        return Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(jar -> new File(jar).getAbsolutePath())
                .toList();
    }
}
