package dev.pbars.internal.render;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A small pool of output buffers. It is no ThreadLocal, since a virtual thread lives for one request. */
final class Buffers {
    private static final int PLACES = 32;

    /** Places lie a cache line apart, so that threads do not slow each other. */
    private static final int SPACING = 32;

    private static final int FIRST_SIZE = 32 * 1024;
    private static final int LARGEST_KEPT = 256 * 1024;
    private static final AtomicReferenceArray<byte @Nullable []> POOL =
            new AtomicReferenceArray<>((PLACES + 1) * SPACING);

    private Buffers() {}

    static byte[] take() {
        byte[] pooled = POOL.getAndSet(place(), null);
        return pooled != null ? pooled : new byte[FIRST_SIZE];
    }

    static void giveBack(byte[] buffer) {
        if (buffer.length <= LARGEST_KEPT) {
            POOL.lazySet(place(), buffer);
        }
    }

    @SuppressWarnings("deprecation") // Its successor, threadId(), is not in Java 17.
    private static int place() {
        return (1 + (int) (Thread.currentThread().getId() % PLACES)) * SPACING;
    }
}
