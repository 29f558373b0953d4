package dev.pbars;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

record MapRegistry(Map<String, String> sources) implements TemplateRegistry {
    @Override
    public Optional<String> source(String name) {
        return Optional.ofNullable(sources.get(name));
    }

    @Override
    public Collection<String> names() {
        return new TreeSet<>(sources.keySet());
    }

    @Override
    public String toString() {
        return sources.isEmpty() ? "an empty registry (set CompilerOptions.templateRegistry)" : "a map of templates";
    }
}
