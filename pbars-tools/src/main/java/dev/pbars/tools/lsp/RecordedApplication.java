package dev.pbars.tools.lsp;

import dev.pbars.Limits;
import dev.pbars.Pipe;
import dev.pbars.internal.check.Survey;
import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.inferred.LiteralUse;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.syntax.Parser;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The application as its project file and its class files describe it. Keys and links are left to the running one. */
final class RecordedApplication implements Application {
    private final ProjectJson recorded;
    private final Supplier<List<Class<?>>> classes;
    private final Map<String, ViewModel> models = new HashMap<>();

    RecordedApplication(ProjectJson recorded, Supplier<List<Class<?>>> classes) {
        this.recorded = recorded;
        this.classes = classes;
    }

    @Override
    public @Nullable ViewModel modelOf(String template) {
        ProjectJson.View view = recorded.views.get(template);
        return view == null ? null : models.computeIfAbsent(template, name -> model(view));
    }

    private static ViewModel model(ProjectJson.View view) {
        Map<String, ViewModel.Attribute> attributes = new TreeMap<>();
        view.attributes()
                .forEach((name, attribute) ->
                        attributes.put(name, new ViewModel.Attribute(type(attribute.type()), attribute.from())));
        return new ViewModel(
                view.handlers(),
                attributes,
                view.complete() ? null : "the project file says so",
                view.page(),
                view.parts());
    }

    /** The file writes a type as a declaration does. */
    private static StaticType type(String written) {
        Source declaration = new Source("type", "{{#model " + written + "}}");
        List<Node> tree = Parser.parse(declaration, 0, Limits.defaults().nesting(), Parser.Kind.TEXT, fault -> {});
        return !tree.isEmpty() && tree.get(0) instanceof Node.Model model
                ? Survey.resolve(model.type())
                : StaticType.UNKNOWN;
    }

    @Override
    public boolean mayGive(String name) {
        Identifier wanted = new Identifier(name);
        return recorded.views.values().stream()
                .anyMatch(view ->
                        !view.complete() || wanted.among(view.attributes().keySet()) != null);
    }

    /** A library's type may have subtypes that no scan here sees, so a map, which has any name, stands in for them. */
    @Override
    public List<Class<?>> subtypesOf(Class<?> type, boolean everywhere) {
        if (JavaTypes.isJdk(type)) {
            return List.of();
        }
        List<Class<?>> own = classes.get();
        return own.contains(type)
                ? own.stream()
                        .filter(other -> other != type && type.isAssignableFrom(other))
                        .toList()
                : List.of(Map.class);
    }

    @Override
    public boolean checksInputOf(String name, Pipe pipe) {
        return false;
    }

    @Override
    public List<Fault> check(LiteralUse use) {
        return List.of();
    }

    @Override
    public List<Fault> handlerFaults() {
        return List.of();
    }
}
