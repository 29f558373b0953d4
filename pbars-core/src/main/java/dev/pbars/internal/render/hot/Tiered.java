package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A template's body or a loop's, which counts its runs and is specialized once it is hot. */
final class Tiered implements Op {
    /** The property is for running tests on either tier; at 0 nothing is specialized. */
    private static final int HOT_AFTER = Integer.getInteger("pbars.hotAfter", 3000);

    private final Op plan;
    private final HotTier tier;
    private @Nullable Op specialized;

    /** Threads may lose each other's counts, which only delays the change. */
    private int runs;

    private final AtomicBoolean claimed = new AtomicBoolean(HOT_AFTER == 0);

    Tiered(Op plan, HotTier tier) {
        this.plan = plan;
        this.tier = tier;
    }

    @Override
    public void run(Scope scope) {
        Op hot = specialized;
        if (hot != null) {
            hot.run(scope);
            return;
        }
        plan.run(scope);
        if (!claimed.get() && ++runs >= HOT_AFTER) {
            specialize();
        }
    }

    /** What to run in its place. One that has never run has seen no classes, and so goes on counting. */
    Op specialize() {
        if (runs > 0 && !claimed.get() && claimed.compareAndSet(false, true)) {
            specialized = tier.specializer().specialize(plan);
        }
        return Objects.requireNonNullElse(specialized, this);
    }
}
