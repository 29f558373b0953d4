package dev.pbars.internal.access;

import dev.pbars.CompilerOptions;
import dev.pbars.Diagnostic;
import dev.pbars.PBarsCompiler;
import dev.pbars.Problem;
import dev.pbars.Renderer;
import dev.pbars.TemplateException;
import dev.pbars.internal.check.Checker;
import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.link.Library;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import dev.pbars.internal.render.Page;
import dev.pbars.internal.source.Fault;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the starter can ask of a compiler beyond its public methods. A null scope is the shared one. */
public final class Hooks {
    /** The package-private members of the public types, which {@link PBarsCompiler} hands over as it is initialized. */
    public interface Api {
        Engine engineOf(PBarsCompiler compiler);

        Renderer renderer(Page page);

        TemplateException exception(Fault fault);

        List<Diagnostic> diagnostics(List<Fault> faults, boolean strict);

        List<Problem> errorsAmong(List<Diagnostic> diagnostics);

        @Nullable
        Fault faultOf(Diagnostic diagnostic);
    }

    private static volatile @Nullable Api api;

    private final Engine engine;

    private Hooks(Engine engine) {
        this.engine = engine;
    }

    public static void register(Api given) {
        api = given;
    }

    private static Api api() {
        if (api == null) {
            try {
                MethodHandles.lookup().ensureInitialized(PBarsCompiler.class);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return Objects.requireNonNull(api);
    }

    public static Hooks of(PBarsCompiler compiler) {
        return new Hooks(api().engineOf(compiler));
    }

    public static TemplateException exception(Fault fault) {
        return api().exception(fault);
    }

    /** The source, callers and suggestion behind a diagnostic; null for one that was made from a bare message. */
    public static @Nullable Fault faultOf(Diagnostic diagnostic) {
        return api().faultOf(diagnostic);
    }

    public static List<Problem> errorsAmong(List<Diagnostic> diagnostics) {
        return api().errorsAmong(diagnostics);
    }

    /** For the language server, which reads the trees and their types. */
    public Engine engine() {
        return engine;
    }

    public CompilerOptions options() {
        return engine.environment().options();
    }

    /** Every pipe that templates can name, with its usage, such as {@code PadLeft width [fill] [truncate]}. */
    public Map<String, String> pipes() {
        Map<String, String> usages = new TreeMap<>();
        engine.pipes().all().forEach((name, pipe) -> usages.put(name, PipeDescription.usage(name, pipe.parameters())));
        return usages;
    }

    /** The name of each converter, by the name of the type that it prints. */
    public Map<String, String> converters() {
        return BuiltInPipes.converters(options().converterSettings());
    }

    /** The names that the headers of a template and of its layouts give values; the template has been loaded. */
    public Set<String> headerNames(String name) {
        Page page = engine.find(name);
        return page == null ? Set.of() : page.headerNames();
    }

    /** The shared templates that are in the cache now. */
    public Set<String> cachedNames() {
        return engine.cachedNames();
    }

    /** What {@code load} would throw for a name that {@code find} does not find: where it looked, and a suggestion. */
    public TemplateException notFound(String name) {
        return exception(engine.notFound(name));
    }

    /** Diagnoses these templates as that scope sees them, giving each mistake once. Loading them then logs no warning again. */
    public List<Diagnostic> diagnose(@Nullable String scope, List<String> names) {
        return diagnostics(new Checker(engine).check(engine.library(scope), names));
    }

    /** Like {@link #diagnose}, without the warnings that rest on the application's code. */
    public List<Diagnostic> diagnoseDeclared(@Nullable String scope, List<String> names) {
        return diagnostics(new Checker(engine, null).check(engine.library(scope), names));
    }

    /** Like {@link #diagnose}, for the calling thread's scope, and with the warnings that renders have found so far. */
    public List<Diagnostic> diagnoseWithRenders(String name) {
        return diagnostics(new Checker(engine).checkWithRenders(name));
    }

    /** From now on each check also holds the templates to the application, which it asks for once. */
    public void checkAgainst(Supplier<@Nullable Application> current) {
        engine.checkAgainst(current);
    }

    /** The mistakes of the application's handlers, such as a view name that has no template. */
    public List<Diagnostic> diagnoseHandlers() {
        return diagnostics(new Checker(engine).handlerFaults());
    }

    /** The errors that {@link #diagnose} finds. */
    public List<Problem> check(@Nullable String scope, List<String> names) {
        return api().errorsAmong(diagnose(scope, names));
    }

    /** Diagnoses unsaved source as if it were stored, untrusted, under that name in that scope, along with what {@code others} gives by name. */
    public List<Diagnostic> diagnoseUnsaved(
            @Nullable String scope, String name, String source, Function<String, Optional<String>> others) {
        return diagnostics(new Checker(engine).checkUnsaved(scope, name, source, others));
    }

    /** The errors that {@link #diagnoseUnsaved} finds. */
    public List<Problem> checkUnsaved(
            @Nullable String scope, String name, String source, Function<String, Optional<String>> others) {
        return errorsAmong(diagnoseUnsaved(scope, name, source, others));
    }

    public List<Diagnostic> diagnostics(List<Fault> faults) {
        return api().diagnostics(faults, options().strict());
    }

    /** Compiles unsaved source, with its layouts, as if it were stored, untrusted, under that name in that scope. */
    public Renderer loadUnsaved(@Nullable String scope, String name, String source) {
        try {
            Library library = engine.withUnsaved(scope, name, source, other -> Optional.empty());
            return api().renderer(Objects.requireNonNull(engine.find(library, name)));
        } catch (Fault fault) {
            throw exception(fault.in(name));
        }
    }

    /** A template in its layouts, and one of its sections alone. */
    public record Sectioned(Renderer whole, Renderer section) {}

    /** As {@code load} does for a plain name, but takes no {@code _layout.html} from above the folder. */
    public Sectioned loadWithin(String folder, String name, String section) {
        try {
            Page page = engine.findWithin(folder, name);
            if (page == null) {
                throw engine.notFound(name);
            }
            return new Sectioned(api().renderer(page), api().renderer(page.section(section)));
        } catch (Fault fault) {
            throw exception(fault);
        }
    }

    /** Forgets what one scope has, or lacks, under that name. */
    public void invalidate(@Nullable String scope, String name) {
        engine.invalidate(scope, name);
    }
}
