package dev.pbars.internal.link;

import dev.pbars.internal.compile.Variant;
import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Linked;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** One template's Mustache overrides, each linked for the positions of the blocks that it has replaced. */
final class OverrideLinks implements Linked.OwnOverrides {
    private final Unit unit;
    private final Function<Variant, Linked> link;
    private final Map<Variant, Linked> known = new ConcurrentHashMap<>();

    OverrideLinks(Unit unit, Function<Variant, Linked> link) {
        this.unit = unit;
        this.link = link;
    }

    @Override
    public Linked at(int start, CallSite block) {
        Variant variant = unit.asCalledFrom(block, start);
        Linked linked = known.get(variant);
        if (linked == null) {
            linked = link.apply(variant);
            known.put(variant, linked);
        }
        return linked;
    }

    /** The blocks of a parent and of all that it calls by name: for each block's name, one at each position. */
    static Map<String, List<CallSite>> blocksUnder(Linked parent) {
        Map<String, List<CallSite>> blocks = new HashMap<>();
        Set<List<Object>> places = new HashSet<>();
        Set<Linked> seen = new HashSet<>(Set.of(parent));
        Deque<Linked> queue = new ArrayDeque<>(seen);
        while (!queue.isEmpty()) {
            Linked linked = queue.remove();
            for (CallSite site : linked.plan().calls()) {
                Linked callee = linked.callee(site.index());
                String name = site.name();
                if (site.isBlock() && name != null && places.add(List.of(name, site.position(), site.indented()))) {
                    blocks.computeIfAbsent(name, key -> new ArrayList<>()).add(site);
                } else if (callee != null && !site.isComponent() && seen.add(callee)) {
                    queue.add(callee);
                }
            }
        }
        return blocks;
    }
}
