package dev.pbars.internal.adapters;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A JSON array as a list. */
final class ArrayView extends AbstractList<@Nullable Object> implements TreeView, RandomAccess {
    private final Object node;
    private final LibraryMethod item;
    private final int size;

    ArrayView(Object node, LibraryMethod item, int size) {
        this.node = node;
        this.item = item;
        this.size = size;
    }

    @Override
    public Object node() {
        return node;
    }

    @Override
    public @Nullable Object get(int index) {
        return item.call(node, Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
