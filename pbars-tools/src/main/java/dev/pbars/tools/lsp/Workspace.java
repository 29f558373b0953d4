package dev.pbars.tools.lsp;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The editor's folders and open files. A folder of templates is read when the first of its files is asked about. */
final class Workspace {
    static final Path TEMPLATES = Path.of("src", "main", "resources", "templates");

    private static final int DEEPEST_MODULE = 5;
    private static final Set<String> NO_MODULES = Set.of("src", "target", "build", "out", "bin", "node_modules");

    private final Consumer<String> warn;
    private final Set<Path> roots = new LinkedHashSet<>();
    private final Map<Path, String> openTexts = new HashMap<>();

    /** The thread that looks for changes reads this too. */
    private final Map<Path, TemplateFolder> folders = new ConcurrentHashMap<>();

    Workspace(Consumer<String> warn) {
        this.warn = warn;
    }

    /** Null for what is no file on this machine. */
    static @Nullable Path pathOf(String uri) {
        try {
            URI parsed = URI.create(uri.replace(" ", "%20"));
            return "file".equalsIgnoreCase(parsed.getScheme())
                    ? Path.of(URI.create(parsed.toASCIIString())).normalize()
                    : null;
        } catch (IllegalArgumentException noFile) {
            return null;
        }
    }

    void addRoot(String uri) {
        Path root = pathOf(uri);
        if (root != null && roots.add(root)) {
            forgetFolders();
        }
    }

    void removeRoot(String uri) {
        if (roots.remove(pathOf(uri))) {
            forgetFolders();
        }
    }

    private void forgetFolders() {
        folders.values().forEach(TemplateFolder::close);
        folders.clear();
    }

    Collection<TemplateFolder> folders() {
        return List.copyOf(folders.values());
    }

    @Nullable
    String openText(String uri) {
        return openTexts.get(pathOf(uri));
    }

    /** Null closes the file. Says whether it is a template. */
    boolean setOpenText(String uri, @Nullable String text) {
        Path file = pathOf(uri);
        if (file == null || moduleOf(file) == null) {
            return false;
        }
        openTexts.compute(file, (same, earlier) -> text);
        folders.values().forEach(folder -> folder.changed(file));
        return true;
    }

    /** Null for a file that is no template. */
    @Nullable
    Document document(String uri) {
        Path file = pathOf(uri);
        Path module = file == null ? null : moduleOf(file);
        if (file == null || module == null) {
            return null;
        }
        TemplateFolder folder = folders.computeIfAbsent(
                module, own -> new TemplateFolder(new Modules(own, otherModules(own)), openTexts, warn));
        return folder.document(Modules.nameOf(module, file));
    }

    private static @Nullable Path moduleOf(Path file) {
        for (Path above = file.getParent(); above != null; above = above.getParent()) {
            if (above.endsWith(TEMPLATES)) {
                return above.resolve("../../../..").normalize();
            }
        }
        return null;
    }

    private List<Path> otherModules(Path own) {
        Set<Path> modules = new TreeSet<>();
        roots.forEach(root -> addModules(root, 0, modules));
        modules.remove(own);
        return List.copyOf(modules);
    }

    private static void addModules(Path folder, int depth, Set<Path> modules) {
        if (Files.isDirectory(folder.resolve("src/main"))) {
            modules.add(folder);
        }
        File[] children = depth < DEEPEST_MODULE ? folder.toFile().listFiles(File::isDirectory) : null;
        for (File child : children == null ? new File[0] : children) {
            if (!child.getName().startsWith(".") && !NO_MODULES.contains(child.getName())) {
                addModules(child.toPath(), depth + 1, modules);
            }
        }
    }
}
