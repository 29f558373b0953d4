package dev.pbars.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.output.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A pipe that learns the names of its arguments at compile time, and gets their values in an array, so that a call needs no
 * map. Null in gives null out, without a call.
 */
public interface DirectPipe extends DescribedPipe {
    /** One use, with all prepared that can be. */
    interface Call {
        /** The arguments are in the order of their names, and the array is the call's to keep. */
        @Nullable
        Object apply(Object input, @Nullable Object[] arguments, RenderContext context);
    }

    /** A use that gives a URL, and can write an everyday one into an HTML attribute itself. */
    interface UrlWriter extends Call {
        /**
         * Writes what {@link #apply} would give if that begins with one slash and needs no encoding but of its ampersands.
         * Otherwise it writes nothing, and gives false.
         */
        boolean write(@Nullable Object[] arguments, RenderContext context, Output out);
    }

    /**
     * Throws a {@code Fault} to refuse the use.
     *
     * @param literal the pipe's input if that is literal text, else null
     * @param names of the arguments as the template has them, with null for one that has no name
     */
    Call call(@Nullable String literal, List<@Nullable String> names);

    /**
     * The names in braces in a literal input. For each that is a path and has no argument, the compiler adds an argument
     * that reads the path, under the name in its braces.
     */
    default List<String> placeholders(String literal) {
        return List.of();
    }

    /** For an application's pipe that delegates to this one. */
    @Override
    default @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        if (input == null) {
            return null;
        }
        List<@Nullable String> names = new ArrayList<>();
        List<@Nullable Object> values = new ArrayList<>();
        for (PipeParameter parameter : parameters()) {
            Object given = context.argument(parameter.name());
            if (parameter.isNamed() && given instanceof Map<?, ?> named) {
                named.keySet().forEach(name -> names.add(String.valueOf(name)));
                values.addAll(named.values());
            } else if (parameter.isVariadic() && given instanceof List<?> unnamed) {
                unnamed.forEach(value -> names.add(null));
                values.addAll(unnamed);
            }
        }
        return call(null, names).apply(input, values.toArray(), RenderContext.of(context));
    }
}
