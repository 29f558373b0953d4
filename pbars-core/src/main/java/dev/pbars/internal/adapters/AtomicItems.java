package dev.pbars.internal.adapters;

import java.util.AbstractList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An atomic array as a list. */
public final class AtomicItems extends AbstractList<@Nullable Object> {
    private final int size;
    private final IntFunction<@Nullable Object> item;

    AtomicItems(int size, IntFunction<@Nullable Object> item) {
        this.size = size;
        this.item = item;
    }

    @Override
    public @Nullable Object get(int index) {
        return item.apply(index);
    }

    @Override
    public int size() {
        return size;
    }
}
