package dev.pbars.internal.render.eval;

import dev.pbars.Html;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.LazySequence;
import dev.pbars.internal.values.Unrendered;
import org.jspecify.annotations.Nullable;

/** A pipe or an operator: it takes the value so far and gives the next. */
public interface Stage {
    @Nullable
    Object apply(@Nullable Object input, Scope scope);

    /** A value through its stages. They are a list and not a tree, so that a long run needs no deep stack. */
    record Chain(Eval input, Stage[] stages) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Object value = input.eval(scope);
            for (Stage stage : stages) {
                value = stage.apply(value, scope);
            }
            return value;
        }
    }

    /** The pipe {@code Default}. */
    record Default(Eval fallback) implements Stage {
        @Override
        public @Nullable Object apply(@Nullable Object given, Scope scope) {
            Object input = scope.values().adapt(given);
            boolean empty = input == null
                    || (input instanceof Unrendered body && body.isBlank())
                    || (input instanceof CharSequence text && text.isEmpty())
                    || (input instanceof Html && input.toString().isEmpty());
            return empty ? fallback.eval(scope) : given;
        }
    }

    /** Makes a list of a pipe's lazy result, for all but a loop or a built-in pipe, which read it only once. */
    record Collect(Span span) implements Stage {
        @Override
        public @Nullable Object apply(@Nullable Object input, Scope scope) {
            try {
                return input instanceof LazySequence lazy ? scope.values().list(lazy, "") : input;
            } catch (Exception e) {
                throw Render.placed(e, span, "reading the items");
            }
        }
    }

    /** {@code Raw} in a trusted template, which the sandbox could otherwise call to print any text unencoded. */
    record RawGuard(Span span) implements Stage {
        @Override
        public @Nullable Object apply(@Nullable Object input, Scope scope) {
            if (scope.values().budget().isSandbox()
                    && input != null
                    && !(input instanceof Html)
                    && !(input instanceof Unrendered)) {
                throw new Fault(Code.SANDBOX, span, "the sandbox refuses Raw, also in the templates that it calls");
            }
            return input;
        }
    }
}
