package dev.pbars;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.load.Folders;
import dev.pbars.internal.load.SourceBytes;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleReader;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * The templates that lie beside a class, in its package and below it, in a folder or a jar. On the module path that
 * package must be open to {@code dev.pbars}. A byte-order mark decides a file's charset. Class files are never read.
 */
public final class EmbeddedResourceTemplateRegistry implements TemplateRegistry {
    private static final String CLASS_FILE = ".class";

    private final Class<?> marker;
    private final Charset charset;

    /** Reads resources as UTF-8, from the marker's package. */
    public EmbeddedResourceTemplateRegistry(Class<?> marker) {
        this(marker, UTF_8);
    }

    /** Reads resources that have no byte-order mark in the given charset. */
    public EmbeddedResourceTemplateRegistry(Class<?> marker, Charset charset) {
        this.marker = Objects.requireNonNull(marker, "marker");
        this.charset = Objects.requireNonNull(charset, "charset");
    }

    @Override
    public Optional<String> source(String name) {
        String plain = TemplateNames.normalize(name);
        if (plain == null || plain.endsWith(CLASS_FILE)) {
            return Optional.empty();
        }
        try {
            URL url = locate(plain);
            if (url == null) {
                return Optional.empty();
            }
            if (url.getProtocol().equals("file")) {
                Path root = Path.of(url.toURI());
                for (int parts = plain.split("/", -1).length; parts > 0; parts--) {
                    root = root.resolve("..");
                }
                return new FileSystemTemplateRegistry(root, charset).source(plain);
            }
            URLConnection connection = url.openConnection();
            if (connection instanceof JarURLConnection jar && jar.getJarEntry().isDirectory()) {
                return Optional.empty();
            }
            try (InputStream in = connection.getInputStream()) {
                return Optional.of(SourceBytes.decode(plain, in.readAllBytes(), charset));
            }
        } catch (IOException | URISyntaxException e) {
            throw TemplateException.of(SourceBytes.unreadable(plain, e));
        } catch (Fault undecodable) {
            throw TemplateException.of(undecodable);
        }
    }

    /** To a module each folder is a package of its own, and opening the marker's must do for those below it. */
    private @Nullable URL locate(String name) throws IOException {
        URL url = marker.getResource(name);
        Module module = marker.getModule();
        if (url != null || module.getLayer() == null || !isOpen()) {
            return url;
        }
        try (ModuleReader reader = module.getLayer()
                .configuration()
                .findModule(module.getName())
                .orElseThrow()
                .reference()
                .open()) {
            URI found = reader.find(folder() + name).orElse(null);
            return found == null ? null : found.toURL();
        }
    }

    private boolean isOpen() {
        return marker.getModule().isOpen(marker.getPackageName(), getClass().getModule());
    }

    @Override
    public Collection<String> names() {
        String folder = folder();
        Set<String> names = new TreeSet<>();
        try {
            ClassLoader loader = marker.getClassLoader();
            for (URL root : loader == null ? List.<URL>of() : Collections.list(loader.getResources(folder))) {
                if (root.getProtocol().equals("file")) {
                    names.addAll(Folders.fileNames(Path.of(root.toURI())));
                } else {
                    names.addAll(namesInJar(root, folder));
                }
            }
            // A jar need not have entries for its folders, but it has one for the marker.
            URL own = marker.getResource("/" + marker.getName().replace('.', '/') + CLASS_FILE);
            names.addAll(own == null ? List.of() : namesInJar(own, folder));
        } catch (IOException | URISyntaxException e) {
            throw new UncheckedIOException(new IOException("cannot list " + this, e));
        }
        names.removeIf(name -> name.endsWith(CLASS_FILE));
        return names;
    }

    private static List<String> namesInJar(URL url, String folder) throws IOException {
        if (!url.getProtocol().equals("jar") || !(url.openConnection() instanceof JarURLConnection connection)) {
            return List.of();
        }
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
                    .map(name -> name.substring(folder.length()))
                    .toList();
        }
    }

    private String folder() {
        return marker.getPackageName().isEmpty() ? "" : marker.getPackageName().replace('.', '/') + "/";
    }

    @Override
    public String toString() {
        return "the class path under /" + folder()
                + (isOpen() ? "" : " (add 'opens " + marker.getPackageName() + ";' to " + marker.getModule() + ")");
    }
}
