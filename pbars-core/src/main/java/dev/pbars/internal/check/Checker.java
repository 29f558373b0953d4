package dev.pbars.internal.check;

import dev.pbars.Problem;
import dev.pbars.TemplateException;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.link.Library;
import dev.pbars.internal.link.Linker;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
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

    private final Engine engine;
    private final Map<String, Problem> problems = new LinkedHashMap<>();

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
            add(fault.toException(name));
            return result();
        }
    }

    public List<Problem> check(Library library, Collection<String> names) {
        Linker linker = library.checking(fault -> add(fault.toException("")));
        for (String name : names) {
            try {
                if (engine.guarded(name, null, () -> linker.page(name)) == null) {
                    add(engine.notFound(name));
                }
            } catch (TemplateException e) {
                add(e);
            }
        }
        // A template with a problem may be mended before the next check or load.
        problems.values().forEach(problem -> library.forgetBroken(problem.templateName()));
        return result();
    }

    /** The same mistake is met again from each caller, which only adds other lines to its message. */
    private void add(TemplateException e) {
        String message = String.valueOf(e.getMessage());
        problems.putIfAbsent(
                message.lines().findFirst().orElse(""), new Problem(e.templateName(), e.line(), e.column(), message));
    }

    private List<Problem> result() {
        return problems.values().stream()
                .sorted(Comparator.comparing(Problem::templateName)
                        .thenComparingInt(Problem::line)
                        .thenComparingInt(Problem::column))
                .toList();
    }
}
