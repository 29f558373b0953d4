package dev.pbars.benchmarks.startup;

import dev.pbars.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times {@code checkAll} on 500 typed templates, which are first written to the folder that the argument names. */
public final class CheckAll {
    private CheckAll() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        Dialect.TYPED_PBARS.writeTemplates(folder);
        var stopwatch = new Stopwatch();
        List<Problem> problems = PBarsCompile.compilerOf(folder).checkAll();
        if (!problems.isEmpty()) {
            throw new IllegalStateException("The templates should have no problems. The first is " + problems.get(0));
        }
        stopwatch.print();
    }
}
