package dev.pbars.tools.lsp;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one thread that reads and changes the workspace, in the order of the editor's messages. */
final class Worker implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Worker::daemon);
    private final Consumer<String> log;

    Worker(Consumer<String> log) {
        this.log = log;
    }

    static Thread daemon(Runnable work) {
        Thread daemon = new Thread(work, "pbars-lsp");
        daemon.setDaemon(true);
        return daemon;
    }

    /** A request that the editor has cancelled before its turn is skipped. */
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, thread);
    }

    /** A notification has no answer, so its failure goes to the editor's log. */
    void run(Runnable work) {
        thread.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | LinkageError | StackOverflowError failure) {
                StringWriter trace = new StringWriter();
                failure.printStackTrace(new PrintWriter(trace));
                log.accept(trace.toString());
            }
        });
    }

    void runAfter(long millis, Runnable work) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, this::run)
                .execute(work);
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
