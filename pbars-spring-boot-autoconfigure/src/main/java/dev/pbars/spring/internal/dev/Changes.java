package dev.pbars.spring.internal.dev;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Counts the changes on disk, and lets open pages wait for the next. */
final class Changes {
    /** A browser has six connections to a server for all its tabs. A further page takes the place of the one that waited longest. */
    private static final int PAGES_WAITING = 2;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);

    private final String run = UUID.randomUUID().toString();
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition news = lock.newCondition();
    private final AtomicLong count = new AtomicLong();
    private long arrivals;
    private boolean open;

    /** Differs after a change, and after a restart. */
    String version() {
        return run + "-" + count.get();
    }

    void announce() {
        tellAll(count::incrementAndGet);
    }

    /** While it is closed nobody waits, so a server that shuts down gracefully has no request to wait for. */
    void setOpen(boolean isOpen) {
        tellAll(() -> open = isOpen);
    }

    /** The version, as soon as it is not the one seen; or that one, when the page should ask again. */
    String versionAfter(@Nullable String seen) {
        lock.lock();
        try {
            long arrival = ++arrivals;
            news.signalAll();
            long left = LONGEST_WAIT.toNanos();
            while (open
                    && left > 0
                    && arrivals - arrival < PAGES_WAITING
                    && version().equals(seen)) {
                left = news.awaitNanos(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            lock.unlock();
        }
        return version();
    }

    private void tellAll(Runnable change) {
        lock.lock();
        try {
            change.run();
            news.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
