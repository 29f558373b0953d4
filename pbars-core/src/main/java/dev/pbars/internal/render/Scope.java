package dev.pbars.internal.render;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One level of the data that names are looked up in. A loop keeps one scope and changes its value. */
public final class Scope {
    /** Where a loop stands. */
    public static final class Loop {
        public final @Nullable Loop outer;
        public long index;
        public boolean last;
        public boolean overMap;

        public @Nullable Object key;

        public Loop(@Nullable Loop outer) {
            this.outer = outer;
        }

        public @Nullable Object keyOrIndex() {
            return overMap ? key : Arithmetic.whole(index);
        }
    }

    public final Frame frame;
    public final Output out;
    public final @Nullable Scope parent;

    /** The innermost loop around this scope. */
    public final @Nullable Loop loop;

    /** Whether the value is the item of {@link #loop}. */
    public final boolean isItem;

    public @Nullable Object value;

    private @Nullable ScopeContext context;

    public Scope(Frame frame, @Nullable Object value, @Nullable Scope parent, @Nullable Loop loop, boolean isItem) {
        this.frame = frame;
        this.out = frame.render.out;
        this.value = value;
        this.parent = parent;
        this.loop = loop;
        this.isItem = isItem;
    }

    public Scope with(@Nullable Object inner) {
        return new Scope(frame, inner, this, loop, false);
    }

    public @Nullable Scope up(int levels) {
        Scope scope = this;
        for (int i = 0; i < levels && scope != null; i++) {
            scope = scope.parent;
        }
        return scope;
    }

    public Values values() {
        return frame.render.values;
    }

    /** The context for converters and encoders, which have no arguments. */
    public ScopeContext context() {
        if (context == null) {
            context = new ScopeContext(this, Map.of(), frame.template.plan().lookups(), false, null);
        }
        return context;
    }
}
