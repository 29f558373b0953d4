package dev.pbars;

import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A template that has run thousands of times is specialized for the classes that it saw, and must not behave differently. */
class HotTemplateTest {
    private static final int HOT = 3500;

    record Row(Object v) {}

    record Other(int unrelated) {}

    static class Bean {
        public final Object v;

        Bean(Object v) {
            this.v = v;
        }
    }

    static class Failing {
        public String getV() {
            throw new IllegalStateException();
        }
    }

    private static final List<Object> VALUES = Arrays.asList(
            "a<b",
            "",
            "longer text with 'quotes' & é",
            "日本",
            3,
            -4,
            0,
            7L,
            1.5,
            -0.0,
            Double.NaN,
            new BigDecimal("2.50"),
            true,
            null,
            LocalDate.of(2026, 3, 7),
            Optional.of("some"),
            Html.trusted("<i>"),
            List.of(1, "x"),
            new Row("inner"),
            map("v", 1),
            DayOfWeek.MONDAY);

    private static List<Object> models() {
        List<Object> rows = new ArrayList<>(
                List.of(new Other(1), new Failing(), map(), map("V", "flipped"), new TreeMap<>(Map.of(1, 2))));
        VALUES.forEach(value -> rows.addAll(List.of(new Row(value), new Bean(value), map("v", value))));
        return rows.stream()
                .<Object>map(row -> map("rows", List.of(row, row), "v", "outer"))
                .toList();
    }

    private static String outcome(Renderer renderer, Object model) {
        try {
            return renderer.render(model);
        } catch (TemplateException e) {
            return e.getMessage();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{v}}",
                "<a href=\"/p/{{v}}\" id=\"{{this.v}}\">{{v.v ?? '-'}}</a>",
                "<script>f({{v}})</script>",
                "{{v.v}}{{#if v.v}}!{{/if}}",
                "{{v | Format N1}}",
                "{{v | PadLeft [@number + 4] | ToUpper}}",
                "{{#if v < 0}}-{{else if v == 0}}0{{else if v >= 3}}3{{else}}+{{/if}}",
                "{{v % 2}} {{v != 3}} {{v <= 0}} {{v > 1 and not v ? 'y' : v}}",
                "{{v or @first}} {{v and @first and v.v}} {{v.v ?? v.w ?? v}}",
                "{{#let w = v}}{{#each w}}{{this}}{{v}}{{else}}none{{/each}}",
                "{{> part}}{{> part v='lent'}}",
                "{{#component card item=this}}{{v}}{{/component}}",
                "{{#try}}{{v}}{{else}}failed{{/try}}",
                "{{../rows | Where [v] | Count}} a text that is longer than two words{{@index}} and one that is longer than four of them, too"
            })
    void aHotTemplateGivesWhatAColdOneDoesForAnyClass(String body) {
        String template = "{{#each rows}}" + body + "{{/each}}";
        List<Object> models = models();
        Random random = new Random(body.hashCode());
        for (boolean sandbox : new boolean[] {false, true}) {
            var options = site("part.html", "{{v}}", "card.html", "{{#param item}}<p>{{item.v ?? ''}}{{@body}}</p>");
            List<String> expected = models.stream()
                    .map(model -> outcome(
                            Compilers.of(sandbox ? options.sandbox() : options).compile(template), model))
                    .toList();
            for (int round = 0; round < 12; round++) {
                Renderer renderer = Compilers.of(options).compile(template);
                List<Object> usual = models.stream()
                        .filter(model -> !expected.get(models.indexOf(model)).contains("^"))
                        .toList();
                Object warm = usual.get(random.nextInt(usual.size()));
                // A plan, too, keeps what its first run has seen.
                IntStream.range(0, round < 3 ? HOT : 1).forEach(run -> renderer.render(warm));
                assertThat(models.stream().map(model -> outcome(renderer, model)))
                        .containsExactlyElementsOf(expected);
            }
        }
    }

    public static class Witness {
        public boolean isSpecialized() {
            return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getClassName().contains("HotRead")));
        }
    }

    @Test
    void aTemplateDoesChangeTier() {
        Renderer renderer = new PBarsCompiler().compile("{{specialized}}");
        assertThat(IntStream.range(0, HOT)
                        .mapToObj(run -> renderer.render(new Witness()))
                        .distinct())
                .containsExactly("false", "true");
    }
}
