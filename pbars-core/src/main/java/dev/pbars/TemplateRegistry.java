package dev.pbars;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Where templates come from. The compiler asks only for plain names: with {@code /} between their parts, and with no
 * {@code ..}, backslash, colon or leading slash. {@code toString()} tells an error where PBars looked.
 *
 * <pre>{@code
 * TemplateRegistry own = name -> Optional.ofNullable(sources.get(name));
 * var options = CompilerOptions.builder()
 *         .templateRegistry(own.or(new FileSystemTemplateRegistry(folder)))
 *         .build();
 * }</pre>
 */
@FunctionalInterface
public interface TemplateRegistry {
    /** The template's text, or nothing when there is none of that name. */
    Optional<String> source(String name);

    /** The names of all templates, for checks and suggestions; none by default. */
    default Collection<String> names() {
        return List.of();
    }

    /** A number that changes when the template does, for those who watch for changes; always 0 by default. */
    default long version(String name) {
        return 0;
    }

    /** A registry that holds a copy of these sources, by name. */
    static TemplateRegistry of(Map<String, String> sources) {
        return new MapRegistry(Map.copyOf(sources));
    }

    /** A registry that asks this one first, and then the other. */
    default TemplateRegistry or(TemplateRegistry other) {
        return new RegistryPair(this, Objects.requireNonNull(other, "other"));
    }
}
