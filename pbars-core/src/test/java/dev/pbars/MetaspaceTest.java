package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetaspaceTest {
    /** Renders 200 different pages of 60 tags until all are hot, and fails on a wrong one. */
    public static final class ManyPages {
        record Item(String name, int count, double price) {}

        public static void main(String[] arguments) {
            PBarsCompiler compiler = new PBarsCompiler(
                    CompilerOptions.builder().contextualEncoding().build());
            Map<String, Object> model = Map.of("item", new Item("<", 2, 1.5));
            List<Renderer> pages = new ArrayList<>();
            for (int page = 0; page < 200; page++) {
                String row = "<p>" + page + "{{item.name}}{{#if item.count > 1}}{{item.count}}{{/if}}</p>";
                pages.add(compiler.compile(row.repeat(20)));
                for (int run = 0; run < 4; run++) {
                    if (!pages.get(page).render(model).equals(("<p>" + page + "&lt;2</p>").repeat(20))) {
                        throw new AssertionError("page " + page);
                    }
                }
            }
            System.out.print(pages.size() + " pages");
        }
    }

    @Test
    void twoHundredHotPagesLeaveMostOfASmallMetaspaceToTheApplication(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:MaxMetaspaceSize=16m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-Dpbars.hotAfter=2",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ManyPages.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        jvm.waitFor();

        assertThat(output).content().endsWith("200 pages");
    }
}
