package dev.pbars.tools.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The files that one folder of templates depends on, as they were at one time.
 *
 * @param taken from {@link System#nanoTime}, so that a slow scan does not undo a later one
 * @param build what a compiler is made from: class files, the project file and the application's properties
 */
record Snapshot(long taken, Map<Path, Stamp> templates, Map<Path, Stamp> messages, Map<Path, Stamp> build) {
    /** Changes when its file does. */
    record Stamp(FileTime modified, long size) {}

    /** The files below these folders. One that cannot be read, as during a build, is left out. */
    static Map<Path, Stamp> stamps(List<Path> folders, int depth, Predicate<String> wanted) {
        Map<Path, Stamp> stamps = new HashMap<>();
        FileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && wanted.test(String.valueOf(file.getFileName()))) {
                    stamps.put(file, new Stamp(attributes.lastModifiedTime(), attributes.size()));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException gone) {
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException gone) {
                return FileVisitResult.CONTINUE;
            }
        };
        for (Path folder : folders) {
            try {
                Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return stamps;
    }

    /** As an editor shows it: UTF-8, with no byte-order mark. Null for a file that cannot be read. */
    static @Nullable String read(Path file) {
        try {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (IOException gone) {
            return null;
        }
    }
}
