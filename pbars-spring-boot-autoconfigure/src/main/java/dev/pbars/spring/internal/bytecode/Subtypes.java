package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.values.JavaTypes;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.Type;
import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Which classes extend which, by their internal names. Only as much of the class path is read as has been asked about. */
final class Subtypes {
    private static final Log LOG = LogFactory.getLog(Subtypes.class);

    private final ClassLoader loader;
    private final Set<String> ownPackages;
    private final Map<String, List<String>> children = new HashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> searched = new HashSet<>();
    private @Nullable String userOfFlashMap;
    private boolean searchedEverywhere;

    Subtypes(ClassLoader loader, Set<String> ownPackages) {
        this.loader = loader;
        this.ownPackages = ownPackages;
    }

    synchronized Set<String> of(Class<?> type, boolean everywhere) {
        searchApplication();
        if (everywhere && !searchedEverywhere) {
            searchedEverywhere = true;
            searchEverywhere();
        } else if (!JavaTypes.isJdk(type)) {
            search(folderOf(type.getPackageName()) + "*.class", false);
        }
        Set<String> found = new LinkedHashSet<>();
        collect(Type.getInternalName(type), found);
        return found;
    }

    synchronized @Nullable String userOfFlashMap() {
        searchApplication();
        return userOfFlashMap;
    }

    private void collect(String name, Set<String> found) {
        for (String child : children.getOrDefault(name, List.of())) {
            if (found.add(child)) {
                collect(child, found);
            }
        }
    }

    private void searchApplication() {
        ownPackages.forEach(name -> search(folderOf(name) + (name.isEmpty() ? "*.class" : "**/*.class"), true));
    }

    private static String folderOf(String packageName) {
        return "classpath*:" + (packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/");
    }

    private void search(String pattern, boolean isOwn) {
        if (searched.add(pattern)) {
            for (Resource file : resources(pattern)) {
                add(file, isOwn);
            }
        }
    }

    /** Going through a jar's entries is several times as fast as opening each by its URL. */
    private void searchEverywhere() {
        for (Resource root : resources("classpath*:")) {
            try {
                if (root.getURL().openConnection() instanceof JarURLConnection connection) {
                    connection.setUseCaches(false);
                    try (JarFile jar = connection.getJarFile()) {
                        for (JarEntry entry : Collections.list(jar.entries())) {
                            if (entry.getName().endsWith(".class")) {
                                add(() -> jar.getInputStream(entry), false);
                            }
                        }
                    }
                } else {
                    search(root.getURL() + "**/*.class", false);
                }
            } catch (IOException e) {
                LOG.debug("Cannot read the classes of " + root, e);
            }
        }
    }

    private List<Resource> resources(String pattern) {
        try {
            return List.of(new PathMatchingResourcePatternResolver(loader).getResources(pattern));
        } catch (IOException e) {
            LOG.debug("Cannot list " + pattern, e);
            return List.of();
        }
    }

    private void add(InputStreamSource file, boolean isOwn) {
        try (InputStream stream = file.getInputStream()) {
            byte[] bytes = stream.readAllBytes();
            ClassReader reader = new ClassReader(bytes);
            String name = reader.getClassName();
            if (isOwn
                    && !name.startsWith("dev/pbars/spring/internal/")
                    && new String(bytes, StandardCharsets.ISO_8859_1).contains("web/servlet/FlashMap")) {
                userOfFlashMap = name.substring(name.lastIndexOf('/') + 1);
            }
            if (read.add(name)) {
                List<String> parents = new ArrayList<>(List.of(reader.getInterfaces()));
                if (reader.getSuperName() != null && !reader.getSuperName().equals("java/lang/Object")) {
                    parents.add(reader.getSuperName());
                }
                parents.forEach(parent -> link(parent, name));
            }
        } catch (IOException | RuntimeException e) {
            LOG.debug("Cannot read " + file, e);
        }
    }

    /** The parent may lie outside what is searched, and still lead to the type that is asked about. */
    private void link(String parent, String child) {
        boolean isNew = !children.containsKey(parent) && !read.contains(parent);
        children.computeIfAbsent(parent, key -> new ArrayList<>()).add(child);
        InputStream stream = isNew && !searchedEverywhere ? loader.getResourceAsStream(parent + ".class") : null;
        if (stream != null) {
            add(() -> stream, false);
        }
    }
}
