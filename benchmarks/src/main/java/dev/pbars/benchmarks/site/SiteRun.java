package dev.pbars.benchmarks.site;

import dev.pbars.CompilerOptions;
import dev.pbars.ConverterSettings;
import dev.pbars.FileSystemTemplateRegistry;
import dev.pbars.PBarsCompiler;
import dev.pbars.benchmarks.Sink;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Renders the {@link Site} in a fresh JVM, and prints the renders per millisecond at the end, the seconds until it first
 * reached nine tenths of that, and the megabytes of metaspace. With {@code prepare} it writes the pages and compiles jte's.
 */
public final class SiteRun {
    private static final int LAST_SECONDS = 5;

    interface Pages {
        void render(int page, OutputStream out) throws IOException;
    }

    private SiteRun() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        if (args[0].equals("prepare")) {
            prepare(folder);
            return;
        }
        double[] speeds = speedsEachSecond(pages(args[0], folder), Integer.parseInt(args[2]));
        double warm = Arrays.stream(speeds)
                .skip(speeds.length - LAST_SECONDS)
                .sorted()
                .toArray()[LAST_SECONDS / 2];
        long seconds =
                Arrays.stream(speeds).takeWhile(speed -> speed < 0.9 * warm).count();
        long metaspace = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToLong(pool -> pool.getPeakUsage().getCommitted())
                .sum();
        System.out.println(warm + " " + seconds + " " + metaspace / 1e6);
    }

    static void prepare(Path folder) throws IOException {
        Path sources = Files.createDirectories(folder.resolve("sources"));
        for (int page = 0; page < Site.PAGES; page++) {
            Files.writeString(sources.resolve("p" + page + ".html"), Site.source(page, false));
            Files.writeString(sources.resolve("p" + page + ".jte"), Site.source(page, true));
        }
        TemplateEngine jte =
                TemplateEngine.create(new DirectoryCodeResolver(sources), folder.resolve("classes"), ContentType.Html);
        jte.setBinaryStaticContent(true);
        jte.precompileAll();
    }

    static Pages pages(String engine, Path folder) {
        Site.Page model = Site.model();
        String extension = engine.equals("jte") ? ".jte" : ".html";
        List<String> names = IntStream.range(0, Site.PAGES)
                .mapToObj(page -> "p" + page + extension)
                .toList();
        if (engine.equals("jte")) {
            TemplateEngine jte = TemplateEngine.createPrecompiled(
                    folder.resolve("classes"),
                    ContentType.Html,
                    SiteRun.class.getClassLoader(),
                    "gg.jte.generated.ondemand");
            return (page, out) -> {
                var bytes = new Utf8ByteOutput();
                jte.render(names.get(page), model, bytes);
                bytes.writeTo(out);
            };
        }
        PBarsCompiler pbars = new PBarsCompiler(CompilerOptions.builder()
                .contextualEncoding()
                .converterSettings(
                        ConverterSettings.builder().culture(Locale.US).build())
                .templateRegistry(new FileSystemTemplateRegistry(folder.resolve("sources")))
                .build());
        return (page, out) -> pbars.load(names.get(page)).render(model, out);
    }

    private static double[] speedsEachSecond(Pages pages, int seconds) throws IOException {
        int[] requests = Site.requests();
        Sink sink = new Sink();
        double[] speeds = new double[seconds];
        int next = 0;
        for (int second = 0; second < seconds; second++) {
            long start = System.nanoTime();
            long renders = 0;
            while (System.nanoTime() - start < 1_000_000_000) {
                pages.render(requests[next], sink);
                next = (next + 1) % requests.length;
                renders++;
            }
            speeds[second] = renders * 1e6 / (System.nanoTime() - start);
        }
        return speeds;
    }
}
