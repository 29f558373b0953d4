package dev.pbars;

import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.check.Checker;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.render.Page;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Warnings;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Turns templates into {@link Renderer}s, and caches those that it loads by name. Make one and share it between
 * threads.
 *
 * <pre>{@code
 * String text = new PBarsCompiler().compile("Hello {{name | ToUpper}}").render(Map.of("name", "Ada"));
 * }</pre>
 */
public final class PBarsCompiler {
    static {
        Hooks.register(new PackageAccess());
    }

    final Engine engine;

    /** A compiler with the default options, which encode nothing. */
    public PBarsCompiler() {
        this(CompilerOptions.builder().build());
    }

    /** A compiler with these options. */
    public PBarsCompiler(CompilerOptions options) {
        Objects.requireNonNull(options, "options");
        engine = new Engine(
                options,
                new Warnings(
                        options.strict(),
                        warning -> Diagnostic.of(warning, false).message()));
    }

    /**
     * Compiles a template named {@code <inline>}, which contextual encoding takes for HTML.
     *
     * @throws TemplateException if it, or a template that it calls, has a mistake
     */
    public Renderer compile(String source) {
        return compile(TemplateNames.INLINE, source);
    }

    /**
     * Compiles a template with no layout and without caching it. The name's extension picks the encoding.
     *
     * @throws TemplateException if it, or a template that it calls, has a mistake
     */
    public Renderer compile(String name, String source) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(source, "source");
        try {
            return new Renderer(engine.compile(name, source));
        } catch (Fault fault) {
            throw TemplateException.of(fault);
        }
    }

    /**
     * Gives the registry's template of that name, in its layouts. It is read and compiled once.
     *
     * @throws TemplateNotFoundException if there is none
     * @throws TemplateException if it, or a template that it uses, has a mistake
     */
    public Renderer load(String name) {
        return find(name).orElseThrow(() -> TemplateException.of(engine.notFound(name)));
    }

    /**
     * Like {@link #load}, but gives nothing when there is no template of that name.
     *
     * @throws TemplateException if it, or a template that it uses, has a mistake
     */
    public Optional<Renderer> find(String name) {
        try {
            Page page = engine.find(Objects.requireNonNull(name, "name"));
            return page == null ? Optional.empty() : Optional.of(new Renderer(page));
        } catch (Fault fault) {
            throw TemplateException.of(fault);
        }
    }

    /** Forgets a template, or that it was missing, for all that uses it. Renderers that were handed out do not change. */
    public void invalidate(String name) {
        engine.invalidate(null, Objects.requireNonNull(name, "name"));
    }

    /** Forgets all templates. */
    public void invalidateAll() {
        engine.invalidateAll();
    }

    /** Finds the errors and warnings in a template, its layouts and all that it calls, without rendering. */
    public List<Diagnostic> diagnose(String name) {
        return Diagnostic.allOf(
                new Checker(engine).check(engine.library(), List.of(name)),
                engine.environment().options().strict());
    }

    /** Diagnoses every template that the registry {@linkplain TemplateRegistry#names() names}; each mistake is given once. */
    public List<Diagnostic> diagnoseAll() {
        return Diagnostic.allOf(
                new Checker(engine).checkAll(), engine.environment().options().strict());
    }

    /** The errors that {@link #diagnose} finds. */
    public List<Problem> check(String name) {
        return Diagnostic.errorsAmong(diagnose(name));
    }

    /** The errors that {@link #diagnoseAll} finds. */
    public List<Problem> checkAll() {
        return Diagnostic.errorsAmong(diagnoseAll());
    }
}
