package dev.pbars;

import dev.pbars.internal.load.Registries;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

record RegistryPair(TemplateRegistry first, TemplateRegistry second) implements TemplateRegistry {
    @Override
    public Optional<String> source(String name) {
        return first.source(name).or(() -> second.source(name));
    }

    @Override
    public Collection<String> names() {
        Set<String> names = new TreeSet<>(first.names());
        names.addAll(second.names());
        return names;
    }

    @Override
    public long version(String name) {
        return 31 * first.version(name) + second.version(name);
    }

    @Override
    public String toString() {
        return Registries.describe(first) + ", then " + Registries.describe(second);
    }
}
