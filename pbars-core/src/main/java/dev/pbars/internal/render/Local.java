package dev.pbars.internal.render;

import dev.pbars.internal.source.Identifier;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code #let} name, alias, parameter or argument, and through {@link #next} all that were visible before it. */
public final class Local implements Eval {
    /** What the slot holds, and what the name means. */
    public enum Kind {
        VALUE,
        /** The slot holds a scope, and the name is its value. */
        SCOPE,
        /** The slot holds a loop's scope, and the name is its index or key. */
        INDEX
    }

    private final String name;
    private final int slot;
    private final Kind kind;
    private final @Nullable Local next;
    private final long bit;

    /** A Bloom filter of this name and all before it, so that most searches end at once. */
    private final long bits;

    public Local(String name, int slot, Kind kind, @Nullable Local next) {
        this.name = name.intern();
        this.slot = slot;
        this.kind = kind;
        this.next = next;
        this.bit = new Identifier(name).bit();
        this.bits = bit | bits(next);
    }

    static long bits(@Nullable Local list) {
        return list == null ? 0 : list.bits;
    }

    public static @Nullable Local find(@Nullable Local list, Identifier key) {
        Local flipped = null;
        for (Local local = list; local != null && (local.bits & key.bit()) != 0; local = local.next) {
            if (local.bit == key.bit()) {
                if (local.name.equals(key.text())) {
                    return local;
                }
                flipped = flipped == null && key.matches(local.name) ? local : flipped;
            }
        }
        return flipped;
    }

    public static void addNames(@Nullable Local list, Collection<String> names) {
        for (Local local = list; local != null; local = local.next) {
            names.add(local.name);
        }
    }

    public String name() {
        return name;
    }

    public int slot() {
        return slot;
    }

    public Kind kind() {
        return kind;
    }

    public @Nullable Local next() {
        return next;
    }

    @Override
    public @Nullable Object eval(Scope scope) {
        return valueIn(scope.frame);
    }

    public @Nullable Object valueIn(Frame frame) {
        if (kind == Kind.VALUE) {
            return frame.slot(slot);
        }
        Scope scope = (Scope) Objects.requireNonNull(frame.slots[slot]);
        return kind == Kind.SCOPE ? scope.value : scope.loop == null || !scope.isItem ? null : scope.loop.keyOrIndex();
    }

    /** The scope that an alias stands for, else null. */
    public @Nullable Scope scopeIn(Frame frame) {
        return kind == Kind.SCOPE ? (Scope) frame.slots[slot] : null;
    }
}
