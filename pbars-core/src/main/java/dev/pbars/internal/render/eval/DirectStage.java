package dev.pbars.internal.render.eval;

import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.ScopeContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.Values;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One use of a {@link DirectPipe}.
 *
 * @param mayBeMissing as in {@link PipeStage}
 */
public record DirectStage(
        Span span, DirectPipe.Call call, Eval[] arguments, Function<String, Eval> lookups, boolean mayBeMissing)
        implements Stage {
    private static final Object[] NO_VALUES = {};

    @Override
    public @Nullable Object apply(@Nullable Object input, Scope scope) {
        try {
            Object given = Values.captured(input);
            if (given == null) {
                return null;
            }
            Budget budget = scope.values().budget();
            budget.checkTime();
            budget.payForReading(given);
            @Nullable Object[] values = evaluateArguments(scope);
            long before = budget.spent();
            Object result = call.apply(given, values, context(scope));
            budget.payForResult(result, budget.spent() - before);
            return result;
        } catch (Exception e) {
            return failed(e);
        }
    }

    public @Nullable Object[] evaluateArguments(Scope scope) {
        @Nullable Object[] values = arguments.length == 0 ? NO_VALUES : new Object[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Values.captured(arguments[i].eval(scope));
            scope.values().budget().payForReading(values[i]);
        }
        return values;
    }

    public ScopeContext context(Scope scope) {
        return new ScopeContext(scope, Map.of(), lookups, false, null);
    }

    /** Gives null for a name that may be missing, and otherwise throws. */
    public @Nullable Object failed(Exception e) {
        if (mayBeMissing && e instanceof Fault fault && fault.code() == Code.UNKNOWN_MESSAGE && fault.span() == null) {
            return null;
        }
        throw Render.placed(e, span, "the pipe " + span.text());
    }
}
