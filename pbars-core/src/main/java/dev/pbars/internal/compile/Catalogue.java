package dev.pbars.internal.compile;

import dev.pbars.CompilerOptions;
import dev.pbars.Pipe;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.pipes.CustomConverter;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import dev.pbars.internal.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which pipe a name means to one compiler: the application's, else the starter's or a built-in one, else the resolver's. */
public final class Catalogue {
    private final CompilerOptions options;
    private final Map<String, Pipe> converters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Predicate<String> allowsCustom;

    /** {@code allowsCustom} says which of the application's pipes templates may name. */
    public Catalogue(CompilerOptions options, Predicate<String> allowsCustom) {
        this.options = options;
        this.allowsCustom = allowsCustom;
        for (Pipe converter : options.converterSettings().customConverters().values()) {
            converters.put(((CustomConverter) converter).name(), converter);
        }
    }

    public @Nullable Pipe find(String name) {
        Pipe known = registered(name);
        if (known == null) {
            return resolved(name);
        }
        if (!PipeDescription.of(known).has(PipeTrait.YIELDS_TO_RESOLVER)) {
            return known;
        }
        try {
            return Objects.requireNonNullElse(resolved(name), known);
        } catch (RuntimeException resolverRefusesUnknownNames) {
            return known;
        }
    }

    private @Nullable Pipe registered(String name) {
        Pipe custom = options.customPipe(name);
        if (custom != null && (PipeDescription.of(custom).isOwn() || allowsCustom.test(name))) {
            return custom;
        }
        Pipe converter = converters.get(name);
        return converter != null ? converter : BuiltInPipes.all().get(name);
    }

    private @Nullable Pipe resolved(String name) {
        Function<String, Optional<Pipe>> resolver = options.pipeResolver();
        return resolver == null || !allowsCustom.test(name)
                ? null
                : resolver.apply(name).orElse(null);
    }

    /** The built-in pipe of that name, unless another has taken the name. */
    public @Nullable Pipe builtIn(String name) {
        Pipe builtIn = BuiltInPipes.all().get(name);
        return builtIn != null && builtIn.equals(find(name)) ? builtIn : null;
    }

    /** Whether the built-in pipe of that name has the trait, which a pipe that replaces it then inherits. */
    static boolean inherits(@Nullable String name, PipeTrait trait) {
        return name != null && PipeDescription.of(BuiltInPipes.all().get(name)).has(trait);
    }

    /** What encoding may assume of a tag's value. */
    LastPipe lastPipe(Node.Print tag) {
        String name = tag.lastPipe();
        if (name == null) {
            return tag.raw() ? LastPipe.RAW : LastPipe.OTHER;
        }
        Pipe known = registered(name);
        return known == null || !PipeDescription.of(known).isOwn()
                ? LastPipe.OTHER
                : PipeDescription.of(find(name)).asLast();
    }

    /** All but those that only the resolver knows. */
    public Map<String, Pipe> all() {
        Map<String, Pipe> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Map<String, Pipe> pipes : List.of(options.customPipes(), converters, BuiltInPipes.all())) {
            pipes.keySet().forEach(name -> all.computeIfAbsent(name, this::registered));
        }
        return all;
    }
}
