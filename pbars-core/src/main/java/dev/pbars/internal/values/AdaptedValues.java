package dev.pbars.internal.values;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a render's model adapters, and keeps their latest results, since an adapter may copy all of a large value. */
final class AdaptedValues {
    private static final int REMEMBERED = 64;
    private static final int LONGEST_CHAIN = 16;

    private final Models models;
    private final @Nullable Object[] originals = new Object[REMEMBERED];
    private final @Nullable Object[] results = new Object[REMEMBERED];

    AdaptedValues(Models models) {
        this.models = models;
    }

    @Nullable
    Object of(Object original, Budget budget) {
        if (models.builtInAdapterOf(original.getClass()) != null) {
            return run(original, budget);
        }
        int place = placeOf(original);
        if (originals[place] != original) {
            results[place] = run(original, budget);
            originals[place] = original;
        }
        return results[place];
    }

    /** An iterator may give one object again and again, with new contents. */
    void forget(Object original) {
        originals[placeOf(original)] = null;
    }

    private static int placeOf(Object original) {
        return System.identityHashCode(original) & (REMEMBERED - 1);
    }

    /** What an adapter gives may have an adapter too. */
    private @Nullable Object run(Object original, Budget budget) {
        Object value = original;
        for (int count = 0; count < LONGEST_CHAIN; count++) {
            Function<Object, @Nullable Object> adapter = value == null ? null : models.adapterOf(value.getClass());
            if (adapter == null) {
                budget.payForResult(value, 0);
                return value;
            }
            try {
                budget.watchTime();
                value = Values.unwrap(adapter.apply(value));
            } catch (Exception e) {
                throw Fault.thrownBy("the model adapter for " + Values.typeOf(value), e);
            }
        }
        throw new Fault(
                Code.APPLICATION_ERROR,
                "the model adapter for " + Values.typeOf(original) + " keeps giving values that have an adapter."
                        + " Make it give a map, a list or a plain value");
    }
}
