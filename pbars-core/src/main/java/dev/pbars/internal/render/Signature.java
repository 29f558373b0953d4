package dev.pbars.internal.render;

import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.syntax.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameters that a template declares. */
public final class Signature {
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> required = new LinkedHashSet<>();
    private boolean hasRest;

    /** A parameter that the {@code header} has a value for is not required. */
    public Signature(List<Node.Param> parameters, Set<String> header) {
        for (Node.Param parameter : parameters) {
            if (parameter.rest()) {
                hasRest = true;
            } else {
                names.add(parameter.name());
                if (parameter.fallback() == null && !header.contains(parameter.name())) {
                    required.add(parameter.name());
                }
            }
        }
    }

    /** All but {@code ...rest}, in order. */
    public Set<String> names() {
        return names;
    }

    public Set<String> required() {
        return required;
    }

    /** Whether a call may give arguments of any name: there is a {@code ...rest}, or nothing is declared. */
    public boolean isOpen() {
        return hasRest || names.isEmpty();
    }

    /** The parameter that takes an argument of that name, leaving aside {@code ...rest}. */
    public @Nullable String parameterFor(String argument) {
        return names.contains(argument) ? argument : new Identifier(argument).among(names);
    }
}
