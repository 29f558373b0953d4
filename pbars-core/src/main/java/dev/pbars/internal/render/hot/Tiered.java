package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.op.TextAndTags;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A template's body or a loop's, which counts its runs and is specialized once it is hot. */
final class Tiered implements Op {
    private final Op plan;
    private final HotTier tier;
    private final AtomicBoolean claimed = new AtomicBoolean(HotTier.HOT_AFTER == 0);
    private @Nullable Op specialized;

    /** Threads may lose each other's counts, which only delays the change. */
    private int runs;

    private long countingSince;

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
        if (++runs >= HotTier.HOT_AFTER) {
            consider();
        }
    }

    private void consider() {
        if (claimed.get()) {
            runs = 1;
            return;
        }
        long now = System.nanoTime();
        long steps = (long) HotTier.HOT_AFTER * (plan instanceof TextAndTags block ? block.steps() : 1);
        if (tier.admits(steps, countingSince == 0 ? Long.MAX_VALUE : now - countingSince)) {
            specialize();
        } else {
            runs = 1;
            countingSince = now;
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
