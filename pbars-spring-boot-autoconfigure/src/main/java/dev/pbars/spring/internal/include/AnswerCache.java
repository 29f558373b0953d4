package dev.pbars.spring.internal.include;

import dev.pbars.internal.source.Fault;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** An LRU cache of text by URL, in which all who miss at the same time share one download. It keeps no failure. */
final class AnswerCache {
    private static final int BYTES_OF_AN_ENTRY = 512;

    private record Answer(String text, long arrived, long bytes) {}

    private final long capacity;
    private final Map<URI, Answer> answers = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<URI, CompletableFuture<String>> underWay = new HashMap<>();
    private long bytes;

    AnswerCache(long capacity) {
        this.capacity = capacity;
    }

    /** Each caller says how old an answer may be, so one that wants fresh text never gets another's older one. */
    String get(URI url, Duration maxAge, Function<URI, String> download) {
        CompletableFuture<String> own = new CompletableFuture<>();
        CompletableFuture<String> shared;
        synchronized (this) {
            Answer answer = answers.get(url);
            if (answer != null
                    && Duration.ofNanos(System.nanoTime() - answer.arrived()).compareTo(maxAge) < 0) {
                return answer.text();
            }
            shared = underWay.putIfAbsent(url, own);
        }
        if (shared == null) {
            fill(url, own, download);
        }
        try {
            return (shared == null ? own : shared).join();
        } catch (CompletionException e) {
            // Each render gives its fault a place of its own.
            throw e.getCause() instanceof Fault fault ? fault.copy() : e;
        }
    }

    private void fill(URI url, CompletableFuture<String> result, Function<URI, String> download) {
        try {
            String text;
            try {
                text = download.apply(url);
                keep(url, text);
            } finally {
                synchronized (this) {
                    underWay.remove(url);
                }
            }
            result.complete(text);
        } catch (RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
    }

    private synchronized void keep(URI url, String text) {
        Answer answer = new Answer(
                text,
                System.nanoTime(),
                BYTES_OF_AN_ENTRY + 2L * text.length() + 4L * url.toString().length());
        Answer older = answers.put(url, answer);
        bytes += answer.bytes() - (older == null ? 0 : older.bytes());
        Iterator<Answer> leastUsedFirst = answers.values().iterator();
        while (bytes > capacity) {
            bytes -= leastUsedFirst.next().bytes();
            leastUsedFirst.remove();
        }
    }
}
