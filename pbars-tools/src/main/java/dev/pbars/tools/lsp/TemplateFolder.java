package dev.pbars.tools.lsp;

import dev.pbars.Pipe;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.check.Checker;
import dev.pbars.internal.check.Survey;
import dev.pbars.internal.link.Unit;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.files.TemplateSources;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One module's templates as the editor has them, with the module's last build. */
final class TemplateFolder implements AutoCloseable {
    /** Types are taken from this many of the templates that lead to one. */
    private static final int MOST_CALLERS = 6;

    private static final String LAYOUT = "_layout.html";
    private static final List<String> VIEW_VARIABLES = List.of("request", "locale", "user", "csrf", "nonce", "nav");

    private final Modules modules;
    private final Map<Path, String> openTexts;
    private final Consumer<String> warn;
    private final Set<String> warned = new HashSet<>();
    private final Map<String, String> supposed = new HashMap<>();

    /** The names that each template calls, as it writes them. Null stands for one that is yet to be read. */
    private final Map<String, @Nullable List<String>> calls = new TreeMap<>();

    private Snapshot files;
    private Build build;
    private @Nullable Map<String, List<Messages.Message>> messages;

    TemplateFolder(Modules modules, Map<Path, String> openTexts, Consumer<String> warn) {
        this.modules = modules;
        this.openTexts = openTexts;
        this.warn = warn;
        this.files = modules.scan();
        this.build = Build.open(modules, files, new Texts(), warn);
        Stream.concat(files.templates().keySet().stream(), openTexts.keySet().stream())
                .forEach(this::changed);
    }

    /** What the editor has, and other modules' files. The project reads this module's own. */
    private final class Texts implements TemplateRegistry {
        @Override
        public Optional<String> source(String name) {
            Path file = fileOf(name);
            String text = supposed.getOrDefault(name, openTexts.get(file));
            return Optional.ofNullable(
                    text != null || file == null || file.startsWith(modules.templates()) ? text : Snapshot.read(file));
        }

        @Override
        public Collection<String> names() {
            return calls.keySet();
        }
    }

    /** Any thread may call this. */
    Snapshot scan() {
        return modules.scan();
    }

    /** Says whether anything that a check depends on has changed. */
    boolean update(Snapshot now) {
        Snapshot before = files;
        if (now.taken() - before.taken() < 0) {
            return false;
        }
        files = now;
        boolean isRebuilt = !now.build().equals(before.build());
        if (isRebuilt) {
            Build earlier = build;
            build = Build.open(modules, now, new Texts(), warn);
            earlier.project().close();
        }
        if (isRebuilt || !now.messages().equals(before.messages())) {
            messages = null;
        }
        List<Path> changed = Stream.concat(before.templates().keySet().stream(), now.templates().keySet().stream())
                .filter(file -> !Objects.equals(
                        before.templates().get(file), now.templates().get(file)))
                .toList();
        changed.forEach(this::changed);
        return isRebuilt || !changed.isEmpty();
    }

    void changed(Path file) {
        String name = modules.nameOf(file);
        if (name != null) {
            build.engine().invalidate(null, name);
            if (fileOf(name) == null) {
                calls.remove(name);
            } else {
                calls.put(name, null);
            }
        }
    }

    /** Null for a name that no file has. */
    @Nullable
    Path fileOf(String name) {
        return modules.filesOf(name).stream()
                .filter(file -> openTexts.containsKey(file) || Files.isRegularFile(file))
                .findFirst()
                .orElse(null);
    }

    /** Null if there is no such template. */
    @Nullable
    Document document(String name) {
        String text = supposed.getOrDefault(name, openTexts.get(fileOf(name)));
        try {
            Unit unit = build.engine().library().find(name);
            return unit == null
                    ? null
                    : new Document(
                            this,
                            name,
                            Lines.of(
                                    text != null
                                            ? text
                                            : unit.template().source().text()),
                            unit);
        } catch (Fault reportedByItsCheck) {
            return new Document(this, name, Lines.of(Objects.requireNonNullElse(text, "")), null);
        }
    }

    /** The name of the template that the caller means, or null. */
    @Nullable
    String resolve(String caller, String written) {
        try {
            Unit unit = build.engine().library().resolve(caller, written);
            return unit == null ? null : unit.template().name();
        } catch (Fault reportedByItsCheck) {
            return null;
        }
    }

    /** Asks a question of the template as it would be with that text. */
    boolean supposing(String name, String text, Predicate<Document> question) {
        callsOf(name);
        supposed.put(name, text);
        build.engine().invalidate(null, name);
        try {
            Document document = document(name);
            return document != null && question.test(document);
        } finally {
            supposed.remove(name);
            build.engine().invalidate(null, name);
        }
    }

    /** Where one of the application's classes needs a library that is not known, the check goes on without them. */
    List<Fault> check(List<String> names) {
        Supplier<List<Fault>> check =
                () -> new Checker(build.engine()).check(build.engine().library(), names);
        try {
            return build.project().withClasses(check).stream()
                    .filter(this::isCertain)
                    .toList();
        } catch (LinkageError | TypeNotPresentException | MalformedParameterizedTypeException e) {
            if (warned.add(e.toString())) {
                warn.accept("The types in " + names.get(0) + " are not checked, since a class cannot be loaded: " + e);
            }
            return check.get().stream()
                    .filter(fault -> fault.code() != Code.UNKNOWN_TYPE)
                    .toList();
        }
    }

    /** A class that is not found may be a library's, or only not compiled yet. */
    private boolean isCertain(Fault fault) {
        if (fault.code() != Code.UNKNOWN_TYPE || fault.span() == null) {
            return true;
        }
        String type = fault.span().text();
        return !type.contains(".")
                || type.startsWith("java.")
                || (javaSources().hasPackageOf(type) && javaSources().fileOf(type) == null);
    }

    boolean isStrict() {
        return build.engine().environment().options().strict();
    }

    /** A view has its own model, and any other template gets its names from those that call it or lie in it. */
    Survey survey(String name) {
        Set<String> views = build.recorded().views.keySet();
        List<String> pages = new ArrayList<>(views.contains(name) ? List.of(name) : withCallers(name));
        if (TemplateNames.fileName(name).equals(LAYOUT)) {
            views.stream()
                    .filter(view -> view.startsWith(TemplateNames.folder(name)) && TemplateNames.isPage(view))
                    .limit(MOST_CALLERS)
                    .forEach(pages::add);
        }
        return build.project().withClasses(() -> Survey.of(build.engine(), name, pages));
    }

    StaticType resolve(Node.TypeName type) {
        return build.project().withClasses(() -> Survey.resolve(type));
    }

    /** The template, and the closest of those that lead to it. */
    List<String> withCallers(String name) {
        List<String> found = new ArrayList<>(List.of(name));
        for (int next = 0; next < found.size() && found.size() <= MOST_CALLERS; next++) {
            callers(found.get(next))
                    .filter(caller -> !found.contains(caller))
                    .limit(MOST_CALLERS + 1L - found.size())
                    .forEach(found::add);
        }
        return found;
    }

    Stream<String> callers(String name) {
        String file = TemplateNames.fileName(name);
        return List.copyOf(calls.keySet()).stream()
                .filter(caller -> callsOf(caller).stream()
                        .anyMatch(written -> file.startsWith(TemplateNames.fileName(written))
                                && name.equals(resolve(caller, written))));
    }

    private List<String> callsOf(String name) {
        List<String> written = calls.get(name);
        if (written == null) {
            Document document = document(name);
            written = (document == null ? List.<Symbol>of() : document.symbols())
                    .stream()
                            .flatMap(symbol ->
                                    symbol instanceof Symbol.Callee callee ? Stream.of(callee.name()) : Stream.empty())
                            .distinct()
                            .toList();
            calls.replace(name, written);
        }
        return written;
    }

    /** With the starter's components. */
    SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(calls.keySet());
        names.addAll(TemplateSources.components(build.project().suffix()).names());
        return names;
    }

    Map<String, Pipe> pipes() {
        return build.engine().pipes().all();
    }

    /** The {@code @} names of a view, and those of the application's properties. */
    List<String> variables() {
        return Stream.concat(
                        VIEW_VARIABLES.stream(), build.engine().environment().options().variables().keySet().stream())
                .toList();
    }

    Map<String, List<String>> routes() {
        return build.recorded().routes;
    }

    /** The keys are read from the sources, so that a new one is known before the next build. */
    Map<String, List<Messages.Message>> messages() {
        if (messages == null) {
            messages = Messages.read(
                    files.messages().keySet().stream().filter(this::isBundle).toList());
        }
        return messages;
    }

    private boolean isBundle(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith("messages") || build.recorded().bundles.contains(name);
    }

    JavaSources javaSources() {
        return modules.javaSources();
    }

    @Override
    public void close() {
        build.project().close();
    }
}
