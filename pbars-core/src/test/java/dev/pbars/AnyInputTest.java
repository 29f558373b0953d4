package dev.pbars;

import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.site;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded properties that hold for any template and any value. */
class AnyInputTest {
    private static final String[] PIECES =
            ("{{ {{ {{ }} }} }} {{{ }}} {{# {{/ {{^ {{> {{! {{!-- --}} {{= =}} ~ \\ | | ( ) [ ] ' \" . ../ @ , = == ? : ?? - + * / % ! "
                            + "if each with let try else as unless template component section fragment param model markdown verbatim this null 0 12 1.5 "
                            + "s n l m a.html index body sections root (this) (parent) Raw Json Format PadLeft Where Default Even Join Attributes To "
                            + "<a <script> </script> href=\" > <!-- --> é 😀 \uD83D \n \r\n \t {{s}} {{/if}} {{/each}} {{else}} {{#if~s}} {{#each~l}} {{n~| {{l~|")
                    .split(" ");

    @Test
    void anyTextRendersOrFailsAtAPlaceInsideIt() {
        Random random = new Random(20261221);
        PBarsCompiler compiler = Compilers.of(site("a.html", "{{@body}}"));
        Object model = map("s", "<s>", "n", 1.5, "l", Arrays.asList(1, null, "x"), "m", map("k", true));
        int rendered = 0;
        for (int run = 0; run < 30_000; run++) {
            StringBuilder text = new StringBuilder();
            for (int count = random.nextInt(10); count >= 0; count--) {
                String piece = PIECES[random.nextInt(PIECES.length)];
                text.append(piece.length() > 1 ? piece.replace('~', ' ') : piece)
                        .append(random.nextInt(3) == 0 ? " " : "");
            }
            String source = run % 2 == 0 ? text.toString() : "{{" + text + "}}";
            try {
                compiler.compile(source).render(model);
                rendered++;
            } catch (TemplateException e) {
                String[] lines = source.split("\r\n|\r|\n", -1);
                assertThat(e.getCause()).as(source).isNull();
                assertThat(e.line()).as(source).isBetween(1, lines.length);
                assertThat(e.column()).as(source).isBetween(1, lines[e.line() - 1].length() + 1);
            } catch (RuntimeException e) {
                throw new AssertionError(source, e);
            }
        }
        assertThat(rendered).isGreaterThan(3000);
    }

    @Test
    void aPrintedDoubleReadsBackAsTheSameDouble() {
        Random random = new Random(7);
        Renderer renderer = Compilers.of(Compilers.options()).compile("{{this}}");
        for (int run = 0; run < 20_000; run++) {
            double value = run % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextInt() / 100.0;
            assertThat(Double.valueOf(renderer.render(value))).isEqualTo(Double.valueOf(value));
        }
    }

    @Test
    void aStringAWriterAndAStreamGetTheSameText() {
        Random random = new Random(11);
        String[] characters = {"a", "b", " ", "<", "&", "é", "日", "😀", "\uD83D", "\0"};
        Renderer renderer = Compilers.of(site()).compile("{{#each this}}é{{this}}😀{{/each}}");
        for (int run = 0; run < 200; run++) {
            int kinds = 1 + random.nextInt(characters.length);
            List<String> values = IntStream.range(0, random.nextInt(20))
                    .mapToObj(i -> random.ints(random.nextInt(1 << random.nextInt(15)), 0, kinds)
                            .mapToObj(c -> characters[c])
                            .collect(Collectors.joining()))
                    .toList();
            String expected = values.stream()
                    .map(value -> "é"
                            + value.replace("&", "&amp;").replace("<", "&lt;").replaceAll("\\p{Cs}", "\uFFFD") + "😀")
                    .collect(Collectors.joining());
            StringWriter writer = new StringWriter();
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            renderer.render(values, writer);
            renderer.render(values, stream);
            assertThat(List.of(renderer.render(values), writer.toString(), stream.toString(UTF_8)))
                    .containsOnly(expected);
        }
    }

    @Test
    void aSinkThatFailsIsAnUncheckedIoExceptionThatNoTryCatches() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("gone");
            }
        };
        Renderer renderer =
                new PBarsCompiler().compile("{{#each 1 | To 100000}}{{#try}}{{this}}{{else}}{{/try}},{{/each}}");
        assertThatThrownBy(() -> renderer.render(null, closed))
                .isInstanceOf(UncheckedIOException.class)
                .hasRootCauseMessage("gone");
    }
}
