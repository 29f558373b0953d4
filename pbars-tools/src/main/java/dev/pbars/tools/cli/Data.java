package dev.pbars.tools.cli;

import dev.pbars.Renderer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model, and the variables that its keys with an {@code @} give, in place of those that a view would have. */
record Data(@Nullable Object model, Map<String, Object> variables) {
    static Data of(@Nullable Object model) {
        Map<String, Object> variables = new LinkedHashMap<>();
        if (model instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                if (key instanceof String name && name.startsWith("@") && value != null) {
                    variables.put(name.substring(1), value);
                }
            });
        }
        return new Data(model, variables);
    }

    String render(Renderer renderer) {
        return renderer.withVariables(variables).render(model);
    }
}
