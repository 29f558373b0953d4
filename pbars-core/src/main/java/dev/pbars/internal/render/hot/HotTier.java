package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Op;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of one compiler's templates get the second tier.
 *
 * <p>Plans share their code, which the JIT has long compiled. A specialized body is new code: it is slower than its plan
 * until the JIT has compiled it too, and that takes tens of milliseconds for each of its classes. Specializing every page of a
 * large site makes the site several times slower for minutes. So only the first few bodies get there by their count alone, and
 * any other has to keep a noticeable part of a processor busy.
 */
public final class HotTier {
    /** The property is for running tests on either tier: at 0 nothing is specialized, and otherwise the count alone decides. */
    private static final @Nullable Integer FORCED = Integer.getInteger("pbars.hotAfter");

    static final int HOT_AFTER = FORCED == null ? 3000 : FORCED;

    private static final int CLASSES_BY_COUNT_ALONE = 40;
    private static final int CLASSES_FOR_BUSY_BODIES = 400;

    /** A step of a plan takes some 25 ns, so this is about a tenth of a processor. */
    private static final int MOST_NANOS_BETWEEN_STEPS = 250;

    private final boolean strict;
    private volatile @Nullable Specializer specializer;

    public HotTier(boolean strict) {
        this.strict = strict;
    }

    /** The body with a counter, which has it specialized once it has run often. */
    public Op counting(Op body) {
        return new Tiered(body, this);
    }

    /** Whether a body that ran this many steps in that time is worth specializing. */
    boolean admits(long steps, long nanos) {
        Specializer known = specializer;
        int classes = known == null ? 0 : known.classes();
        return FORCED != null
                || classes < CLASSES_BY_COUNT_ALONE
                || (classes < CLASSES_FOR_BUSY_BODIES && nanos / steps < MOST_NANOS_BETWEEN_STEPS);
    }

    /** Is loaded only when a template first gets hot. */
    synchronized Specializer specializer() {
        if (specializer == null) {
            specializer = new Specializer(strict);
        }
        return specializer;
    }
}
