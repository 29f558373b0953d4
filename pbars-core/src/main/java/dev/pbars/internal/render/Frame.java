package dev.pbars.internal.render;

import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.values.NameReader;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One run of one template. */
public final class Frame {
    public static final byte[] NO_INDENT = {};
    private static final Object[] NO_SLOTS = {};

    /** A value that is worked out when it is first read, since a section can run before the text above it. */
    private record Pending(Eval value, Scope scope) {}

    public final Render render;
    public final Linked template;
    public final @Nullable Object[] slots;
    public final @Nullable CallSite site;
    public final @Nullable Frame caller;

    /** A Bloom filter of the names that callers pass. */
    public final long inherited;

    public byte[] indent = NO_INDENT;

    /** Whether the indent is still to be written for this line. Only an indented template keeps it up. */
    public boolean atLineStart = true;

    public @Nullable Body body;

    public Map<String, Body> sections = Map.of();
    public @Nullable Overrides overrides;
    public Map<String, Object> header;

    public Frame(Render render, Linked template, @Nullable CallSite site, @Nullable Frame caller) {
        int count = template.plan().slots();
        this.render = render;
        this.template = template;
        this.slots = count == 0 ? NO_SLOTS : new Object[count];
        this.site = site;
        this.caller = caller;
        this.header = template.plan().header();
        this.inherited = site == null || caller == null
                ? 0
                : Local.bits(site.visible()) | (site.isComponent() ? 0 : caller.inherited);
    }

    void defer(int slot, Eval value, Scope scope) {
        slots[slot] = new Pending(value, scope);
    }

    public @Nullable Object slot(int slot) {
        Object value = slots[slot];
        if (value instanceof Pending pending) {
            value = pending.value().eval(pending.scope());
            slots[slot] = value;
        }
        return value;
    }

    /** The frame whose names this one sees besides those of its own call; a component sees none. */
    public @Nullable Frame visibleCaller() {
        return site == null || site.isComponent() ? null : caller;
    }

    /** What a caller has under the name, read by {@code how}; or {@link NameReader#ABSENT}. */
    public @Nullable Object inherited(Identifier key, BiFunction<Local, Frame, @Nullable Object> how) {
        for (Frame frame = this; frame != null && (frame.inherited & key.bit()) != 0; frame = frame.visibleCaller()) {
            render.values.budget().watchTime();
            Local local = Local.find(Objects.requireNonNull(frame.site).visible(), key);
            if (local != null) {
                return how.apply(local, Objects.requireNonNull(frame.caller));
            }
        }
        return NameReader.ABSENT;
    }

    /** A caller's header beats this template's own, as a page's beats its layout's. */
    public Object fromHeader(Identifier key) {
        Object found = NameReader.ABSENT;
        for (Frame frame = this; frame != null; frame = frame.visibleCaller()) {
            String spelling = frame.header.isEmpty() ? null : key.among(frame.header.keySet());
            found = spelling == null ? found : frame.header.getOrDefault(spelling, found);
        }
        return found;
    }
}
