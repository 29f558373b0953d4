package dev.pbars.internal.link;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The libraries of the scopes, such as tenants. When they hold too much, those that were used longest ago are dropped. */
final class Scopes {
    private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 3, 512L << 20);
    private static final int BYTES_OF_AN_EMPTY_LIBRARY = 1000;

    private final Map<String, Library> libraries = new ConcurrentHashMap<>();
    private final AtomicLong weight = new AtomicLong();
    private final AtomicBoolean evicting = new AtomicBoolean();
    private final AtomicLong evictions = new AtomicLong();

    Library of(String scope, Engine engine, Library shared) {
        Library library = libraries.get(scope);
        if (library == null) {
            library = libraries.computeIfAbsent(scope, key -> new Library(engine, key, shared, null));
            charge(library, BYTES_OF_AN_EMPTY_LIBRARY + 2L * scope.length());
        }
        // The total only grows between evictions, so it serves as a clock that warm renders need not write to.
        long now = weight.get() + evictions.get() * MOST_BYTES;
        if (library.lastUsed != now) {
            library.lastUsed = now;
        }
        return library;
    }

    @Nullable
    Library existing(String scope) {
        return libraries.get(scope);
    }

    void charge(Library library, long bytes) {
        library.weight.addAndGet(bytes);
        if (weight.addAndGet(bytes) > MOST_BYTES && evicting.compareAndSet(false, true)) {
            try {
                evict();
            } finally {
                evicting.set(false);
            }
        }
    }

    private record Aged(String scope, long lastUsed, long weight) {}

    private void evict() {
        List<Aged> newestFirst = libraries.entrySet().stream()
                .map(entry -> new Aged(
                        entry.getKey(),
                        entry.getValue().lastUsed,
                        entry.getValue().weight.get()))
                .sorted(Comparator.comparingLong(Aged::lastUsed).reversed())
                .toList();
        long kept = 0;
        for (Aged library : newestFirst) {
            if (kept + library.weight() <= MOST_BYTES * 3 / 4) {
                kept += library.weight();
            } else {
                libraries.remove(library.scope());
            }
        }
        weight.set(kept);
        evictions.incrementAndGet();
    }

    void clear() {
        libraries.clear();
        weight.set(0);
    }
}
