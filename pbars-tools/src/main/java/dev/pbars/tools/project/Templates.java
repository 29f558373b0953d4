package dev.pbars.tools.project;

import dev.pbars.TemplateRegistry;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;

/** All the templates of a project. An error says that it looked in the folder, and leaves out the other layers. */
record Templates(Path root, TemplateRegistry layers) implements TemplateRegistry {
    @Override
    public Optional<String> source(String name) {
        return layers.source(name);
    }

    @Override
    public Collection<String> names() {
        return layers.names();
    }

    @Override
    public long version(String name) {
        return layers.version(name);
    }

    @Override
    public String toString() {
        return "the folder " + root;
    }
}
