package dev.pbars.internal.values;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Items that a pipe makes as they are asked for. One never outlives its pipeline, or the loop that reads it. */
public abstract class LazySequence implements Iterator<@Nullable Object> {
    /** What {@link #produce} gives after the last item. */
    protected static final Object END = new Object();

    private @Nullable Object next;
    private boolean ready;

    protected abstract @Nullable Object produce();

    @Override
    public final boolean hasNext() {
        if (!ready) {
            next = produce();
            ready = true;
        }
        return next != END;
    }

    @Override
    public final @Nullable Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        ready = false;
        return next;
    }
}
