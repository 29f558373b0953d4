package dev.pbars.internal.link;

import dev.pbars.CompilerOptions;
import dev.pbars.Limits;
import dev.pbars.TemplateException;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.compile.Catalogue;
import dev.pbars.internal.compile.Rules;
import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.render.Environment;
import dev.pbars.internal.render.Page;
import dev.pbars.internal.render.hot.HotTier;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Warnings;
import dev.pbars.internal.spi.ScopedRegistry;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One compiler's state: its rules, and a library for each scope. */
public final class Engine {
    private final TemplateRegistry registry;
    private final Environment environment;
    private final Rules trusted;
    private final Rules untrusted;
    private final Library shared;
    private final Scopes scopes = new Scopes();
    private final AtomicLong generation = new AtomicLong();

    private volatile Supplier<@Nullable Application> application = () -> null;

    public Engine(CompilerOptions options, Warnings warnings) {
        registry = options.templateRegistry();
        ScopedRegistry.Sandbox sandbox = registry instanceof ScopedRegistry scoped
                ? scoped.sandbox()
                : new ScopedRegistry.Sandbox(Limits.sandbox(), List.of(), name -> false, Set.of());
        environment = new Environment(
                options, warnings, sandbox.limits(), sandbox.readableTypes(), sandbox.hiddenVariables());
        HotTier hotTier = new HotTier(options.strict());
        trusted = new Rules(environment, hotTier, true, new Catalogue(options, name -> true));
        untrusted = new Rules(environment, hotTier, false, new Catalogue(options, sandbox.allowsPipe()));
        shared = new Library(this, null, null, null);
    }

    public Environment environment() {
        return environment;
    }

    /** The application as it is now, for one check; null where there are only templates. */
    public @Nullable Application application() {
        return application.get();
    }

    public void checkAgainst(Supplier<@Nullable Application> current) {
        application = current;
    }

    public Catalogue pipes() {
        return trusted.pipes();
    }

    Scopes scopes() {
        return scopes;
    }

    long generation() {
        return generation.get();
    }

    /** The library of the calling thread's scope. */
    public Library library() {
        return library(registry instanceof ScopedRegistry scoped ? scoped.currentScope() : null);
    }

    public Library library(@Nullable String scope) {
        return scope == null ? shared : scopes.of(scope, this, shared);
    }

    /** A scope's library as it would be with this source stored in it, and those that {@code others} gives by name. */
    public Library withUnsaved(
            @Nullable String scope, String name, String source, Function<String, Optional<String>> others) {
        String plain = TemplateNames.normalize(name);
        if (plain == null) {
            throw MissingTemplates.of(name, List.of(), this);
        }
        Unit unit = unit(plain, source, false);
        return new Library(
                this,
                null,
                library(scope),
                wanted -> wanted.equals(plain)
                        ? unit
                        : others.apply(wanted)
                                .map(text -> unit(wanted, text, false))
                                .orElse(null));
    }

    /** One that no cache keeps. */
    private Unit unit(String name, String source, boolean isTrusted) {
        return unit(name, source, isTrusted, bytes -> {});
    }

    private Unit unit(String name, String source, boolean isTrusted, LongConsumer charge) {
        return new Unit(
                Template.of(name, source, isTrusted, environment.options(), environment.limits(isTrusted)),
                isTrusted ? trusted : untrusted,
                charge);
    }

    @Nullable
    Unit read(@Nullable String scope, String name, LongConsumer charge) {
        ScopedRegistry.Found found = source(scope, name);
        return found == null ? null : unit(name, found.source(), found.trusted(), charge);
    }

    ScopedRegistry.@Nullable Found source(@Nullable String scope, String name) {
        try {
            return registry instanceof ScopedRegistry scoped
                    ? scoped.find(scope, name).orElse(null)
                    : registry.source(name)
                            .map(source -> new ScopedRegistry.Found(source, true))
                            .orElse(null);
        } catch (TemplateException e) {
            throw new Fault(Code.UNREADABLE_TEMPLATE, e.description(), e).in(e.templateName());
        } catch (Exception e) {
            throw new Fault(Code.UNREADABLE_TEMPLATE, "the registry could not read '" + name + "': " + e, e);
        }
    }

    /** The names for a suggestion, which is not worth a failure of its own. */
    Collection<String> names() {
        try {
            return registry.names();
        } catch (Exception e) {
            return List.of();
        }
    }

    public Page compile(String name, String source) {
        Library library = library();
        return guarded(name, library, () -> library.linker().alone(unit(name, source, true)));
    }

    public @Nullable Page find(String name) {
        return find(library(), name);
    }

    public @Nullable Page find(Library library, String name) {
        return guarded(name, library, () -> library.linker().page(name));
    }

    public @Nullable Page findWithin(String folder, String name) {
        Library library = library();
        return guarded(name, library, () -> library.linker().pageWithin(folder, name));
    }

    /** Gives a fault with no place this name, and has {@code library} forget the template that it is in. */
    <T extends @Nullable Object> T guarded(String name, @Nullable Library library, Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError e) {
            throw Fault.stackOverflow().in(name);
        } catch (Fault fault) {
            fault.in(name);
            if (library != null) {
                library.forgetBroken(fault.templateName());
            }
            throw fault;
        }
    }

    public Fault notFound(String name) {
        String plain = TemplateNames.normalize(name);
        return MissingTemplates.of(name, plain == null ? List.of() : List.of(plain), this)
                .in(name);
    }

    public void invalidate(@Nullable String scope, String name) {
        String plain = TemplateNames.normalize(name);
        Library library = scope == null ? shared : scopes.existing(scope);
        if (plain != null && library != null) {
            library.invalidate(plain);
        }
        if (scope == null) {
            generation.incrementAndGet();
        }
    }

    public void invalidateAll() {
        shared.clear();
        scopes.clear();
        generation.incrementAndGet();
    }

    public Set<String> cachedNames() {
        return shared.cachedNames();
    }
}
