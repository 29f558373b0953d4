package dev.pbars.internal.pipes;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.values.Coercions;
import dev.pbars.internal.values.JavaTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An application's converter, with the name that it has as a pipe. */
public record CustomConverter(String name, Pipe pipe) implements Pipe {
    public static <T> CustomConverter of(Class<T> type, Function<T, String> function) {
        Class<?> boxed = Coercions.boxed(type);
        return new CustomConverter(JavaTypes.nameOf(boxed) + "Converter", (input, context) -> {
            @SuppressWarnings("unchecked") // A primitive's class stands for its box.
            T value = (T) JavaArguments.convert(input, boxed, "the input", (RenderContext) context);
            return value == null ? null : function.apply(value);
        });
    }

    public void requireOptionalParameters() {
        for (PipeParameter parameter : parameters()) {
            if (parameter.isRequired()) {
                throw new IllegalArgumentException("the converter " + name
                        + " also runs with no arguments, so its parameter '" + parameter.name() + "' must be optional");
            }
        }
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        return pipe.evaluate(input, context);
    }

    @Override
    public List<PipeParameter> parameters() {
        return pipe.parameters();
    }

    @Override
    public Pipe bind(Map<String, String> literals) {
        return pipe.bind(literals);
    }

    /** The arguments of a use that gives none. */
    public static Map<String, @Nullable Object> defaults(List<PipeParameter> parameters) {
        Map<String, @Nullable Object> defaults = new HashMap<>();
        for (PipeParameter parameter : parameters) {
            defaults.put(
                    parameter.name(),
                    parameter.isVariadic() ? List.of() : parameter.isNamed() ? Map.of() : parameter.defaultValue());
        }
        return defaults;
    }
}
