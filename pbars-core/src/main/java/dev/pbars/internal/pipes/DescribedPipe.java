package dev.pbars.internal.pipes;

import dev.pbars.CompilerOptions;
import dev.pbars.Pipe;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.values.StaticType;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A pipe that takes part in compiling and checking. A class that implements it has {@link Described}. */
public interface DescribedPipe extends Pipe {
    /**
     * What is known of one use when its template compiles.
     *
     * @param input the pipe's input if that is literal text, else null
     * @param literals as for {@link Pipe#bind}
     * @param omitted the parameters for which the use gives nothing
     */
    record Literals(
            @Nullable String input,
            Map<String, String> literals,
            Set<String> omitted,
            CompilerOptions options,
            Span place) {}

    /**
     * What a check knows of one use.
     *
     * @param each the type of the per-item argument, or of the input's items when there is none
     * @param problems takes the mistakes; one with no place is the pipe's
     */
    record Types(
            Expr.PipeUse use, StaticType input, StaticType each, Converters converters, Consumer<Fault> problems) {}

    default PipeDescription description() {
        return PipeDescription.of(getClass().getAnnotation(Described.class));
    }

    /** Gives the pipe that one use will run, with all prepared that can be. It throws a {@link Fault} to refuse the use. */
    default Pipe prepare(Literals use) {
        return bind(use.literals());
    }

    /** Reports what is wrong with one use, and gives the type of its result. */
    default StaticType check(Types use) {
        return ResultType.of(description().result(), use);
    }

    /** Whether a bare word is one that the parameter knows, such as a unit, and so is meant as text whatever it names. */
    default boolean isKeyword(String parameter, String word) {
        return false;
    }
}
