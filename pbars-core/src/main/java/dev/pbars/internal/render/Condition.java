package dev.pbars.internal.render;

import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Values;

/** An expression as a condition. */
public record Condition(Span span, Eval value) {
    boolean holds(Scope scope) {
        Object result = value.eval(scope);
        if (result instanceof Boolean truth) {
            return truth;
        }
        try {
            return scope.values().isTrue(result);
        } catch (RuntimeException e) {
            throw Render.placed(e, span, "testing " + Values.typeOf(result));
        }
    }
}
