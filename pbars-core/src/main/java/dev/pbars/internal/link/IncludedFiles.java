package dev.pbars.internal.link;

import dev.pbars.internal.load.OnceMap;
import dev.pbars.internal.load.Registries;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.spi.ScopedRegistry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that one scope includes as text. They are kept apart from its templates, since nothing parses or rewrites them. */
public final class IncludedFiles {
    private final Library library;
    private final @Nullable String scope;
    private final @Nullable IncludedFiles shared;
    private final OnceMap<String, String> own = new OnceMap<>();

    IncludedFiles(Library library, @Nullable String scope, @Nullable IncludedFiles shared) {
        this.library = library;
        this.scope = scope;
        this.shared = shared;
    }

    /** The text of the file that {@code caller} means by the name; it throws if there is none. */
    public String closest(String caller, String name) {
        List<String> candidates = candidates(caller, name);
        for (String candidate : candidates) {
            String text = find(candidate);
            if (text != null) {
                return text;
            }
        }
        if (candidates.isEmpty()) {
            throw new Fault(Code.UNKNOWN_RESOURCE, "this is no name of a file, or it leaves the root of the templates");
        }
        throw new Fault(
                Code.UNKNOWN_RESOURCE,
                "there is no file '" + name + "'. Looked for " + String.join(", ", candidates) + " in "
                        + Registries.describe(
                                library.engine().environment().options().templateRegistry()));
    }

    /** From the caller's folder up, unless the name says where it starts. */
    private static List<String> candidates(String caller, String name) {
        String plain = TemplateNames.resolve(caller, name);
        if (plain == null || name.startsWith("/") || name.startsWith("./") || name.startsWith("../")) {
            return plain == null ? List.of() : List.of(plain);
        }
        List<String> candidates = new ArrayList<>();
        for (int slash = caller.lastIndexOf('/'); slash > 0; slash = caller.lastIndexOf('/', slash - 1)) {
            String candidate = TemplateNames.normalize(caller.substring(0, slash + 1) + plain);
            if (candidate != null) {
                candidates.add(candidate);
            }
        }
        candidates.add(plain);
        return candidates;
    }

    private @Nullable String find(String name) {
        // Only the shared library and those of scopes have a place in the registry.
        String text = shared != null && scope == null ? null : own.get(name, this::read);
        return text != null || shared == null ? text : shared.find(name);
    }

    private @Nullable String read(String name) {
        ScopedRegistry.Found found = library.engine().source(scope, name);
        String text = found == null ? null : found.source();
        library.charge(400L + name.length() + (text == null ? 0 : 2L * text.length()));
        return text != null && text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    void invalidate(String name) {
        own.remove(name);
    }

    void clear() {
        own.clear();
    }
}
