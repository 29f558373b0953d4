package dev.pbars.benchmarks.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads templates from the class path in one way for the engines whose cold starts are compared. */
final class TemplateFiles {
    private TemplateFiles() {}

    static Optional<String> read(String engine, String name) {
        try (InputStream in = TemplateFiles.class.getResourceAsStream("/templates/" + engine + "/" + name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
