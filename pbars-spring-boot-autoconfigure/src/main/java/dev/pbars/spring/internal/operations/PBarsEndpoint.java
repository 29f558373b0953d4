package dev.pbars.spring.internal.operations;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.internal.application.RunningApplication;
import dev.pbars.spring.internal.application.ViewDescription;
import dev.pbars.spring.internal.check.TemplateCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.DeleteOperation;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** The Actuator endpoint {@code pbars}. It gives names, and never source. */
@Endpoint(id = "pbars")
final class PBarsEndpoint {
    /**
     * What the compiler has.
     *
     * @param pipes the usage of each, by name
     * @param converters the name of each, by the type that it prints
     * @param views the model of each template that a handler renders
     * @param computedViews the handlers whose view could not be worked out, each with what is known of its name
     */
    record Contents(
            List<Template> templates,
            Map<String, String> pipes,
            Map<String, String> converters,
            Map<String, Object> views,
            Map<String, Set<String>> computedViews)
            implements OperationResponseBody {}

    record Template(String name, boolean cached) {}

    private final PBarsCompiler compiler;
    private final ObjectProvider<TemplateCheck> check;

    PBarsEndpoint(PBarsCompiler compiler, ObjectProvider<TemplateCheck> check) {
        this.check = check;
        this.compiler = compiler;
    }

    @ReadOperation
    Contents contents() {
        Hooks hooks = Hooks.of(compiler);
        Set<String> cached = hooks.cachedNames();
        // Not every registry can list its templates.
        Set<String> names = new TreeSet<>(cached);
        names.addAll(hooks.options().templateRegistry().names());
        Optional<RunningApplication> application = check.stream().findFirst().map(TemplateCheck::application);
        return new Contents(
                names.stream()
                        .map(name -> new Template(name, cached.contains(name)))
                        .toList(),
                hooks.pipes(),
                hooks.converters(),
                ViewDescription.of(application.map(RunningApplication::models).orElse(Map.of())),
                application.map(RunningApplication::computedViews).orElse(Map.of()));
    }

    @DeleteOperation
    void emptyCache() {
        compiler.invalidateAll();
    }
}
