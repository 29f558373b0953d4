package dev.pbars.spring.internal.operations;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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
     */
    record Contents(List<Template> templates, Map<String, String> pipes, Map<String, String> converters)
            implements OperationResponseBody {}

    record Template(String name, boolean cached) {}

    private final PBarsCompiler compiler;

    PBarsEndpoint(PBarsCompiler compiler) {
        this.compiler = compiler;
    }

    @ReadOperation
    Contents contents() {
        Hooks hooks = Hooks.of(compiler);
        Set<String> cached = hooks.cachedNames();
        // Not every registry can list its templates.
        Set<String> names = new TreeSet<>(cached);
        names.addAll(hooks.options().templateRegistry().names());
        return new Contents(
                names.stream()
                        .map(name -> new Template(name, cached.contains(name)))
                        .toList(),
                hooks.pipes(),
                hooks.converters());
    }

    @DeleteOperation
    void emptyCache() {
        compiler.invalidateAll();
    }
}
