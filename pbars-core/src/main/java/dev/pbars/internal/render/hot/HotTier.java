package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Op;
import org.jspecify.annotations.Nullable;

/** One compiler's second tier. It loads the specializer only when a template first gets hot. */
public final class HotTier {
    private final boolean strict;
    private @Nullable Specializer specializer;

    public HotTier(boolean strict) {
        this.strict = strict;
    }

    /** The body with a counter, which has it specialized once it has run often. */
    public Op counting(Op body) {
        return new Tiered(body, this);
    }

    synchronized Specializer specializer() {
        if (specializer == null) {
            specializer = new Specializer(strict);
        }
        return specializer;
    }
}
