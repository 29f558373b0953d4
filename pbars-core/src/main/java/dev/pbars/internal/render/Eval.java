package dev.pbars.internal.render;

import org.jspecify.annotations.Nullable;

/** A step of a plan that gives a value. The value is never an Optional. */
public interface Eval {
    @Nullable
    Object eval(Scope scope);

    /** A value that was known when the template compiled. */
    record Constant(@Nullable Object value) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            return value;
        }
    }
}
