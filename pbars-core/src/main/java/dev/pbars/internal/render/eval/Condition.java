package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Values;
import org.jspecify.annotations.Nullable;

/** An expression as a condition. */
public record Condition(Span span, Eval value) {
    public boolean holds(Scope scope) {
        Object result = value.eval(scope);
        return result instanceof Boolean truth ? truth : isTrue(result, scope);
    }

    public boolean isTrue(@Nullable Object result, Scope scope) {
        try {
            return scope.values().isTrue(result);
        } catch (Exception e) {
            throw Render.placed(e, span, "testing " + Values.typeOf(result));
        }
    }
}
