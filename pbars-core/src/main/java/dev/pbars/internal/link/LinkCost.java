package dev.pbars.internal.link;

import dev.pbars.internal.compile.Variant;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Bounds what linking one template may compile, since each position that a template is called at needs a plan. */
final class LinkCost {
    /** A template that calls itself ever deeper inside script or SVG would need plans without end. */
    static final int MOST_VARIANTS = 512;

    /** Bytes of plans for each byte that a source may have: room for the densest source, or for very many usual ones. */
    private static final int GROWTH = 192;

    /** Markdown takes far longer to compile than its size says. */
    private static final int BYTES_A_STEP = 16;

    /** By the unit and the override. */
    private final Map<List<Object>, Integer> variants = new HashMap<>();

    private long untrustedBytes;

    Plan allow(Unit unit, Variant variant, Supplier<Plan> compile) {
        if (variants.merge(List.of(unit, variant.override()), 1, Integer::sum) > MOST_VARIANTS) {
            throw new Fault(
                    Code.LIMIT,
                    "the template is called at more than " + MOST_VARIANTS
                            + " different positions. Does it call itself inside a tag that it leaves open?");
        }
        if (unit.template().trusted()) {
            return compile.get();
        }
        if (untrustedBytes / GROWTH > unit.rules().environment().limits(false).sourceSize()) {
            throw Fault.limit(
                    "the templates that are called here, counted once for each position, are too large together",
                    "sourceSize");
        }
        Plan plan = compile.get();
        untrustedBytes += plan.bytes() + BYTES_A_STEP * plan.steps();
        return plan;
    }
}
