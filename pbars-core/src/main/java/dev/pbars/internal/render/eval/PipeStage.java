package dev.pbars.internal.render.eval;

import dev.pbars.Pipe;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.ScopeContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One use of a pipe.
 *
 * @param mayBeMissing whether a pipe that finds no such name, as a message key, gives null
 * @param machine whether it makes text of a value's machine form
 */
public record PipeStage(
        Span span,
        Pipe pipe,
        Map<String, Eval> arguments,
        Function<String, Eval> lookups,
        boolean mayBeMissing,
        boolean machine)
        implements Stage {
    @Override
    public @Nullable Object apply(@Nullable Object input, Scope scope) {
        try {
            Budget budget = scope.values().budget();
            Object given = Values.captured(input);
            budget.checkTime();
            budget.payForReading(given);
            long before = budget.spent();
            Object result = Values.unwrap(pipe.evaluate(given, context(scope)));
            budget.payForResult(result, budget.spent() - before);
            return result;
        } catch (Exception e) {
            return failed(e);
        }
    }

    public ScopeContext context(Scope scope) {
        return new ScopeContext(scope, arguments, lookups, machine, null);
    }

    /** Gives null for a name that may be missing, and otherwise throws. */
    public @Nullable Object failed(Exception e) {
        if (mayBeMissing && e instanceof Fault fault && fault.code() == Code.UNKNOWN_MESSAGE && fault.span() == null) {
            return null;
        }
        throw Render.placed(e, span, "the pipe " + span.text());
    }

    /** The argument of a per-item parameter. */
    public record PerItem(Eval value) implements Eval {
        @Override
        public Object eval(Scope scope) {
            return (Function<@Nullable Object, @Nullable Object>) item -> value.eval(scope.with(Values.unwrap(item)));
        }
    }

    /** The arguments of a variadic parameter. */
    public record Variadic(List<Eval> values) implements Eval {
        @Override
        public Object eval(Scope scope) {
            List<@Nullable Object> list = new ArrayList<>(values.size());
            values.forEach(value -> list.add(Values.captured(value.eval(scope))));
            return list;
        }
    }

    /** The arguments of a named parameter, in the template's order. */
    public record Named(Map<String, Eval> values) implements Eval {
        @Override
        public Object eval(Scope scope) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            values.forEach((name, value) -> map.put(name, Values.captured(value.eval(scope))));
            return map;
        }
    }
}
