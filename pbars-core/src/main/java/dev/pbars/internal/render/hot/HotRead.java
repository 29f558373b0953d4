package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.Stage;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.Property;
import dev.pbars.internal.values.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one property or key of the class that a step has seen, to be copied by {@link HiddenClasses}. */
final class HotRead implements Eval, Stage {
    /**
     * The constants of one copy.
     *
     * @param property null for a map, which is asked for {@code key}
     * @param getter takes and gives an Object
     * @param guarded whether the sandbox may have to refuse it, or it may take long
     * @param otherwise the general way, for any other class or an absent key
     */
    record Data(
            Span span,
            Eval target,
            Class<?> type,
            @Nullable Property property,
            MethodHandle getter,
            String key,
            boolean guarded,
            boolean unwraps,
            Stage otherwise) {}

    private static final Data DATA = HiddenClasses.data(MethodHandles.lookup(), Data.class);

    @Override
    public @Nullable Object eval(Scope scope) {
        return apply(DATA.target().eval(scope), scope);
    }

    @Override
    public @Nullable Object apply(@Nullable Object target, Scope scope) {
        if (target == null
                || target.getClass() != DATA.type()
                || (DATA.guarded() && scope.values().budget().isMetered())) {
            return DATA.otherwise().apply(target, scope);
        }
        Object value;
        Property property = DATA.property();
        try {
            value = property == null
                    ? ((Map<?, ?>) target).get(DATA.key())
                    : (Object) DATA.getter().invokeExact(target);
        } catch (Throwable thrown) {
            if (property == null) {
                return DATA.otherwise().apply(target, scope);
            }
            throw property.failure(thrown).at(DATA.span());
        }
        if (value == null) {
            return property == null ? DATA.otherwise().apply(target, scope) : null;
        }
        value = DATA.unwraps() && !(value instanceof String) ? Values.unwrap(value) : value;
        Budget budget = scope.values().budget();
        if (property != null && budget.isMetered()) {
            try {
                budget.payForResult(value, 0);
            } catch (Fault limit) {
                throw limit.at(DATA.span());
            }
        }
        return value;
    }
}
