package dev.pbars.internal.link;

import dev.pbars.internal.load.Layouts;
import dev.pbars.internal.load.OnceMap;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The templates as one scope sees them: its own, then the shared ones. The shared scope is a library too. */
public final class Library {
    private final Engine engine;
    private final @Nullable String scope;
    private final @Nullable Library shared;
    private final OnceMap<String, Unit> own = new OnceMap<>();
    private final @Nullable Function<String, @Nullable Unit> unsaved;
    private final IncludedFiles files;
    private final AtomicLong changes = new AtomicLong();
    private volatile @Nullable Linker linker;

    /** An estimate of the bytes that it holds. */
    final AtomicLong weight = new AtomicLong();

    volatile long lastUsed;

    Library(
            Engine engine,
            @Nullable String scope,
            @Nullable Library shared,
            @Nullable Function<String, @Nullable Unit> unsaved) {
        this.engine = engine;
        this.scope = scope;
        this.shared = shared;
        this.unsaved = unsaved;
        this.files = new IncludedFiles(this, scope, shared == null ? null : shared.files);
    }

    public IncludedFiles files() {
        return files;
    }

    Engine engine() {
        return engine;
    }

    /** The template of that plain name, or null. */
    public @Nullable Unit find(String name) {
        Unit unit = own.get(name, unsaved != null ? unsaved : this::read);
        return unit != null || shared == null ? unit : shared.find(name);
    }

    private @Nullable Unit read(String name) {
        Unit unit = engine.read(scope, name, this::charge);
        charge(400L
                + name.length()
                + (unit == null ? 0 : 2L * unit.template().source().text().length()));
        return unit;
    }

    void charge(long bytes) {
        if (scope != null) {
            engine.scopes().charge(this, bytes);
        }
    }

    /** The template that {@code caller} means by a name, or null. */
    public @Nullable Unit resolve(String caller, String name) {
        for (String candidate : candidates(caller, name)) {
            Unit unit = find(candidate);
            if (unit != null) {
                return unit;
            }
        }
        return null;
    }

    /** The name as written, then with the caller's extension; Markdown and inline templates also use HTML ones. */
    static List<String> candidates(String caller, String name) {
        String plain = TemplateNames.resolve(caller, name);
        if (plain == null) {
            return List.of();
        }
        String extension = TemplateNames.extension(caller);
        List<String> candidates = new ArrayList<>(List.of(plain));
        if (!extension.isEmpty() && !plain.endsWith(extension)) {
            candidates.add(plain + extension);
        }
        if ((TemplateNames.isMarkdown(caller) || caller.equals(TemplateNames.INLINE)) && !TemplateNames.isPage(plain)) {
            candidates.add(plain + ".html");
        }
        return candidates;
    }

    public List<Template> layoutsAround(Template page, String within, Predicate<Template> isWholePage) {
        Function<String, @Nullable Template> finder = name -> {
            Unit unit = find(name);
            return unit == null ? null : unit.template();
        };
        return new Layouts(finder, isWholePage, engine::names).around(page, within);
    }

    /** The links are cheap to make again, so any change drops them all, and no list of who uses what is kept. */
    Linker linker() {
        Linker current = linker;
        long generation = engine.generation() + changes.get();
        if (current == null || current.generation != generation) {
            current = new Linker(this, generation, null);
            linker = current;
        }
        return current;
    }

    void invalidate(String name) {
        own.remove(name);
        files.invalidate(name);
        changes.incrementAndGet();
    }

    /**
     * Lets the next load read a broken template again, since it may have been mended. One that is not trusted stays: its
     * store tells of each change, and other scopes need it while that store cannot be read.
     */
    public void forgetBroken(String name) {
        own.removeUnless(name, unit -> !unit.template().trusted());
        if (shared != null) {
            shared.forgetBroken(name);
        }
    }

    void clear() {
        own.clear();
        files.clear();
    }

    Set<String> cachedNames() {
        return new TreeSet<>(own.presentKeys());
    }

    /** Links that are not kept, and that report each mistake in place of stopping at the first. */
    public Linker checking(Consumer<Fault> problems) {
        return new Linker(this, -1, problems);
    }
}
