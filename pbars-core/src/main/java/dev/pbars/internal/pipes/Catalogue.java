package dev.pbars.internal.pipes;

import dev.pbars.CompilerOptions;
import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which pipe a name means to one compiler. */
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

    private @Nullable Pipe custom(String name) {
        Pipe pipe = options.customPipe(name);
        return pipe != null && allowsCustom.test(name) ? pipe : converters.get(name);
    }

    /** Whether the name is that of a built-in pipe, and no pipe of the application has taken it. */
    public boolean isBuiltIn(String name) {
        return custom(name) == null && BuiltInPipes.all().containsKey(name);
    }

    public @Nullable Pipe find(String name) {
        Pipe pipe = custom(name);
        pipe = pipe != null ? pipe : BuiltInPipes.all().get(name);
        Function<String, Optional<Pipe>> resolver = options.pipeResolver();
        return pipe != null || resolver == null || !allowsCustom.test(name)
                ? pipe
                : resolver.apply(name).orElse(null);
    }

    public Set<String> names() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        options.customPipes().keySet().stream().filter(allowsCustom).forEach(names::add);
        names.addAll(converters.keySet());
        names.addAll(BuiltInPipes.all().keySet());
        names.addAll(PipeNames.OWNED_USAGE.keySet());
        return names;
    }

    /** Such as {@code PadLeft width [fill] [truncate]}. */
    public static String usage(String name, List<PipeParameter> parameters) {
        return name + parameters.stream().map(parameter -> " " + parameter).collect(Collectors.joining());
    }
}
