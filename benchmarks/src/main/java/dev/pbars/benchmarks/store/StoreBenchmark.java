package dev.pbars.benchmarks.store;

import dev.pbars.PBarsCompiler;
import dev.pbars.benchmarks.Sink;
import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Page;
import dev.pbars.spring.TemplateStore;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.ConfigurableApplicationContext;

/** Loads and renders the table page: from a file, or as a tenant's stored template, and so in the sandbox. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 3,
        jvmArgs = {"-Xms512m", "-Xmx512m"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up method.
public class StoreBenchmark {
    @Param({"file", "stored"})
    public String source;

    private final Model model = Page.TABLE.model(1);
    private final Sink sink = new Sink();
    private ConfigurableApplicationContext context;
    private PBarsCompiler compiler;

    @Setup
    public void start() throws IOException {
        if (source.equals("file")) {
            context = StoreNode.withFiles();
        } else {
            context = StoreNode.withStore("jdbc:h2:mem:store");
            context.getBean(TemplateStore.class).save("acme", StoreNode.TABLE, StoreNode.tableSource(), 0);
            StoreNode.TENANT.set("acme");
        }
        compiler = context.getBean(PBarsCompiler.class);
    }

    @TearDown
    public void stop() {
        context.close();
    }

    @Benchmark
    public Sink render() {
        compiler.load(StoreNode.TABLE).render(model, sink);
        return sink;
    }
}
