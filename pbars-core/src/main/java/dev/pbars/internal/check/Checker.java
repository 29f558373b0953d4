package dev.pbars.internal.check;

import dev.pbars.Problem;
import dev.pbars.TemplateException;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.link.Library;
import dev.pbars.internal.link.Linker;
import dev.pbars.internal.link.Unit;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers all the problems of some templates, each once. */
public final class Checker {
    /** Files that lie among templates but are none. */
    private static final Set<String> BINARY = Set.of(
            ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".ico", ".bmp", ".pdf", ".zip", ".gz", ".jar", ".class",
            ".woff", ".woff2", ".ttf", ".otf", ".eot", ".mp3", ".mp4", ".webm", ".docx", ".xlsx", ".pptx", ".odt",
            ".ods", ".jasper");

    /** A failure, and the template whose check met it. */
    private record Found(String entry, TemplateException failure) {}

    private final Engine engine;
    private final List<Found> found = new ArrayList<>();
    private String entry = "";

    public Checker(Engine engine) {
        this.engine = engine;
    }

    public List<Problem> checkAll() {
        return check(engine.setup().options().templateRegistry().names().stream()
                .filter(name -> !BINARY.contains(TemplateNames.extension(name).toLowerCase(Locale.ROOT)))
                .sorted()
                .toList());
    }

    public List<Problem> check(Collection<String> names) {
        return check(engine.library(), names);
    }

    public List<Problem> checkUnsaved(
            @Nullable String scope, String name, String source, Function<String, Optional<String>> others) {
        try {
            return check(engine.withUnsaved(scope, name, source, others), List.of(name));
        } catch (Fault fault) {
            add(fault);
            return problems();
        }
    }

    public List<Problem> check(Library library, Collection<String> names) {
        Linker linker = library.checking(this::add);
        TypeChecker types = new TypeChecker(library, this::add);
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
                }
            });
        }
        // A piece of script or of an attribute need not make sense as a page; it was checked where it is called.
        Set<String> pieces = linker.calledOutsideText();
        found.removeIf(one ->
                pieces.contains(one.entry()) && one.entry().equals(one.failure().templateName()));
        // A template with a problem may be mended before the next check or load.
        found.forEach(one -> library.forgetBroken(one.failure().templateName()));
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
        found.add(new Found(entry, fault.toException(entry)));
    }

    /** The same mistake is met again from each caller, and by the compiler and the types alike. */
    private List<Problem> problems() {
        Map<String, Problem> distinct = new LinkedHashMap<>();
        for (Found one : found) {
            TemplateException failure = one.failure();
            String message = String.valueOf(failure.getMessage());
            distinct.putIfAbsent(
                    message.split("\\. |\n", 2)[0],
                    new Problem(failure.templateName(), failure.line(), failure.column(), message));
        }
        return distinct.values().stream()
                .sorted(Comparator.comparing(Problem::templateName)
                        .thenComparingInt(Problem::line)
                        .thenComparingInt(Problem::column))
                .toList();
    }
}
