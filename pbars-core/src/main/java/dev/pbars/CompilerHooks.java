package dev.pbars;

import dev.pbars.internal.check.Checker;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.link.Library;
import dev.pbars.internal.pipes.Catalogue;
import dev.pbars.internal.pipes.PipeNames;
import dev.pbars.internal.spi.Hooks;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The starter's view of a compiler. It lives here because only this package can make a {@link Renderer}. */
final class CompilerHooks extends Hooks {
    private final Engine engine;

    CompilerHooks(Engine engine) {
        this.engine = engine;
    }

    @Override
    public CompilerOptions options() {
        return engine.setup().options();
    }

    @Override
    public Map<String, String> pipes() {
        Map<String, String> usages = new TreeMap<>(PipeNames.OWNED_USAGE);
        for (String name : engine.pipes().names()) {
            Pipe pipe = PipeNames.owned(name) == null ? engine.pipes().find(name) : null;
            if (pipe != null) {
                usages.put(name, Catalogue.usage(name, pipe.parameters()));
            }
        }
        return usages;
    }

    @Override
    public Map<String, String> converters() {
        return engine.setup().converters().names();
    }

    @Override
    public Set<String> cachedNames() {
        return engine.cachedNames();
    }

    @Override
    public TemplateNotFoundException notFound(String name) {
        return engine.notFound(name);
    }

    @Override
    public List<Problem> check(@Nullable String scope, List<String> names) {
        return new Checker(engine).check(engine.library(scope), names);
    }

    @Override
    public List<Problem> checkUnsaved(
            @Nullable String scope, String name, String source, Function<String, Optional<String>> others) {
        return new Checker(engine).checkUnsaved(scope, name, source, others);
    }

    @Override
    public Renderer loadUnsaved(@Nullable String scope, String name, String source) {
        Library library =
                engine.guarded(name, null, () -> engine.withUnsaved(scope, name, source, other -> Optional.empty()));
        return new Renderer(Objects.requireNonNull(engine.find(library, name)));
    }

    @Override
    public void invalidate(@Nullable String scope, String name) {
        engine.invalidate(scope, name);
    }
}
