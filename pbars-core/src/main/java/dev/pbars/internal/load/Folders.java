package dev.pbars.internal.load;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.TreeSet;

/** Lists the templates of a folder. */
public final class Folders {
    private Folders() {}

    /** The files below the root, less hidden ones (a mounted ConfigMap keeps its real files in hidden folders). */
    public static Set<String> fileNames(Path root) throws IOException {
        Set<String> names = new TreeSet<>();
        if (!Files.isDirectory(root)) {
            return names;
        }
        Path realRoot = root.toRealPath();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                return folder.equals(root)
                                || (!isHidden(folder) && folder.toRealPath().startsWith(realRoot))
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile()
                        && !isHidden(file)
                        && (!Files.isSymbolicLink(file) || file.toRealPath().startsWith(realRoot))) {
                    names.add(nameOf(file, root));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE;
            }
        });
        names.removeIf(name -> TemplateNames.normalize(name) == null);
        return names;
    }

    /** Under the POSIX locale of many containers, only a URI keeps a name beyond ASCII. */
    private static String nameOf(Path file, Path root) {
        String name =
                root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
        return name.indexOf('\uFFFD') < 0
                ? name
                : root.toUri().relativize(file.toUri()).getPath();
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
