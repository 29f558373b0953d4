package dev.pbars.internal.spi;

import dev.pbars.CompilerOptions;
import dev.pbars.PBarsCompiler;
import dev.pbars.Problem;
import dev.pbars.Renderer;
import dev.pbars.TemplateNotFoundException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the starter can ask of a compiler beyond its public methods. A null scope is the shared one. */
public abstract class Hooks {
    private static volatile @Nullable Function<PBarsCompiler, Hooks> opener;

    /** Is called once, by {@link PBarsCompiler}, whose fields no other package can see. */
    public static void register(Function<PBarsCompiler, Hooks> compilerOpener) {
        opener = compilerOpener;
    }

    public static Hooks of(PBarsCompiler compiler) {
        return Objects.requireNonNull(opener).apply(compiler);
    }

    public abstract CompilerOptions options();

    /** Every pipe that templates can name, with its usage, such as {@code PadLeft width [fill] [truncate]}. */
    public abstract Map<String, String> pipes();

    /** The name of each converter, by the name of the type that it prints. */
    public abstract Map<String, String> converters();

    /** The shared templates that are in the cache now. */
    public abstract Set<String> cachedNames();

    /** What {@code load} would throw for a name that {@code find} does not find: where it looked, and a suggestion. */
    public abstract TemplateNotFoundException notFound(String name);

    /** Checks these templates as that scope sees them, giving each problem once. */
    public abstract List<Problem> check(@Nullable String scope, List<String> names);

    /** Checks unsaved source as if it were stored, untrusted, under that name in that scope, along with what {@code others} gives by name. */
    public abstract List<Problem> checkUnsaved(
            @Nullable String scope, String name, String source, Function<String, Optional<String>> others);

    /** Compiles unsaved source, with its layouts, as if it were stored, untrusted, under that name in that scope. */
    public abstract Renderer loadUnsaved(@Nullable String scope, String name, String source);

    /** Forgets what one scope has, or lacks, under that name. */
    public abstract void invalidate(@Nullable String scope, String name);
}
