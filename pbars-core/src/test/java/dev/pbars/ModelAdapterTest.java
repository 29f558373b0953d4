package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.options;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.settings;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelAdapterTest {
    /** A type that tells a template nothing by itself, and has something to hide. */
    static class Cell {
        final Object content;

        Cell(Object content) {
            this.content = content;
        }

        public String getSecret() {
            return "secret";
        }

        @Override
        public String toString() {
            return getSecret();
        }
    }

    private static Cell row(String name, int age) {
        return new Cell(map("name", new Cell(name), "age", new Cell(age)));
    }

    private static final Cell MODEL = new Cell(map(
            "rows", new Cell(List.of(row("Rex", 10), row("<Bo>", 9), row("Ada", 10))),
            "price", new Cell(new BigDecimal("1234.5")),
            "off", new Cell(false),
            "none", new Cell(null),
            "blank", new Cell(Optional.of("")),
            "one", new Cell(new Cell(1))));

    private static CompilerOptions.Builder adapting(CompilerOptions.Builder options) {
        return options.modelAdapter(Cell.class, cell -> cell.content);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{price}} {{price | Format N2}} {{price | Currency EUR}} => 1234.5 1,234.50 €1,234.50
            {{rows[one].name}} {{rows.size}} {{rows.0.name | ToUpper}} => &lt;Bo&gt; 3 REX
            {{#each rows}}{{name.length}}{{age}};{{/each}} => 310;49;310;
            {{#rows}}{{age}}{{/rows}}{{#off}}x{{/off}}{{#with none}}x{{else}}-{{/with}} => 10910-
            {{price > 1000}} {{one == 1}} {{one + 1}} {{-one}} {{none == null}} {{'n' + one}} => true true 2 -1 true n1
            {{off ? 'y' : 'n'}} {{none ?? '-'}} {{blank | Default 'x'}} [{{none}}{{none.a}}{{none | ToUpper}}] => n - x []
            {{rows | OrderBy age | Select name | Join}} => &lt;Bo&gt;, Rex, Ada
            {{rows | Sum age}} {{rows | Max age}} {{rows | Count}} {{'a' | Repeat [one]}} => 29 10 3 a
            {{rows | Select age | Distinct | Join}} {{rows | GroupBy age | Count}} => 10, 9 2
            {{rows | Select name | Contains Ada}} {{rows.0}} => true {name=Rex, age=10}
            <script>f({{rows | Take 1}}, {{none}}, {{price}})</script> => <script>f([{"name":"Rex","age":10}], null, 1234.5)</script>
            <a href="/{{one}}" hidden="{{off}}" {{rows.0 | Attributes}}></a> => <a href="/1" name="Rex" age="10"></a>
            {{secret ?? '-'}} {{price.secret ?? '-'}} => - -
            """)
    void anAdaptedTypeIsAMapAListOrAPlainValueEverywhere(String template, String expected) {
        for (var options : List.of(site(), site().sandbox(), site().jsonWriter(new Gson()::toJson))) {
            Renderer renderer = Compilers.of(adapting(options)).compile(template);

            assertThat(Stream.generate(() -> renderer.render(MODEL)).limit(3100).distinct())
                    .containsExactly(expected);
        }
    }

    static class Hidden {
        public String getSecret() {
            return "secret";
        }
    }

    @Test
    void theSandboxReadsNoMoreOfWhatAnAdapterGivesThanOfAnyValue() {
        Cell model = new Cell(map("a", new Cell(new Hidden())));

        for (String template : List.of("{{a.secret}}", "{{a}}", "{{a | Json}}")) {
            assertThat(failure(adapting(site().sandbox()), template, model))
                    .hasMessageContaining("the sandbox may not read Hidden");
        }
    }

    public static class Pipes {
        @PipeMethod
        public String own(Cell cell) {
            return cell.getSecret();
        }

        @PipeMethod
        public int twice(int number) {
            return 2 * number;
        }
    }

    @Test
    void theApplicationsPipesAndConvertersGetTheTypeThatTheyAskFor() {
        assertThat(render(
                        adapting(options().customPipes(new Pipes())),
                        "{{rows | First | Own}} {{one | Twice}}{{none | Twice}}",
                        MODEL))
                .isEqualTo("secret 2");
        var converting = options()
                .converterSettings(
                        settings().customConverter(Cell.class, cell -> "#").build());
        assertThat(render(adapting(converting), "{{one}} {{'n' + one}} {{one + 1}}", MODEL))
                .isEqualTo("# n# 2");
    }

    @Test
    void aRowThatAnIteratorReusesIsAdaptedAnewAndAnyOtherValueOnce() {
        AtomicInteger calls = new AtomicInteger();
        var options = options().modelAdapter(int[].class, row -> map("n", row[0], "call", calls.incrementAndGet()));
        int[] row = {0};
        Iterator<int[]> rows = reusing(row);

        assertThat(render(options, "{{#each this}}{{n}}{{n}}{{call}};{{/each}}", rows))
                .isEqualTo("111;222;333;");
    }

    private static Iterator<int[]> reusing(int[] row) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return row[0] < 3;
            }

            @Override
            public int[] next() {
                row[0]++;
                return row;
            }
        };
    }

    @Test
    void aCheckAssumesNothingOfAnAdaptedType() {
        String page = "{{#param c: dev.pbars.ModelAdapterTest.Cell}}{{c.any}}{{#each c}}{{/each}}{{c | Format N2}}";

        assertThat(Compilers.of(adapting(site("a.html", page))).diagnoseAll()).isEmpty();
        assertThat(Compilers.of(site("a.html", page)).diagnoseAll()).hasSize(3);
    }

    @Test
    void aWrongAdapterIsNamed() {
        assertThat(failure(options().modelAdapter(Cell.class, cell -> cell), "{{this}}", MODEL))
                .hasMessageContaining("the model adapter for Cell keeps giving");
        assertThat(failure(options().modelAdapter(Cell.class, cell -> 1 / 0), "{{a}}", MODEL))
                .hasMessageContaining("1:3: the model adapter for Cell threw");
        assertThatThrownBy(() -> options().modelAdapter(Comparable.class, String::valueOf))
                .hasMessageContaining("no model adapter for java.lang.Comparable");
    }
}
