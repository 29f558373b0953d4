package dev.pbars.benchmarks.startup;

import dev.pbars.CompilerOptions;
import dev.pbars.FileSystemTemplateRegistry;
import dev.pbars.PBarsCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times PBars reading and compiling 500 templates, which are first written to the folder that the argument names. */
public final class PBarsCompile {
    private PBarsCompile() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        List<String> names = Dialect.PBARS.writeTemplates(folder);
        var stopwatch = new Stopwatch();
        names.forEach(compilerOf(folder)::load);
        stopwatch.print();
    }

    static PBarsCompiler compilerOf(Path folder) {
        return new PBarsCompiler(CompilerOptions.builder()
                .templateRegistry(new FileSystemTemplateRegistry(folder))
                .contextualEncoding()
                .build());
    }
}
