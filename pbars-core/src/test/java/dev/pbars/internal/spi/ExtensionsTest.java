package dev.pbars.internal.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.CompilerOptions;
import dev.pbars.ConverterSettings;
import dev.pbars.PBarsCompiler;
import dev.pbars.Pipe;
import dev.pbars.PipeMethod;
import dev.pbars.Renderer;
import dev.pbars.internal.encoding.url.SvgDataUri;
import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.internal.pipes.RenderContext;
import java.lang.reflect.Proxy;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ExtensionsTest {
    interface Greeting {
        String greet(String name);
    }

    static class Greeter implements Greeting {
        @PipeMethod
        @Override
        public String greet(String name) {
            return "Hello " + name;
        }

        public String getMood() {
            return "calm";
        }
    }

    private static Renderer with(Pipe pipe, CompilerOptions.Builder options, String source) {
        return new PBarsCompiler(options.customPipe("It", pipe).build()).compile(source);
    }

    @Test
    void aPipeMethodIsCalledThroughAProxyOfItsInterface() {
        Object proxy = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Greeting.class},
                (self, method, arguments) -> "Proxied " + arguments[0]);
        Pipe pipe = MethodPipe.allOf(Greeter.class, () -> proxy).get("Greet");
        assertThat(with(pipe, CompilerOptions.builder(), "{{'Ada' | It}}").render(null))
                .isEqualTo("Proxied Ada");
    }

    @Test
    void aPipeReadsNoMoreThanItsTemplateCould() {
        Pipe mood = (input, context) -> RenderContext.of(context).property(input, "mood");
        Pipe readable = (input, context) -> {
            RenderContext.of(context).budget().requireReadable(input);
            return "calm";
        };
        for (Pipe pipe : List.of(mood, readable)) {
            assertThat(with(pipe, CompilerOptions.builder().sandbox(Greeter.class), "{{this | It}}")
                            .render(new Greeter()))
                    .isEqualTo("calm");
            assertThatThrownBy(() -> with(pipe, CompilerOptions.builder().sandbox(), "{{this | It}}")
                            .render(new Greeter()))
                    .hasMessageContaining("the sandbox may not read");
        }
    }

    @Test
    void itemsAreHeldToTheLimits() {
        Pipe items = (input, context) -> RenderContext.of(context).itemsOf(input);
        assertThat(with(items, CompilerOptions.builder(), "{{this | It}} {{'a' | It}} {{null | It}}")
                        .render(Arrays.asList(1, null, 2)))
                .isEqualTo("[1, 2] [a] []");
        assertThatThrownBy(() -> with(items, CompilerOptions.builder().sandbox(), "{{1 | To 2000000000 | It}}")
                        .render(null))
                .hasMessageContaining("The limit is");
    }

    @Test
    void aPipeCanTellARendersLocaleFromTheCulture() {
        Renderer renderer = with(
                (input, context) -> RenderContext.of(context).hasOwnLocale(), CompilerOptions.builder(), "{{1 | It}}");
        assertThat(renderer.render(null)).isEqualTo("false");
        assertThat(renderer.withLocale(Locale.getDefault()).render(null)).isEqualTo("true");
    }

    @Test
    void theApplicationsOwnSvgIsKeptAsAnImageButNotAsCodeOrOnceItIsText() {
        Pipe svg = (input, context) -> SvgDataUri.of("<svg/>");
        String source = "<img src=\"{{1 | It}}\"><script src=\"{{1 | It}}\"></script><img src=\"{{(1 | It) + 'x'}}\">";
        assertThat(with(svg, CompilerOptions.builder().contextualEncoding(), source)
                        .render(null))
                .isEqualTo(
                        "<img src=\"data:image/svg+xml,%3Csvg%2F%3E\"><script src=\"about:invalid#pbars\"></script><img src=\"about:invalid#pbars\">");
    }

    @Test
    void settingsCanBeTheStartOfOthers() {
        ConverterSettings settings = ConverterSettings.builder()
                .culture(Locale.GERMANY)
                .timeZone(ZoneOffset.UTC)
                .currency(Currency.getInstance("USD"))
                .integerFormatString("N0")
                .decimalFormatString("N2")
                .dateTimeFormatString("f")
                .dateFormatString("D")
                .timeFormatString("t")
                .dateTimeOffsetFormatString("o")
                .timeSpanFormatString("g")
                .guidFormatString("N")
                .booleanTrueValue("ja")
                .booleanFalseValue("nein")
                .customConverter(Greeter.class, Greeter::getMood)
                .build();
        assertThat(settings.toBuilder().build()).usingRecursiveComparison().isEqualTo(settings);
    }
}
