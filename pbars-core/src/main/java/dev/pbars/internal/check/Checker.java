package dev.pbars.internal.check;

import dev.pbars.Problem;
import dev.pbars.TemplateException;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.link.Library;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers all the problems of some templates, each once. */
public final class Checker {
    /** Files that lie among templates but are none. */
    private static final Set<String> BINARY = Set.of(
            ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".ico", ".bmp", ".pdf", ".zip", ".gz", ".jar", ".class",
            ".woff", ".woff2", ".ttf", ".otf", ".eot", ".mp3", ".mp4", ".webm", ".docx", ".xlsx", ".pptx", ".odt",
            ".ods", ".jasper");

    /** Fewer templates are not worth a thread. */
    private static final int LEAST_FOR_A_THREAD = 50;

    private final Engine engine;

    public Checker(Engine engine) {
        this.engine = engine;
    }

    public List<Problem> checkAll() {
        return check(engine.setup().options().templateRegistry().names().stream()
                .filter(name -> !BINARY.contains(TemplateNames.extension(name).toLowerCase(Locale.ROOT)))
                .sorted()
                .toList());
    }

    /** Stays on the calling thread, to whose transaction or tenant a registry may be tied. */
    public List<Problem> check(List<String> names) {
        return check(engine.library(), names);
    }

    public List<Problem> checkUnsaved(
            @Nullable String scope, String name, String source, Function<String, Optional<String>> others) {
        try {
            return check(engine.withUnsaved(scope, name, source, others), List.of(name));
        } catch (Fault fault) {
            return List.of(problem(fault.toException(name)));
        }
    }

    private List<Problem> check(Library library, List<String> names) {
        return problems(library, List.of(new Batch(engine, library, names).run()));
    }

    /** Shares the templates out among the cores. The threads inherit the caller's class loader, as a pool's would not. */
    public List<Problem> checkOnAllCores(Library library, List<String> names) {
        int parts =
                Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), names.size() / LEAST_FOR_A_THREAD));
        List<CompletableFuture<Batch>> batches = new ArrayList<>();
        for (int part = 1; part <= parts; part++) {
            Batch batch = new Batch(
                    engine, library, names.subList(names.size() * (part - 1) / parts, names.size() * part / parts));
            batches.add(
                    part == parts
                            ? CompletableFuture.completedFuture(batch.run())
                            : CompletableFuture.supplyAsync(
                                    batch::run, task -> new Thread(task, "pbars-check").start()));
        }
        return problems(library, batches.stream().map(CompletableFuture::join).toList());
    }

    /** The same mistake is met again from each caller, and by the compiler and the types alike. */
    private static List<Problem> problems(Library library, List<Batch> batches) {
        // A piece of script or of an attribute need not make sense as a page; it was checked where it is called.
        Set<String> pieces = new HashSet<>();
        batches.forEach(batch -> pieces.addAll(batch.calledOutsideText()));
        Map<String, Problem> distinct = new LinkedHashMap<>();
        for (Batch batch : batches) {
            for (Batch.Found found : batch.found()) {
                Problem problem = problem(found.failure());
                if (!pieces.contains(found.entry()) || !found.entry().equals(problem.templateName())) {
                    distinct.putIfAbsent(problem.message().split("\\. |\n", 2)[0], problem);
                    // It may be mended before the next check or load.
                    library.forgetBroken(problem.templateName());
                }
            }
        }
        return distinct.values().stream()
                .sorted(Comparator.comparing(Problem::templateName)
                        .thenComparingInt(Problem::line)
                        .thenComparingInt(Problem::column))
                .toList();
    }

    private static Problem problem(TemplateException failure) {
        return new Problem(
                failure.templateName(), failure.line(), failure.column(), String.valueOf(failure.getMessage()));
    }
}
