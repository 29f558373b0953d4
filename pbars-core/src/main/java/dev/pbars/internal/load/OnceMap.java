package dev.pbars.internal.load;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out the value for a key once, however many threads ask, and holds no lock while it does. A failure is not kept.
 * Null is a value too, but only a bounded number of those are remembered.
 */
public final class OnceMap<K, V> {
    private static final int MOST_NULLS = 4096;

    private static final class Entry<V> {
        final CountDownLatch finished = new CountDownLatch(1);
        volatile @Nullable Thread worker = Thread.currentThread();
        volatile boolean ready;

        @Nullable
        V value;
    }

    private final ConcurrentHashMap<K, Entry<V>> entries = new ConcurrentHashMap<>(4);
    private final AtomicInteger nulls = new AtomicInteger();

    public @Nullable V get(K key, Function<K, @Nullable V> work) {
        while (true) {
            Entry<V> entry = entries.get(key);
            if (entry == null) {
                Entry<V> mine = new Entry<>();
                entry = entries.putIfAbsent(key, mine);
                if (entry == null) {
                    return fill(key, mine, work);
                }
            }
            if (Thread.currentThread().equals(entry.worker)) {
                // The work asked for its own key, and waiting would never end.
                return work.apply(key);
            }
            if (entry.ready || await(entry)) {
                return entry.value;
            }
        }
    }

    private @Nullable V fill(K key, Entry<V> entry, Function<K, @Nullable V> work) {
        try {
            entry.value = work.apply(key);
            entry.ready = true;
        } finally {
            if (!entry.ready) {
                entries.remove(key, entry);
            }
            entry.worker = null;
            entry.finished.countDown();
        }
        if (entry.value == null && nulls.incrementAndGet() > MOST_NULLS) {
            nulls.set(0);
            entries.values().removeIf(other -> other.ready && other.value == null);
        }
        return entry.value;
    }

    private static boolean await(Entry<?> entry) {
        boolean interrupted = false;
        while (entry.finished.getCount() > 0) {
            try {
                entry.finished.await();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return entry.ready;
    }

    public void remove(K key) {
        entries.remove(key);
    }

    public void removeUnless(K key, Predicate<V> stays) {
        Entry<V> entry = entries.get(key);
        if (entry != null && !(entry.ready && entry.value != null && stays.test(entry.value))) {
            entries.remove(key, entry);
        }
    }

    public void clear() {
        entries.clear();
    }

    public int size() {
        return entries.size();
    }

    /** The keys whose value is there and not null. */
    public Set<K> presentKeys() {
        Set<K> keys = new HashSet<>();
        entries.forEach((key, entry) -> {
            if (entry.ready && entry.value != null) {
                keys.add(key);
            }
        });
        return keys;
    }
}
