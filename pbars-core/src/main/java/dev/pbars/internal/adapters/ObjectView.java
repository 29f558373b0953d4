package dev.pbars.internal.adapters;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object as a map. */
final class ObjectView extends AbstractMap<String, @Nullable Object> implements TreeView {
    /**
     * How one library's objects are read.
     *
     * @param member takes a key, and gives null only if that is absent
     * @param keys gives an Iterator or an Iterable
     */
    record Methods(LibraryMethod member, LibraryMethod keys, LibraryMethod size) {}

    private final Object node;
    private final Methods methods;

    ObjectView(Object node, Methods methods) {
        this.node = node;
        this.methods = methods;
    }

    @Override
    public Object node() {
        return node;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return key instanceof String ? methods.member().call(node, key) : null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return (Integer) methods.size().get(node);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
                return entries();
            }

            @Override
            public int size() {
                return ObjectView.this.size();
            }
        };
    }

    private Iterator<Map.Entry<String, @Nullable Object>> entries() {
        Object given = methods.keys().get(node);
        Iterator<?> keys = given instanceof Iterator<?> iterator ? iterator : ((Iterable<?>) given).iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return keys.hasNext();
            }

            @Override
            public Map.Entry<String, @Nullable Object> next() {
                String key = (String) keys.next();
                return new SimpleImmutableEntry<String, @Nullable Object>(key, get(key));
            }
        };
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
