package dev.pbars.internal.check;

import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.link.Library;
import dev.pbars.internal.link.Linker;
import dev.pbars.internal.link.Unit;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers all the errors and warnings of some templates, each once. */
public final class Checker {
    /** Files that lie among templates but are none. */
    private static final Set<String> BINARY = Set.of(
            ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".ico", ".bmp", ".pdf", ".zip", ".gz", ".jar", ".class",
            ".woff", ".woff2", ".ttf", ".otf", ".eot", ".mp3", ".mp4", ".webm", ".docx", ".xlsx", ".pptx", ".odt",
            ".ods", ".jasper");

    /** A mistake, and the template whose check met it. */
    private record Found(String entry, Fault fault) {}

    private final Engine engine;
    private final @Nullable Application application;
    private final List<Found> found = new ArrayList<>();
    private Set<Source> sources = Set.of();
    private String entry = "";

    public Checker(Engine engine) {
        this(engine, engine.application());
    }

    /** With no application, it goes by what the templates declare alone. */
    public Checker(Engine engine, @Nullable Application application) {
        this.engine = engine;
        this.application = application;
    }

    public List<Fault> checkAll() {
        handlerFaults();
        return check(
                engine.library(),
                engine.environment().options().templateRegistry().names().stream()
                        .filter(name ->
                                !BINARY.contains(TemplateNames.extension(name).toLowerCase(Locale.ROOT)))
                        .sorted()
                        .toList());
    }

    /** The mistakes of the application's handlers, which are in no template. */
    public List<Fault> handlerFaults() {
        if (application != null) {
            application.handlerFaults().forEach(fault -> add(fault.asWarning()));
        }
        return problems();
    }

    /** Also gives the warnings that renders have found in the templates as they are now. */
    public List<Fault> checkWithRenders(String name) {
        check(engine.library(), List.of(name));
        sources.forEach(source -> source.warnings().forEach(this::add));
        return problems();
    }

    public List<Fault> checkUnsaved(
            @Nullable String scope, String name, String source, Function<String, Optional<String>> others) {
        try {
            return check(engine.withUnsaved(scope, name, source, others), List.of(name));
        } catch (Fault fault) {
            add(fault);
            return problems();
        }
    }

    public List<Fault> check(Library library, Collection<String> names) {
        Linker linker = library.checking(this::add);
        TypeChecker types = new TypeChecker(library, this::add, TypeListener.NONE);
        Map<String, Unit> pages = new LinkedHashMap<>();
        for (String name : names) {
            entry = name;
            attempt(() -> {
                if (linker.page(name) == null) {
                    found.add(new Found(name, engine.notFound(name)));
                }
            });
            attempt(() -> {
                String plain = TemplateNames.normalize(name);
                Unit unit = plain == null ? null : library.find(plain);
                if (unit != null) {
                    types.checkPage(unit);
                    if (!unit.rules().sandboxed()) {
                        pages.put(name, unit);
                    }
                }
            });
        }
        // These come last, so that where both checks find a mistake it stays an error.
        if (application != null) {
            Application known = application;
            pages.forEach((name, unit) -> {
                entry = name;
                try {
                    types.checkInferred(unit, known);
                } catch (RuntimeException | StackOverflowError | LinkageError cannotKnow) {
                    // A class that cannot be loaded ends this page's second check, and stops nothing.
                }
            });
        }
        // A piece of script or of an attribute need not make sense as a page; it was checked where it is called.
        Set<String> pieces = linker.calledOutsideText();
        sources = linker.sources();
        found.removeIf(one ->
                pieces.contains(one.entry()) && one.entry().equals(one.fault().templateName()));
        // A template with a problem may be mended before the next check or load.
        for (Found one : found) {
            if (one.fault().isWarning() && one.fault().span() == null) {
                continue;
            }
            if (one.fault().isWarning() && !engine.environment().warnings().isStrict()) {
                engine.environment().warnings().markKnown(one.fault());
            } else {
                library.forgetBroken(one.fault().templateName());
            }
        }
        return problems();
    }

    private void attempt(Runnable check) {
        try {
            check.run();
        } catch (Fault fault) {
            add(fault);
        } catch (StackOverflowError e) {
            add(Fault.stackOverflow());
        }
    }

    private void add(Fault fault) {
        if (!fault.isIgnored()) {
            found.add(new Found(entry, fault.in(entry)));
        }
    }

    /** The same mistake is met again from each caller, and by the compiler and the types alike. */
    private List<Fault> problems() {
        Map<List<Object>, Fault> distinct = new LinkedHashMap<>();
        for (Found one : found) {
            Fault fault = one.fault();
            Span span = fault.span();
            // One call can lack, or have too many of, several arguments.
            boolean repeats =
                    span == null || fault.code() == Code.MISSING_ARGUMENT || fault.code() == Code.UNKNOWN_ARGUMENT;
            distinct.putIfAbsent(
                    List.of(
                            fault.templateName(),
                            span == null ? 0 : span.start(),
                            fault.code(),
                            repeats ? fault.description() : ""),
                    fault);
        }
        return List.copyOf(distinct.values());
    }
}
