package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.options;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.settings;
import static dev.pbars.ParameterType.DATA_CONTEXT;
import static dev.pbars.ParameterType.LITERAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExtendingTest {
    private static Pipe showing(PipeParameter... parameters) {
        return new Pipe() {
            @Override
            public Object evaluate(Object input, PipeContext context) {
                return Arrays.stream(parameters)
                        .map(parameter -> String.valueOf(context.argument(parameter.name())))
                        .toList()
                        .toString();
            }

            @Override
            public List<PipeParameter> parameters() {
                return List.of(parameters);
            }
        };
    }

    @Test
    void aBareWordIsWhatItsParameterPrefers() {
        var options = options()
                .customPipe(
                        "Show",
                        showing(
                                PipeParameter.required("a", LITERAL, DATA_CONTEXT),
                                PipeParameter.optional("b", "default", DATA_CONTEXT, LITERAL)));
        assertThat(render(
                        options,
                        "{{1 | Show x x}} {{1 | show [x] 'x'}} {{1 | SHOW b=x y}} {{1 | Show y}}",
                        map("x", 5)))
                .isEqualTo("[x, 5] [5, x] [y, 5] [y, default]");
    }

    @Test
    void aKindThatTheParameterDoesNotAcceptIsACompileError() {
        var compiler = Compilers.of(options()
                .customPipe(
                        "Show",
                        showing(PipeParameter.required("a", LITERAL), PipeParameter.required("b", DATA_CONTEXT))));
        assertThat(failure(() -> compiler.compile("{{1 | Show [x] x}}")))
                .hasMessageContaining("'a' of Show must be a literal");
        assertThat(failure(() -> compiler.compile("{{1 | Show x 'x'}}")))
                .hasMessageContaining("'b' of Show must be data");
    }

    @Test
    void parametersCanBeVariadicNamedOrFlags() {
        var options = options()
                .customPipe(
                        "Show",
                        showing(
                                PipeParameter.optional("rest", null).variadic(),
                                PipeParameter.optional("more", null).named(),
                                PipeParameter.flag("loud")));
        assertThat(render(options, "{{1 | Show a z=1 loud [x] data-y=[x] 'loud'}} {{1 | Show}}", map("x", 5)))
                .isEqualTo("[[a, 5, loud], {z=1, data-y=5}, true] [[], {}, false]");
    }

    @Test
    void bindRunsOnceForEachUseAndCanRefuseIt() {
        List<Map<String, String>> bound = new ArrayList<>();
        Pipe matches = new Pipe() {
            @Override
            public Object evaluate(Object input, PipeContext context) {
                throw new AssertionError("the bound pipe runs in its place");
            }

            @Override
            public List<PipeParameter> parameters() {
                return List.of(PipeParameter.required("pattern", LITERAL));
            }

            @Override
            public Pipe bind(Map<String, String> literals) {
                bound.add(literals);
                Pattern pattern = Pattern.compile(literals.get("pattern"));
                return (input, context) ->
                        pattern.matcher(context.toText(input)).matches();
            }
        };
        var options = options().customPipe("Matches", matches);
        assertThat(render(options, "{{#each this}}{{this | Matches a+}} {{/each}}", List.of("aa", "b")))
                .isEqualTo("true false ");
        assertThat(bound).containsExactly(Map.of("pattern", "a+"));
        assertThat(failure(options, "{{#if false}}{{1 | Matches '('}}{{/if}}", null))
                .hasMessageContaining("1:20: Matches: Unclosed group");
    }

    @Test
    void aPipeLooksUpPathsAsATagAtItsPlaceWould() {
        var options =
                options().variable("v", "V").customPipe("Get", (input, context) -> context.lookup((String) input));
        Object model = map("l", List.of(map("a", List.of("x"))));
        assertThat(render(
                        options,
                        "{{#each l as i}}{{'i.a[0]' | Get}}{{'@index' | Get}}{{'@v' | Get}}{{'no.pe' | Get}}{{/each}}",
                        model))
                .isEqualTo("x0V");
        assertThat(failure(options, "{{'1 | Throw' | Get}}", null))
                .hasMessageContaining("<inline>:1:17: the pipe looks up something that is not a path");
    }

    static class Pipes {
        @PipeMethod
        public String describe(
                long count, DayOfWeek day, @Argument(defaultValue = "2.5") BigDecimal rate, PipeContext context) {
            return count + " " + day + " " + rate + " " + context.locale();
        }

        @PipeMethod("Plus")
        public static int total(int first, int... others) {
            return first + IntStream.of(others).sum();
        }

        @PipeMethod
        public List<Object> twice(List<Object> items, Function<Object, Object> value) {
            return items.stream()
                    .flatMap(item -> Stream.of(value.apply(item), value.apply(item)))
                    .toList();
        }

        @PipeMethod
        public String tagged(
                String text,
                @Argument(named = true) Map<String, Integer> sizes,
                @Argument(optional = true) LocalDate on) {
            return text + sizes + on;
        }
    }

    @Test
    void aMethodsInputAndArgumentsAreConvertedToItsTypes() {
        var options = options().customPipes(new Pipes());
        assertThat(render(options, "{{3 | Describe monday}}", null)).isEqualTo("3 MONDAY 2.5 en_US");
        assertThat(render(options, "{{1 | Plus 2 [3]}}[{{null | Plus}}]", null)).isEqualTo("6[]");
        assertThat(render(options, "{{this | Twice [this + 1] | Join ''}}", Stream.of(1, 2)))
                .isEqualTo("2233");
        assertThat(render(options, "{{1.5 | Tagged w=2 on=2026-03-07}}", null)).isEqualTo("1.5{w=2}2026-03-07");
    }

    @Test
    void aLiteralOfTheWrongTypeFailsWhenTheTemplateCompiles() {
        assertThat(failure(
                        () -> Compilers.of(options().customPipes(new Pipes())).compile("{{3 | Describe someday}}")))
                .hasMessageContaining("'day' must be one of MONDAY, TUESDAY");
    }

    @Test
    void aCustomPipeReplacesABuiltInOneButNotOneOfTheCompilers() {
        assertThat(render(options().customPipe("toupper", (input, context) -> "mine"), "{{'a' | ToUpper}}", null))
                .isEqualTo("mine");
        assertThatThrownBy(() -> options().customPipe("raw", (input, context) -> input))
                .hasMessageContaining("cannot be replaced");
    }

    @Test
    void theResolverIsAskedOnlyForNamesThatNothingElseKnows() {
        var options = options().pipeResolver(name -> Optional.of((input, context) -> input + "/" + name));
        assertThat(render(options, "{{'a' | ToUpper | Other}}", null)).isEqualTo("A/Other");
    }

    interface Amount {}

    record Money(int cents) implements Amount {}

    record Weight(int grams) implements Amount {}

    @ConverterPipe(name = "MoneyConverter", type = Money.class)
    static class MoneyConverter implements Pipe {
        @Override
        public Object evaluate(Object input, PipeContext context) {
            return ((Money) input).cents() + context.argument("unit", String.class);
        }

        @Override
        public List<PipeParameter> parameters() {
            return List.of(PipeParameter.optional("unit", "<c>"));
        }
    }

    @Test
    void theMostSpecificConverterRunsBeforeEncodingAndIsAlsoAPipe() {
        var settings = settings().customConverter(new MoneyConverter()).customConverter(Amount.class, amount -> "some");
        var options = options().converterSettings(settings.build()).autoEncoder(new HtmlEncodePipe());
        assertThat(render(
                        options,
                        "{{m}} {{w}} {{m | MoneyConverter ct}} {{m | Format p}} {{m | PadLeft 5 .}}",
                        map("m", new Money(5), "w", new Weight(1))))
                .isEqualTo("5&lt;c&gt; some 5ct 5p .5&lt;c&gt;");
    }

    @Test
    void aCustomConverterReplacesTheBuiltInOneInEveryPosition() {
        var options = options()
                .contextualEncoding()
                .converterSettings(
                        settings().customConverter(int.class, n -> "#" + n).build());
        assertThat(render(options, "<a id=\"{{this}}\" href=\"/{{this}}\">{{this}} {{this | Format N1}}</a>", 7))
                .isEqualTo("<a id=\"#7\" href=\"/%237\">#7 7.0</a>");
    }

    @Test
    void aConverterForAKindOfValueReplacesTheBuiltInOnesButOneForAllKindsDoesNot() {
        var settings = settings()
                .customConverter(Number.class, number -> "number")
                .customConverter(Long.class, number -> "long")
                .customConverter(Comparable.class, any -> "other");
        Object values = List.of(1, 2L, true, java.time.Duration.ZERO, java.time.Month.MAY, "text");

        assertThat(render(options().converterSettings(settings.build()), "{{this | Join}}", values))
                .isEqualTo("number, long, true, 00:00:00, other, text");
    }

    @Test
    void aConverterWithARequiredParameterIsRefused() {
        class Needy extends MoneyConverter {
            @Override
            public List<PipeParameter> parameters() {
                return List.of(PipeParameter.required("unit"));
            }
        }
        assertThatThrownBy(() -> settings().customConverter(new Needy()))
                .hasMessageContaining("'unit' must be optional");
    }

    @Test
    void anyPipeCanBeTheAutoEncoderAndSparesHtmlAndRaw() {
        var options = options().autoEncoder((input, context) -> "(" + input + ")");
        assertThat(render(options, "{{n}}{{h}}{{n | Raw}}{{{n}}}{{null}}", map("n", 1.5, "h", Html.trusted("<b>"))))
                .isEqualTo("(1.5)<b>1.51.5");
    }

    @Test
    void settingsGiveFormatsAndARenderItsLocaleButNeverItsCurrencyOrCase() {
        var settings = settings()
                .decimalFormatString("N2")
                .dateTimeOffsetFormatString("HH:mm")
                .booleanTrueValue("yes")
                .build();
        Renderer renderer = Compilers.of(options().converterSettings(settings))
                .compile("{{n}} {{n | Format C0}} {{at}} {{true}} {{'i' | ToUpper}}");
        Object model = map("n", 1234.5, "at", Instant.EPOCH);
        assertThat(renderer.render(model)).isEqualTo("1,234.50 $1,235 00:00 yes I");
        assertThat(renderer.withLocale(Locale.forLanguageTag("tr-TR"))
                        .withTimeZone(ZoneOffset.ofHours(3))
                        .render(model))
                .isEqualTo("1.234,50 $1.235 03:00 yes I");
    }

    @Test
    void aBadFormatSettingIsRefusedByName() {
        assertThatThrownBy(() -> settings().dateFormatString("YYYY"))
                .hasMessageContainingAll("dateFormatString", "yyyy");
    }

    @Test
    void jsonGoesThroughTheApplicationsWriter() {
        assertThat(render(options().jsonWriter(value -> "[\"mine\"]"), "{{this | Json}}", new Money(1)))
                .isEqualTo("[\"mine\"]");
    }
}
