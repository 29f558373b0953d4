package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.options;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of the language that a row of {@link LanguageTablesTest} cannot show. */
class LanguageTest {

    @Test
    void windowsLineBreaksAreKeptAndDirectiveLinesStillVanish() {
        assertThat(render("\uFEFFa\r\n  {{#if true}} \r\nb\r\n{{/if}}\r\nc", null))
                .isEqualTo("a\r\nb\r\nc");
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

    @Test
    void aStreamThatFailsToCloseIsATemplateExceptionAndTheOthersAreStillClosed() {
        AtomicInteger closed = new AtomicInteger();
        Stream<Integer> broken = Stream.of(1, 2).onClose(() -> {
            throw new IllegalStateException("gone");
        });
        Object model = map("a", broken, "b", Stream.of(3, 4).onClose(closed::incrementAndGet));

        assertThat(failure("{{a | First}}{{b | First}}", model)).hasRootCauseMessage("gone");
        assertThat(closed).hasValue(1);
    }

    @Test
    void withNoCultureNumbersFollowTheMachineButCaseDoesNot() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(new PBarsCompiler()
                            .compile("{{1.5}} {{'i' | TOUPPER | TRIM}}")
                            .render(null))
                    .isEqualTo("1,5 I");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBlockThatIsNotClosedHidesNoLaterProblemFromACheck() {
        var options = site("a.html", "<p class=\"{{#if a}}on\">\n{{#each b}}{{#with c}}{{/each}}\n{{d | Nonsense}}");

        assertThat(Compilers.of(options).check("a.html"))
                .extracting(problem -> problem.line() + ":" + problem.column())
                .containsExactlyInAnyOrder("1:11", "2:12", "3:7");
    }

    @Test
    void aCheckLetsANestedTemplateStepOutToItsCallersScope() {
        var options = site("row.html", "{{../name}}", "typed.html", "{{#model String}}{{../length}}");

        assertThat(Compilers.of(options).check("row.html")).isEmpty();
        assertThat(Compilers.of(options).check("typed.html"))
                .singleElement()
                .asString()
                .contains("no scope that far out");
    }
}
