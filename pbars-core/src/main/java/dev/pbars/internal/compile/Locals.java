package dev.pbars.internal.compile;

import dev.pbars.internal.render.Local;
import dev.pbars.internal.source.Identifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The locals that are visible at the point that the compiler has reached. Each gets a slot of its own. */
final class Locals {
    private final Map<String, Local> byName = new HashMap<>();
    private final Map<Local, Local> hidden = new HashMap<>();

    /** What was visible as each open scope was entered, the outermost first. */
    private final List<@Nullable Local> outsideScopes = new ArrayList<>();

    private @Nullable Local visible;
    private int slots;

    /** The names that were visible at some point, for compiling a path there later. */
    static Locals at(@Nullable Local visible) {
        Locals locals = new Locals();
        locals.visible = visible;
        for (Local local = visible; local != null; local = local.next()) {
            locals.byName.putIfAbsent(local.name(), local);
        }
        return locals;
    }

    int newSlot() {
        return slots++;
    }

    int slotCount() {
        return slots;
    }

    void declare(String name, int slot, Local.Kind kind) {
        Local local = new Local(name, slot, kind, visible);
        Local earlier = byName.put(name, local);
        if (earlier != null) {
            hidden.put(local, earlier);
        }
        visible = local;
    }

    @Nullable
    Local find(String name) {
        return byName.isEmpty() ? null : new Identifier(name).find(byName::get, null);
    }

    @Nullable
    Local visible() {
        return visible;
    }

    /** Ends the names that were declared since {@link #visible} gave this. */
    void restore(@Nullable Local mark) {
        for (; visible != null && !visible.equals(mark); visible = visible.next()) {
            Local earlier = hidden.remove(visible);
            if (earlier == null) {
                byName.remove(visible.name());
            } else {
                byName.put(visible.name(), earlier);
            }
        }
    }

    void enterScope() {
        outsideScopes.add(visible);
    }

    void leaveScope() {
        outsideScopes.remove(outsideScopes.size() - 1);
    }

    int scopeDepth() {
        return outsideScopes.size();
    }

    /** The local that the name means outside the {@code up} innermost scopes. */
    @Nullable
    Local findOutside(String name, int up) {
        return up > scopeDepth() ? null : Local.find(outsideScopes.get(scopeDepth() - up), new Identifier(name));
    }
}
