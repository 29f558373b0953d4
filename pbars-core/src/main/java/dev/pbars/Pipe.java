package dev.pbars;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A step after {@code |} in a tag. One instance serves all threads. {@link PipeMethod} is a shorter way to write one.
 *
 * <pre>{@code
 * Pipe shout = (input, context) -> context.toText(input) + "!";
 * var options = CompilerOptions.builder().customPipe("Shout", shout).build();
 * }</pre>
 *
 * <p>For a pipe with arguments, see {@link PipeParameter}.
 */
@FunctionalInterface
public interface Pipe {
    /** Gives the value for the next pipe, or to print. What it throws becomes the cause of a {@link TemplateException}. */
    @Nullable
    Object evaluate(@Nullable Object input, PipeContext context);

    /** The arguments that the pipe takes, in the order that a template gives them. */
    default List<PipeParameter> parameters() {
        return List.of();
    }

    /**
     * Is called once for each use of the pipe, when the template compiles, to check or prepare its literal arguments.
     *
     * @param literals the arguments that this use gives as literals, by parameter name; those of a variadic or named
     *     parameter are not among them
     * @return the pipe that this use will evaluate
     * @throws IllegalArgumentException to refuse the use; the message becomes that of the compile error
     */
    default Pipe bind(Map<String, String> literals) {
        return this;
    }
}
