package dev.pbars.tools.lsp;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CompletionParams;
import org.springframework.util.FileSystemUtils;

/** Measures from a keystroke to its diagnostics and its completions, over the protocol, among 1,000 templates. */
final class KeystrokeBenchmark {
    private static final int COMPONENTS = 200;
    private static final int PAGES = 800;
    private static final int OPEN_FILES = 10;
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 2;
    private static final String TYPED =
            "{{#each order.lines as line}}{{line.product | ToUpper}}{{#component components/c7 order=order /}}{{/each}}";

    private KeystrokeBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path root = Files.createTempDirectory("pbars-keystrokes");
        try {
            Shop shop = project(root);
            try (Editor editor = new Editor(root)) {
                long start = System.nanoTime();
                for (int i = 0; i < OPEN_FILES; i++) {
                    Path file = shop.template("pages/p" + i + ".html");
                    editor.show(file, Files.readString(file));
                    if (!editor.diagnostics(file).isEmpty()) {
                        throw new AssertionError(editor.diagnostics(file));
                    }
                }
                System.out.printf("Opening %d files: %.0f ms%n", OPEN_FILES, millisSince(start));
                measure(editor, shop.template("pages/p0.html"), "a page");
                measure(editor, shop.template("components/c3.html"), "a component");
            }
            System.out.printf(
                    "%d cores, load average %.1f, Java %s%n",
                    Runtime.getRuntime().availableProcessors(),
                    ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
                    Runtime.version());
        } finally {
            FileSystemUtils.deleteRecursively(root);
        }
    }

    private static Shop project(Path root) throws IOException {
        Shop shop = Shop.in(root);
        shop.build();
        shop.runInDevelopmentMode();
        shop.save(
                "_layout.html",
                "<!DOCTYPE html>\n<title>{{'order.title' | Message}}</title>\n<main>{{@body}}</main>\n");
        String declaration = "{{#param order: shop.Order}}\n";
        String rows = """
                <h2 title="{{order.customer}}">{{'order.title' | Message}}</h2>
                {{#each order.lines as line}}
                <p><a href="{{'/orders/1' | Url}}">{{line.product | ToUpper}}</a> {{line.quantity}}</p>
                {{/each}}
                """;
        for (int i = 0; i < COMPONENTS; i++) {
            shop.save("components/c" + i + ".html", declaration + rows.repeat(3));
        }
        for (int i = 0; i < PAGES; i++) {
            StringBuilder text = new StringBuilder(declaration + rows.repeat(20));
            for (int call = 0; call < 5; call++) {
                text.append("{{#component components/c" + (i + call) % COMPONENTS + " order=order /}}\n");
            }
            shop.save("pages/p" + i + ".html", text.toString());
        }
        return shop;
    }

    private static void measure(Editor editor, Path file, String what) throws IOException {
        String text = Files.readString(file);
        List<Double> diagnostics = new ArrayList<>();
        List<Double> completions = new ArrayList<>();
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            editor.show(file, text);
            for (int i = 0; i < TYPED.length(); i++) {
                long start = System.nanoTime();
                editor.type(file, Editor.end(text + TYPED.substring(0, i)), TYPED.substring(i, i + 1));
                CompletableFuture<Double> completed = editor.files()
                        .completion(new CompletionParams(Editor.id(file), Editor.end(text + TYPED.substring(0, i + 1))))
                        .thenApply(items -> millisSince(start));
                editor.diagnostics(file);
                double diagnosed = millisSince(start);
                Editor.await(completed);
                if (round >= 0) {
                    diagnostics.add(diagnosed);
                    completions.add(completed.join());
                }
            }
        }
        print("Diagnostics in " + what, diagnostics);
        print("Completion in " + what, completions);
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void print(String what, List<Double> times) {
        Collections.sort(times);
        System.out.printf(
                "%s, %d keystrokes: median %.1f ms, 99th percentile %.1f ms, longest %.1f ms%n",
                what,
                times.size(),
                times.get(times.size() / 2),
                times.get(times.size() * 99 / 100),
                times.get(times.size() - 1));
    }
}
