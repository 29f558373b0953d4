package dev.pbars.benchmarks.startup;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.IOException;
import java.nio.file.Path;

/** Times jte on the templates of {@link PBarsCompile}, all in one run of the Java compiler, as a build would do it. */
public final class JteCompile {
    private JteCompile() {}

    public static void main(String[] args) throws IOException {
        Path sources = Path.of(args[0], "sources");
        Dialect.JTE.writeTemplates(sources);
        var stopwatch = new Stopwatch();
        TemplateEngine.create(new DirectoryCodeResolver(sources), Path.of(args[0], "classes"), ContentType.Html)
                .precompileAll();
        stopwatch.print();
    }
}
