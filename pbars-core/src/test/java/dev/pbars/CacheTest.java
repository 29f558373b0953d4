package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.options;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CacheTest {
    private final Map<String, String> sources = new ConcurrentHashMap<>();
    private final Collection<String> reads = new ConcurrentLinkedQueue<>();
    private final AtomicInteger compiles = new AtomicInteger();
    private final CountDownLatch slowReadBegan = new CountDownLatch(1);
    private final CompletableFuture<String> slowSource = new CompletableFuture<>();
    private final PBarsCompiler compiler =
            Compilers.of(options().templateRegistry(this::read).pipeResolver(name -> {
                compiles.incrementAndGet();
                return Optional.of((input, context) -> input);
            }));

    private Optional<String> read(String name) {
        reads.add(name);
        if (name.equals("slow.txt")) {
            slowReadBegan.countDown();
            return Optional.of(slowSource.join());
        }
        return Optional.ofNullable(sources.get(name));
    }

    @Test
    void sixtyFourThreadsReadAndCompileAColdTemplateOnce() throws Exception {
        sources.put("part.txt", "{{this | Counted}}");
        CountDownLatch asking = new CountDownLatch(64);
        ExecutorService threads = Executors.newFixedThreadPool(64);
        List<Future<String>> results = IntStream.range(0, 64)
                .mapToObj(i -> threads.submit(() -> {
                    asking.countDown();
                    return compiler.load("slow.txt").render(i);
                }))
                .toList();
        asking.await();
        slowSource.complete("<{{> part.txt}}>");

        for (int i = 0; i < 64; i++) {
            assertThat(results.get(i).get(30, TimeUnit.SECONDS)).isEqualTo("<" + i + ">");
        }
        threads.shutdown();
        assertThat(reads).containsExactly("slow.txt", "part.txt");
        assertThat(compiles).hasValue(1);
    }

    @Test
    void aSlowReadHoldsUpNoOtherName() throws Exception {
        sources.put("quick.txt", "quick");
        Future<Renderer> slow = CompletableFuture.supplyAsync(() -> compiler.load("slow.txt"));
        slowReadBegan.await();
        assertThat(compiler.load("quick.txt").render(null)).isEqualTo("quick");
        compiler.invalidate("slow.txt");
        slowSource.complete("slow");
        assertThat(slow.get(30, TimeUnit.SECONDS).render(null)).isEqualTo("slow");
    }

    @Test
    void invalidatingATemplateReachesWhatUsesItAndReadsNothingElseAgain() {
        sources.putAll(Map.of("a.html", "{{> b}}", "b.html", "old"));
        Renderer before = compiler.load("a.html");
        sources.putAll(Map.of("b.html", "new", "_layout.html", "<html>{{@body}}"));
        reads.clear();

        compiler.invalidate("/b.html");
        assertThat(compiler.load("a.html").render(null)).isEqualTo("new");
        compiler.invalidate("_layout.html");
        assertThat(compiler.load("a.html").render(null)).isEqualTo("<html>new");
        assertThat(reads).containsExactly("b.html", "_layout.html");
        assertThat(before.render(null)).isEqualTo("old");
    }

    @Test
    void invalidateAllForgetsEverything() {
        sources.put("a.txt", "old");
        compiler.load("a.txt");
        sources.put("a.txt", "new");
        assertThat(compiler.load("a.txt").render(null)).isEqualTo("old");
        compiler.invalidateAll();
        assertThat(compiler.load("a.txt").render(null)).isEqualTo("new");
    }

    @Test
    void aBrokenTemplateIsNotKept() {
        sources.put("a.txt", "{{#if x}}");
        failure(() -> compiler.load("a.txt"));
        sources.put("a.txt", "mended");
        assertThat(compiler.load("a.txt").render(null)).isEqualTo("mended");
    }

    @Test
    void missingNamesAreRememberedOnlyUpToABound() {
        compiler.find("first");
        compiler.find("first");
        assertThat(reads).hasSize(1);
        IntStream.range(0, 10_000).forEach(i -> compiler.find("missing" + i));
        compiler.find("first");
        assertThat(reads).filteredOn("first"::equals).hasSize(2);
    }
}
