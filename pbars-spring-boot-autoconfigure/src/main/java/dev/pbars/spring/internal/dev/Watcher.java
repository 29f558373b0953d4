package dev.pbars.spring.internal.dev;

import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.internal.tenants.TemplateFiles;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/**
 * Notices changes to templates and static files. It compares versions in place of asking for the file system's events,
 * which come late on macOS, not at all through many container mounts, and never from a registry that is no folder.
 */
final class Watcher implements SmartLifecycle {
    private static final Log LOG = LogFactory.getLog(Watcher.class);
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(100);

    /** So that a large project costs a tenth of one core at most. */
    private static final int PAUSE_PER_LOOK = 9;

    /** An editor empties or moves a file before it writes it, and a page should not show that. */
    private static final Duration SETTLING = Duration.ofMillis(25);

    private static final int SETTLING_TRIES = 10;

    private record Snapshot(Map<String, Long> templates, long staticFiles) {}

    private final PBarsCompiler compiler;
    private final LongSupplier staticVersion;
    private final Changes changes;
    private final Runnable check;
    private final AtomicBoolean checkIsDue = new AtomicBoolean();
    private @Nullable Snapshot known;
    private volatile @Nullable Thread thread;

    Watcher(PBarsCompiler compiler, LongSupplier staticVersion, Changes changes, Runnable check) {
        this.compiler = compiler;
        this.staticVersion = staticVersion;
        this.changes = changes;
        this.check = check;
    }

    @Override
    public void start() {
        look();
        changes.setOpen(true);
        Thread started = new Thread(this::watch, "pbars-watcher");
        started.setDaemon(true);
        thread = started;
        started.start();
    }

    /** The default phase stops first, before the web server begins to wait for its requests. */
    @Override
    public void stop() {
        Thread running = thread;
        thread = null;
        changes.setOpen(false);
        LockSupport.unpark(running);
    }

    @Override
    public boolean isRunning() {
        return thread != null;
    }

    private void watch() {
        while (Thread.currentThread().equals(thread) && !Thread.currentThread().isInterrupted()) {
            Duration took = look();
            if (checkIsDue.getAndSet(false)) {
                attempt(check);
            } else {
                pause(Collections.max(List.of(SHORTEST_PAUSE, took.multipliedBy(PAUSE_PER_LOOK))));
            }
        }
    }

    /** Acts on whatever has changed since the last look, and gives how long it took to see whether anything had. */
    synchronized Duration look() {
        long start = System.nanoTime();
        Snapshot before = known;
        attempt(() -> known = snapshot());
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        if (known != null && !known.equals(before)) {
            attempt(() -> react(before));
        }
        return took;
    }

    private void react(@Nullable Snapshot before) {
        if (before == null) {
            // A file may have changed between the check at start-up and this first look.
            compiler.invalidateAll();
            return;
        }
        try {
            settle();
        } finally {
            if (!before.templates().equals(Objects.requireNonNull(known).templates())) {
                // One file can stand for a name in each tenant's cache, and only what is visited is compiled again.
                compiler.invalidateAll();
                checkIsDue.set(true);
            }
            changes.announce();
        }
    }

    private void settle() {
        Snapshot previous = null;
        for (int i = 0; i < SETTLING_TRIES && !Objects.equals(previous, known); i++) {
            pause(SETTLING);
            previous = known;
            known = snapshot();
        }
    }

    private Snapshot snapshot() {
        TemplateRegistry registry = TemplateFiles.of(compiler).all();
        Map<String, Long> versions = new HashMap<>();
        registry.names().forEach(name -> versions.put(name, registry.version(name)));
        return new Snapshot(versions, staticVersion.getAsLong());
    }

    /** A folder can vanish as it is listed, and a registry's database can be down. The next look tries again. */
    private static void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            LOG.debug("Could not look at the templates", e);
        }
    }

    private static void pause(Duration time) {
        LockSupport.parkNanos(time.toNanos());
    }
}
