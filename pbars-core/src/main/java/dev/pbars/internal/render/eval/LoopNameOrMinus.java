package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Scope;
import org.jspecify.annotations.Nullable;

/**
 * {@code -first}, {@code -last} or {@code -index} as a value: the loop's, unless there is no loop or the name is a number.
 *
 * @param name gives null when it is missing
 * @param negated the ordinary meaning
 */
public record LoopNameOrMinus(Eval ofLoop, Eval name, Eval negated) implements Eval {
    @Override
    public @Nullable Object eval(Scope scope) {
        boolean minus = scope.loop == null || scope.values().adapt(name.eval(scope)) instanceof Number;
        return (minus ? negated : ofLoop).eval(scope);
    }
}
