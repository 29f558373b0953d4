package dev.pbars;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java examples of the manual; {@link DocsTest} fails when a page quotes one differently. */
class DocsJavaTest {
    public static class ShopPipes {
        @PipeMethod
        public String stars(int rating, @Argument(defaultValue = "5") int outOf) {
            return "★".repeat(rating) + "☆".repeat(outOf - rating);
        }
    }

    record Sku(int number) {}

    static class Customer {
        public String getName() {
            return "Ada";
        }
    }

    @Test
    void theShortestUse() {
        String text = new PBarsCompiler().compile("Hello {{name | ToUpper}}").render(Map.of("name", "Ada"));
        assertThat(text).isEqualTo("Hello ADA");
    }

    @Test
    void aCompilerOverAFolder(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("mail")).resolve("receipt.html"), "{{@shop}}: {{total}} {{note}}");
        Object model = Map.of("total", 1234.5, "note", "<3");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        var compiler = new PBarsCompiler(CompilerOptions.builder()
                .templateRegistry(new FileSystemTemplateRegistry(folder))
                .converterSettings(ConverterSettings.builder()
                        .culture(Locale.GERMANY)
                        .decimalFormatString("N2")
                        .build())
                .variable("shop", "Harbour Tools")
                .contextualEncoding()
                .build());
        compiler.load("mail/receipt.html").withLocale(Locale.UK).render(model, out);
        assertThat(out.toString(UTF_8)).isEqualTo("Harbour Tools: 1,234.50 &lt;3");
        assertThat(compiler.checkAll()).isEmpty();
    }

    @Test
    void customPipes() {
        var options = CompilerOptions.builder()
                .customPipes(new ShopPipes())
                .customPipe("Shout", (input, context) -> context.toText(input) + "!")
                .build();
        String text = new PBarsCompiler(options)
                .compile("{{3 | Stars outOf=4 | Shout}}")
                .render(null);
        assertThat(text).isEqualTo("★★★☆!");
    }

    @Test
    void aCustomConverter() {
        var settings = ConverterSettings.builder()
                .customConverter(Sku.class, sku -> "#" + sku.number())
                .build();
        assertThat(Compilers.render(
                        CompilerOptions.builder().converterSettings(settings),
                        "{{this}} {{this | SkuConverter}}",
                        new Sku(7)))
                .isEqualTo("#7 #7");
    }

    @Test
    void aModelAdapter() {
        var adapting =
                CompilerOptions.builder().modelAdapter(Sku.class, Sku::number).build();
        assertThat(new PBarsCompiler(adapting).compile("{{this + 1}}").render(new Sku(7)))
                .isEqualTo("8");
    }

    @Test
    void theSandbox() {
        var sandboxed = new PBarsCompiler(CompilerOptions.builder()
                .contextualEncoding()
                .sandbox(Customer.class)
                .limits(Limits.sandbox().withTime(Duration.ofMillis(500)))
                .build());
        assertThat(sandboxed.compile("{{name}}").render(new Customer())).isEqualTo("Ada");
    }
}
