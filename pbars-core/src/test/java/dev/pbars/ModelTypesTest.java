package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.options;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Atomic values, methods such as {@code hasNext()}, and markup that is trimmed. */
class ModelTypesTest {
    record Owner(String name) {}

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{#if off}}y{{else}}n{{/if}} {{off}} {{off == false}} {{n + 1}} {{n | Format D2}} => n false true 8 07
            {{owner.name}} {{none ?? '-'}} [{{none}}{{none.name}}] {{#owner}}{{name}}{{/owner}} => Ada - [] Ada
            {{ints | Sum}} {{ints}} {{ints.size}} {{texts.0}} => 3 [1, 2] 2 a
            <script>f({{off}}, {{owner}}, {{none}}, {{ints}})</script> => <script>f(false, {"name":"Ada"}, null, [1,2])</script>
            """)
    void anAtomicValueIsWhatItHolds(String template, String expected) {
        Object model = map(
                "off", new AtomicBoolean(),
                "n", new AtomicInteger(7),
                "owner", new AtomicReference<>(new Owner("Ada")),
                "none", new AtomicReference<>(),
                "ints", new AtomicIntegerArray(new int[] {1, 2}),
                "texts", new AtomicReferenceArray<>(new String[] {"a"}));
        for (var options : List.of(site(), site().sandbox())) {
            Renderer renderer = Compilers.of(options).compile(template);

            assertThat(Stream.generate(() -> renderer.render(model)).limit(3100).distinct())
                    .containsExactly(expected);
        }
    }

    public static class Pipes {
        @PipeMethod
        public boolean once(AtomicBoolean seen) {
            return !seen.getAndSet(true);
        }

        @PipeMethod
        public int next(AtomicInteger counter) {
            return counter.incrementAndGet();
        }
    }

    @Test
    void aPipeGetsTheAtomicValueAndItsChangeIsSeen() {
        assertThat(render(
                        options().customPipes(new Pipes()),
                        "{{b}} {{b | Once}} {{b}} {{b.plain}} {{n | Next}}{{n}}",
                        map("b", new AtomicBoolean(), "n", new AtomicInteger())))
                .isEqualTo("false true true true 11");
    }

    public static class Slice {
        public int getNumber() {
            return 1;
        }

        public boolean hasNext() {
            return true;
        }

        public Boolean hasPrevious() {
            return false;
        }

        public String hasName() {
            return "no truth";
        }
    }

    @Test
    void aBooleanSuchAsHasNextIsReadButIsNoPartOfTheJson() {
        assertThat(render("{{hasNext}} {{hasPrevious}} {{hasName ?? '-'}} {{this | Json}}", new Slice()))
                .isEqualTo("true false - {\"number\":1}");
        assertThat(failure("{{this.hasNxt}}", new Slice())).hasMessageContaining("Did you mean 'hasNext'");
        String page = "{{#param s: dev.pbars.ModelTypesTest.Slice}}{{#if s.hasNext}}{{/if}}";
        assertThat(Compilers.of(site("a.html", page)).diagnoseAll()).isEmpty();
        assertThat(failure(site().sandbox(), "{{hasNext}}", new Slice())).hasMessageContaining("may not read Slice");
    }

    @Test
    void anIteratorIsNotAsked() {
        Iterator<String> rows = new Iterator<>() {
            @Override
            public boolean hasNext() {
                throw new AssertionError("it was asked");
            }

            @Override
            public String next() {
                return "";
            }
        };

        assertThat(render("{{rows.hasNext ?? '-'}}", map("rows", rows))).isEqualTo("-");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            [{{@body | Trim}}] => [<b>Tom &amp; Jerry</b>]
            [{{@body | TrimLeft}}|{{@body | TrimRight}}] => [<b>Tom &amp; Jerry</b> | <b>Tom &amp; Jerry</b>]
            {{@body | Trim | ToLower}} => &lt;b&gt;tom &amp;amp; jerry&lt;/b&gt;
            {{' <i> ' | Trim}} {{1.5 | Trim}} {{null | Trim | Default x}} => &lt;i&gt; 1.5 x
            {{(@body | Trim).length}} {{(@body | Trim).empty}} => 22 false
            <a title="{{@body | Trim}}"></a> => <a title="&lt;b&gt;Tom &amp; Jerry&lt;/b&gt;"></a>
            """)
    void markupStaysMarkupThroughTrimmingAlone(String component, String expected) {
        for (var options :
                List.of(site("t.html", component), site("t.html", component).sandbox())) {
            assertThat(render(options, "{{#component t}} <b>{{a}}</b> {{/component}}", map("a", "Tom & Jerry")))
                    .isEqualTo(expected);
        }
    }

    @Test
    void trimmingOpensNoTag() {
        assertThat(render(site(), "{{a | Trim}}{{b}}", map("a", Html.trusted("1 < "), "b", "img")))
                .isEqualTo("1 &lt;img");
    }
}
