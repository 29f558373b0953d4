package dev.pbars.spring.internal.files;

import dev.pbars.FileSystemTemplateRegistry;
import dev.pbars.TemplateException;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.load.SourceBytes;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import dev.pbars.spring.internal.pipes.UrlText;
import dev.pbars.spring.internal.settings.DevProperties;
import dev.pbars.spring.internal.settings.SetupException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.UrlResource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternUtils;
import org.springframework.util.StringUtils;

/** The text files below a Spring resource location. Those on disk are read by the engine's rules for folders. */
public final class ResourceFolder implements TemplateRegistry {
    private static final String ALL_ROOTS = ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX;
    private static final Pattern URL_SYNTAX = Pattern.compile("[?#%]");

    private final String location;
    private final ResourcePatternResolver resources;
    private final Charset charset;
    private final Resource root;

    /** Takes a location with or without its closing slash. One on the class path stands for all class-path roots. */
    ResourceFolder(String location, ResourceLoader loader, Charset charset) {
        String single =
                location.startsWith(ALL_ROOTS) ? "classpath:" + location.substring(ALL_ROOTS.length()) : location;
        this.location = single.endsWith("/") ? single : single + "/";
        this.resources = ResourcePatternUtils.getResourcePatternResolver(loader);
        this.charset = charset;
        this.root = resources.getResource(this.location);
    }

    /** The folder that a property names. */
    public static ResourceFolder ofProperty(String property, String location, ResourceLoader loader, Charset charset) {
        if (location.isBlank() || location.replace(ALL_ROOTS, "").contains("*")) {
            throw SetupException.badProperty(
                    property, location, "it must name one folder, such as classpath:/folder/ or file:folder/");
        }
        return new ResourceFolder(location, loader, charset);
    }

    /** In development mode, a folder on the class path gives way to the sources that the build would copy there. */
    public TemplateRegistry orSources(DevProperties dev) {
        try {
            return dev.enabled() && root instanceof ClassPathResource classPath
                    ? new SourceFolders(resources).registry(classPath.getPath(), roots(), resources, charset)
                    : this;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + location, e);
        }
    }

    @Override
    public Optional<String> source(String name) {
        String plain = TemplateNames.normalize(name);
        if (plain == null) {
            return Optional.empty();
        }
        try {
            Path folder = folderOnDisk(plain);
            return folder != null ? new FileSystemTemplateRegistry(folder, charset).source(plain) : read(plain);
        } catch (IOException e) {
            throw new TemplateException(
                    plain + ": the file cannot be read from " + location + ": " + e, plain, 1, 1, e);
        }
    }

    private Optional<String> read(String name) throws IOException {
        if (root instanceof UrlResource && URL_SYNTAX.matcher(name).find()) {
            return Optional.empty();
        }
        Resource file = resources.getResource(location + name);
        try {
            return file.isReadable()
                    ? Optional.of(SourceBytes.decode(name, file.getContentAsByteArray(), charset))
                    : Optional.empty();
        } catch (Fault undecodable) {
            throw Hooks.exception(undecodable);
        }
    }

    /** The folder on disk that would hold the name, or null when it is in a jar or further away. */
    private @Nullable Path folderOnDisk(String name) throws IOException {
        if (!(root instanceof ClassPathResource)) {
            return root.isFile() ? root.getFile().toPath() : null;
        }
        Resource file = resources.getResource(location + name);
        if (!file.exists() || !file.isFile()) {
            return null;
        }
        String upToTheRoot = "../".repeat(StringUtils.countOccurrencesOf(name, "/") + 1);
        return file.getFile().toPath().resolve(upToTheRoot).normalize();
    }

    @Override
    public long version(String name) {
        String plain = TemplateNames.normalize(name);
        try {
            Path folder = plain == null ? null : folderOnDisk(plain);
            return folder == null ? 0 : new FileSystemTemplateRegistry(folder, charset).version(name);
        } catch (IOException e) {
            return 0;
        }
    }

    @Override
    public Collection<String> names() {
        Set<String> names = new TreeSet<>();
        try {
            for (Resource folder : roots()) {
                names.addAll(
                        folder.isFile()
                                ? new FileSystemTemplateRegistry(
                                                folder.getFile().toPath())
                                        .names()
                                : namesBelow(folder));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + location, e);
        }
        return names;
    }

    /** The folders that the location stands for, in the order in which they are asked. */
    List<Resource> roots() throws IOException {
        return root instanceof ClassPathResource classPath
                ? List.of(resources.getResources(ALL_ROOTS + classPath.getPath()))
                : List.of(root);
    }

    private List<String> namesBelow(Resource folder) throws IOException {
        List<String> names = new ArrayList<>();
        boolean onClassPath = root instanceof ClassPathResource;
        // A web server cannot be listed, and a folder that is not there has no URL.
        if (!onClassPath && (location.startsWith("http") || !folder.exists())) {
            return names;
        }
        String base = folder.getURL().toString();
        for (Resource file : resources.getResources((onClassPath ? base : location) + "**")) {
            String name = UrlText.decode(file.getURL().toString())
                    .substring(UrlText.decode(base).length());
            if (TemplateNames.normalize(name) != null && !("/" + name).contains("/.")) {
                names.add(name);
            }
        }
        return names;
    }

    @Override
    public String toString() {
        return location;
    }
}
