package dev.pbars;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.load.Folders;
import dev.pbars.internal.load.SourceBytes;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;

/**
 * The templates in a folder and below it. No name reaches a file outside the folder, and a symbolic link is followed
 * only while it stays inside. A byte-order mark decides a file's charset.
 */
public final class FileSystemTemplateRegistry implements TemplateRegistry {
    private final Path root;
    private final Charset charset;

    /** Reads files as UTF-8. */
    public FileSystemTemplateRegistry(Path root) {
        this(root, UTF_8);
    }

    /** Reads files that have no byte-order mark in the given charset. */
    public FileSystemTemplateRegistry(Path root, Charset charset) {
        this.root = root.toAbsolutePath().normalize();
        this.charset = Objects.requireNonNull(charset, "charset");
    }

    @Override
    public Optional<String> source(String name) {
        return file(name).map(file -> {
            try {
                return SourceBytes.decode(name, Files.readAllBytes(file), charset);
            } catch (IOException e) {
                throw TemplateException.of(SourceBytes.unreadable(name, e));
            } catch (Fault undecodable) {
                throw TemplateException.of(undecodable);
            }
        });
    }

    /** All files, less the hidden ones. */
    @Override
    public Collection<String> names() {
        try {
            return Folders.fileNames(root);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long version(String name) {
        Optional<Path> file = file(name);
        try {
            if (file.isEmpty()) {
                return 0;
            }
            BasicFileAttributes attributes = Files.readAttributes(file.get(), BasicFileAttributes.class);
            Instant modified = attributes.lastModifiedTime().toInstant();
            long nanos = modified.getEpochSecond() * 1_000_000_000 + modified.getNano();
            return 31 * (31 * nanos + attributes.size()) + Objects.hashCode(attributes.fileKey());
        } catch (IOException e) {
            return 0;
        }
    }

    /** Accents may be composed in the name and not on the disk, or the other way round. */
    private Optional<Path> file(String name) {
        String plain = TemplateNames.normalize(name);
        if (plain == null) {
            return Optional.empty();
        }
        Optional<Path> file = realFile(plain);
        if (file.isPresent() || plain.chars().allMatch(c -> c < 0x80)) {
            return file;
        }
        return realFile(Normalizer.normalize(plain, Normalizer.Form.NFC))
                .or(() -> realFile(Normalizer.normalize(plain, Normalizer.Form.NFD)));
    }

    private Optional<Path> realFile(String name) {
        try {
            Path real = resolve(name).toRealPath();
            return (real.startsWith(root) || real.startsWith(root.toRealPath())) && Files.isRegularFile(real)
                    ? Optional.of(real)
                    : Optional.empty();
        } catch (java.nio.file.AccessDeniedException e) {
            throw TemplateException.of(SourceBytes.unreadable(name, e));
        } catch (IOException | IllegalArgumentException | URISyntaxException e) {
            return Optional.empty();
        }
    }

    private Path resolve(String name) throws URISyntaxException {
        try {
            return root.resolve(name);
        } catch (InvalidPathException e) {
            // Under the POSIX locale of many containers, only a URI can spell a name beyond ASCII.
            return Path.of(URI.create(root.toUri() + new URI(null, null, name, null).toASCIIString()));
        }
    }

    @Override
    public String toString() {
        return "the folder " + root + (Files.isDirectory(root) ? "" : ", which does not exist");
    }
}
