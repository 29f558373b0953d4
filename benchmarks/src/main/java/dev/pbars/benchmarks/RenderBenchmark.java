package dev.pbars.benchmarks;

import dev.pbars.benchmarks.engines.Engine;
import dev.pbars.benchmarks.engines.View;
import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Page;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Warm renders per millisecond. Threads share the engine and the model, and each has its own stream. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 3,
        jvmArgs = {"-Xms512m", "-Xmx512m"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up methods.
public class RenderBenchmark {
    private static final int MIXED_ROUNDS = 10;
    private static final Duration MIXED_TURN = Duration.ofMillis(50);

    @Param({"pbars", "jstachio", "jte", "jmustache", "pebble", "freemarker", "handlebars", "thymeleaf", "handwritten"})
    public String engine;

    @Param({"table", "escape", "shop", "report", "reportMaps"})
    public String page;

    /** How many times the page's usual number of rows to render. */
    @Param("1")
    public int scale;

    /** Whether the engine first renders all the other pages, so that the JIT has seen more than one. */
    @Param("false")
    public boolean mixed;

    private Engine shared;
    private Model model;

    /** What one thread renders with. */
    @State(Scope.Thread)
    public static class Response {
        private final Sink sink = new Sink();
        private View view;

        @Setup
        public void open(RenderBenchmark benchmark) throws IOException {
            view = benchmark.shared.view(Page.named(benchmark.page));
        }
    }

    @Setup
    public void prepare() throws IOException {
        shared = Engine.named(engine);
        model = Page.named(page).model(scale);
        if (mixed) {
            renderOtherPages();
        }
    }

    @Benchmark
    public Sink render(Response response) throws IOException {
        response.view.render(model, response.sink);
        return response.sink;
    }

    /** The pages take turns, so that all of them are in the profiles from which the JIT compiles. */
    private void renderOtherPages() throws IOException {
        record Other(View view, Model model) {}
        var others = new ArrayList<Other>();
        for (Page other : Page.values()) {
            if (other != Page.named(page)) {
                others.add(new Other(shared.view(other), other.model(1)));
            }
        }
        var sink = new Sink();
        for (int round = 0; round < MIXED_ROUNDS; round++) {
            for (Other other : others) {
                long start = System.nanoTime();
                do {
                    other.view().render(other.model(), sink);
                } while (System.nanoTime() - start < MIXED_TURN.toNanos());
            }
        }
    }
}
