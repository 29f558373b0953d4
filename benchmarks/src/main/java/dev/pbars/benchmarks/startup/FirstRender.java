package dev.pbars.benchmarks.startup;

import dev.pbars.benchmarks.Sink;
import dev.pbars.benchmarks.engines.Engine;
import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Page;
import java.io.IOException;

/** Times creating the engine that the argument names, compiling {@code table} and rendering it once. */
public final class FirstRender {
    private FirstRender() {}

    public static void main(String[] args) throws IOException {
        Model model = Page.TABLE.model(1);
        var sink = new Sink();
        var stopwatch = new Stopwatch();
        Engine.named(args[0]).view(Page.TABLE).render(model, sink);
        stopwatch.print();
    }
}
