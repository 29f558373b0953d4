package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.options;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class LanguageTest {
    record Pet(String name, int age, String kind, BigDecimal fee) {}

    private static Object model() {
        List<Pet> pets = List.of(
                new Pet("Rex", 7, "dog", new BigDecimal("10.50")),
                new Pet("Ärmel", 2, "cat", null),
                new Pet("bo", 7, "dog", new BigDecimal("0.25")));
        return map(
                "pets",
                pets,
                "name",
                "outer",
                "none",
                null,
                "empty",
                "",
                "n",
                3,
                "big",
                Long.MAX_VALUE,
                "half",
                0.5,
                "nan",
                Double.NaN,
                "day",
                DayOfWeek.FRIDAY,
                "byId",
                map(1, "int", 2L, "long"),
                "byDay",
                new EnumMap<>(Map.of(DayOfWeek.FRIDAY, "fish")),
                "sorted",
                new TreeMap<>(Map.of(1, "one")),
                "maybe",
                Optional.of(map("x", Optional.empty())),
                "ints",
                new int[] {4, 5},
                "stream",
                Stream.of(1, 2, 3),
                "iterator",
                List.of("p", "q").iterator(),
                "date",
                LocalDate.of(2026, 3, 7),
                "later",
                LocalDate.of(2027, 1, 1),
                "ready?",
                true,
                "2fa",
                "on",
                "if",
                "word",
                "not",
                "word");
    }

    /** A row is a template and its output, with {@code ¶} for a line break; {@code !word} expects an error that holds the word. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(
            resources = "/language.txt",
            delimiterString = " ⇒ ",
            quoteCharacter = '¬',
            ignoreLeadingAndTrailingWhitespace = false)
    void aTemplateGivesItsOutput(String written, String expected) {
        String template = written.replace('¶', '\n');
        if (expected.startsWith("!")) {
            assertThat(failure(template, model())
                            .getMessage()
                            .lines()
                            .findFirst()
                            .orElseThrow())
                    .contains(expected.substring(1));
        } else {
            assertThat(render(template, model())).isEqualTo(expected.replace('¶', '\n'));
            var alone = options().templateRegistry(TemplateRegistry.of(Map.of("a.txt", template)));
            assertThat(Compilers.of(alone).checkAll()).as("false alarms").isEmpty();
        }
    }

    @Test
    void windowsLineBreaksAreKeptAndDirectiveLinesStillVanish() {
        assertThat(render("\uFEFFa\r\n  {{#if true}} \r\nb\r\n{{/if}}\r\nc", null))
                .isEqualTo("a\r\nb\r\nc");
    }

    @Test
    void lineEndingsAndTabsChangeOnlyTheTemplatesOwnText() {
        var options =
                options().lineEnding(LineEnding.LF).convertTabsToSpaces(true).tabSize(2);
        assertThat(render(options, "\ta\r\n{{this}}\r", "\t\r\n")).isEqualTo("  a\n\t\r\n\n");
        assertThat(render(options().lineEnding(LineEnding.CRLF), "a\n{{@newline}}", null))
                .isEqualTo("a\r\n\r\n");
    }

    @Test
    void nestedTemplatesAddUpTheirIndentsButNeverIndentValues() {
        var options = site("a.txt", "{\n  {{> b}}\n}\n", "b.txt", "b {\n\t{{> c}}\n}\n", "c.txt", "{{this}};\nend\n");
        assertThat(Compilers.of(options).load("a.txt").render("1\n2"))
                .isEqualTo("{\n  b {\n  \t1\n2;\n  \tend\n  }\n}\n");
    }

    @Test
    void htmlIsNotIndentedUnderContextualEncoding() {
        assertThat(render(site("p.html", "<pre>a\nb</pre>\n"), "  {{> p.html}}\n", null))
                .isEqualTo("<pre>a\nb</pre>\n");
    }

    @Test
    void aNestedTemplateSeesItsCallersNamesAndLoop() {
        var options = site(
                "row.html",
                "{{@number}}{{pet.name}}{{mark}}{{age}}{{#if pet | IsLast}}.{{/if}}{{> ./cell}}",
                "cell.html",
                "{{unit}} ");
        String page = "{{#let mark = ':'}}{{#each pets | Take 2 as pet}}{{#template row unit='y'}}{{/each}}";
        assertThat(render(options, page, model())).isEqualTo("1Rex:7y 2Ärmel:2.y ");
    }

    @Test
    void aPartialCanBeGivenItsScope() {
        assertThat(render(site("p.html", "{{name}}/{{../name}}"), "{{> p pets.[0]}}", model()))
                .isEqualTo("Rex/outer");
    }

    @Test
    void underEmptyAMissingNameOrTemplatePrintsNothing() {
        assertThat(render(
                        options().missingNames(MissingNames.EMPTY),
                        "[{{a}}{{n.b}}{{@c}}{{> d}}{{e | ToUpper}}]",
                        model()))
                .isEqualTo("[]");
    }

    @Test
    void aSupplierIsAskedOnceInEachRenderAndOnlyWhenItIsRead() {
        AtomicInteger asked = new AtomicInteger();
        Map<String, Supplier<Integer>> variables = Map.of("id", asked::incrementAndGet, "unused", () -> 1 / 0);
        Renderer renderer = Compilers.of(options().variable("id", 0).variable("site", "S"))
                .compile("{{@site}}{{@id}}{{@id}}")
                .withVariables(variables);
        assertThat(renderer.render(null) + renderer.render(null)).isEqualTo("S11S22");
    }

    @Test
    void aLoopHoldsOneItemOfLookAheadAndClosesItsStream() {
        List<String> events = new ArrayList<>();
        Stream<Integer> rows =
                Stream.of(1, 2, 3).peek(row -> events.add("read" + row)).onClose(() -> events.add("close"));
        var options = options().customPipe("Note", (input, context) -> events.add("print" + input));
        render(
                options,
                "{{#if rows}}{{#each rows | Where [this > 0]}}{{this | Note}}{{/each}}{{/if}}",
                map("rows", rows));
        assertThat(events).containsExactly("read1", "read2", "print1", "read3", "print2", "close", "print3");
    }

    @Test
    void anIterableThatCanBeReadOnlyOnceSurvivesATest() {
        Iterable<Integer> once = Stream.of(1, 2)::iterator;
        assertThat(render("{{#if this}}{{#each this}}{{this}}{{/each}}{{/if}}", once))
                .isEqualTo("12");
    }

    @Test
    void longRunsOfOperatorsPipesAndBranchesAreNoNesting() {
        assertThat(render("{{0" + " + 1".repeat(20_000) + " | Trim".repeat(20_000) + "}}", null))
                .isEqualTo("20000");
        assertThat(render("{{#if false}}" + "{{else if false}}".repeat(20_000) + "{{else}}end{{/if}}", null))
                .isEqualTo("end");
    }

    @Test
    void thePreprocessorSeesEachTemplateByName() {
        var options = site("a.html", "$").preprocessor((name, source) -> source.replace("$", name));
        assertThat(render(options, "{{> a}}", null)).isEqualTo("a.html");
    }

    @Test
    void noMessageHoldsAValueOfTheModel() {
        Object model = map("s", "hunter2", "m", map("k", 1), "l", List.of(1));
        for (String tag : List.of(
                "s * 2",
                "'a' | PadLeft [s]",
                "m[s]",
                "l[s]",
                "s < 1",
                "1 | Currency [s]",
                "s | Format N2",
                "s.x",
                "s | Sum")) {
            assertThat(failure("{{" + tag + "}}", model).getMessage()).doesNotContain("hunter2");
        }
    }
}
