package dev.pbars.spring.internal.dev;

import dev.pbars.spring.internal.files.SourceFolders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/** Has Spring MVC serve static files from their sources and keep them out of every cache, so that a refresh shows an edit. */
final class StaticSources implements BeanPostProcessor {
    private static final Pattern ON_CLASS_PATH = Pattern.compile("^classpath\\*?:");

    private final ResourceLoader loader;
    private volatile List<Path> folders = List.of();

    StaticSources(ResourceLoader loader) {
        this.loader = loader;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof WebProperties web) {
            WebProperties.Resources resources = web.getResources();
            List<String> locations = withSources(resources.getStaticLocations());
            resources.setStaticLocations(locations.toArray(String[]::new));
            resources.getCache().getCachecontrol().setNoStore(true);
            resources.getChain().setCache(false);
            folders = locations.stream().flatMap(this::onDisk).distinct().toList();
        }
        return bean;
    }

    private List<String> withSources(String[] configured) {
        SourceFolders sources = new SourceFolders(loader);
        List<String> locations = new ArrayList<>();
        for (String location : configured) {
            Matcher classPath = ON_CLASS_PATH.matcher(location);
            if (classPath.find()) {
                sources.of(location.substring(classPath.end()))
                        .forEach(folder -> locations.add(folder.toUri().toString()));
            }
            locations.add(location);
        }
        return locations;
    }

    private Stream<Path> onDisk(String location) {
        Resource folder = loader.getResource(location);
        try {
            return folder.isFile() ? Stream.of(folder.getFile().toPath()) : Stream.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot find " + location, e);
        }
    }

    /** A number that changes when a static file does. */
    long version() {
        Versions versions = new Versions();
        for (Path folder : folders) {
            try {
                Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, versions);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot list " + folder, e);
            }
        }
        return versions.sum;
    }

    private static final class Versions extends SimpleFileVisitor<Path> {
        long sum;

        /** Editors keep their swap files hidden, and write them long before a save. */
        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!String.valueOf(file.getFileName()).startsWith(".")) {
                sum += Objects.hash(file, attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException goneOrClosed) {
            return FileVisitResult.CONTINUE;
        }
    }
}
