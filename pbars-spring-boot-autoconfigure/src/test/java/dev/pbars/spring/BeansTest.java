package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.pbars.CompilerOptions;
import dev.pbars.ConverterPipe;
import dev.pbars.ConverterSettings;
import dev.pbars.PBarsCompiler;
import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeMethod;
import dev.pbars.PipeName;
import dev.pbars.PipeParameter;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.internal.settings.SetupException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import tools.jackson.databind.json.JsonMapper;

class BeansTest {
    private static final Pipe SHOUT = (input, context) -> context.toText(input) + "!";

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class));

    record Money(int cents) {}

    @ConverterPipe(name = "Money", type = Money.class)
    static class MoneyConverter implements Pipe {
        @Override
        public Object evaluate(Object input, PipeContext context) {
            return ((Money) input).cents() + "c";
        }
    }

    @PipeName("Render")
    record Nested(PBarsCompiler compiler) implements Pipe {
        @Override
        public Object evaluate(Object input, PipeContext context) {
            return compiler.compile("[{{this}}]").render(input);
        }
    }

    private static String render(ApplicationContext context, String source) {
        return context.getBean(PBarsCompiler.class)
                .compile(source)
                .render(Map.of("money", new Money(5), "secretive", new Secretive("a", "b")));
    }

    private static void assertRenders(ApplicationContextRunner runner, String source, String output) {
        runner.run(context -> assertThat(render(context, source)).isEqualTo(output));
    }

    private static void assertStops(ApplicationContextRunner runner, String... words) {
        runner.run(context -> assertThat(context)
                .getFailure()
                .rootCause()
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll(words));
    }

    @Test
    void withoutAWebServerThereIsACompilerThatEncodesByContext() {
        runner.run(context -> {
            assertThat(context).doesNotHaveBean(PBarsViewResolver.class);
            assertThat(render(context, "<a href=\"{{'javascript:x'}}\">{{'<'}}</a>"))
                    .isEqualTo("<a href=\"about:invalid#pbars\">&lt;</a>");
        });
    }

    @Test
    void eachBeanBacksOff() {
        PBarsCompiler compiler = new PBarsCompiler();
        runner.withBean(PBarsCompiler.class, () -> compiler)
                .run(context -> assertThat(context).getBean(PBarsCompiler.class).isSameAs(compiler));
        assertRenders(
                runner.withBean(
                        CompilerOptions.class, () -> CompilerOptions.builder().build()),
                "{{'<'}}",
                "<");
        assertRenders(
                runner.withBean(
                                ConverterSettings.class,
                                () -> ConverterSettings.builder()
                                        .booleanTrueValue("yes")
                                        .build())
                        .withBean(MoneyConverter.class),
                "{{true}} {{money}}",
                "yes 5c");
    }

    @Test
    void aPipeBeanIsNamedByItsAnnotationOrItsBeanAndCanDependOnTheCompiler() {
        assertRenders(
                runner.withBean("shoutPipe", Pipe.class, () -> SHOUT).withBean(Nested.class),
                "{{'a' | Shout | Render}}",
                "[a!]");
    }

    @Test
    void aPipeBeanReplacesABuiltInPipeOrOneOfTheStarters() {
        assertRenders(
                runner.withBean("trim", Pipe.class, () -> SHOUT).withBean("urlPipe", Pipe.class, () -> SHOUT),
                "{{'a' | Trim | Url}}",
                "a!!");
    }

    @Configuration(proxyBeanMethods = false)
    static class DeclaredAsPipe {
        @Bean
        Pipe anyName() {
            return new MoneyConverter();
        }

        @Bean
        Pipe bracketPipe(PBarsCompiler compiler) {
            return new Nested(compiler)::evaluate;
        }
    }

    @Test
    void aBeanMethodMayReturnJustPipe() {
        assertRenders(
                runner.withUserConfiguration(DeclaredAsPipe.class), "{{money}} {{money | Money | Bracket}}", "5c [5c]");
    }

    @Configuration(proxyBeanMethods = false)
    static class Hidden {
        @Bean
        Pipe anyName(PBarsCompiler compiler) {
            return new Nested(compiler);
        }
    }

    @Test
    void anAnnotationThatCouldNotBeSeenInTimeStopsStartUp() {
        runner.withUserConfiguration(Hidden.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContainingAll("anyName", "[Render]", "return " + Nested.class.getName()));
    }

    interface Rates {
        int rate(String code);
    }

    static class CachedRates implements Rates {
        private int calls;

        CachedRates(PBarsCompiler compiler) {}

        @PipeMethod
        @Cacheable("rates")
        @Override
        public int rate(String code) {
            return ++calls;
        }
    }

    @EnableCaching
    static class InterfaceProxies {}

    @EnableCaching(proxyTargetClass = true)
    static class ClassProxies {}

    @ParameterizedTest
    @ValueSource(classes = {InterfaceProxies.class, ClassProxies.class})
    void pipeMethodsAreCalledThroughTheBeansProxy(Class<?> caching) {
        assertRenders(
                runner.withUserConfiguration(caching)
                        .withBean(ConcurrentMapCacheManager.class)
                        .withBean(CachedRates.class),
                "{{'a' | Rate}}{{'a' | Rate}}{{'b' | Rate}}",
                "112");
    }

    @ConverterPipe(name = "Cash", type = Money.class)
    static class CashConverter extends MoneyConverter {
        @Override
        public List<PipeParameter> parameters() {
            return List.of(PipeParameter.required("unit"));
        }
    }

    @Test
    void twoBeansThatClaimOneNameOrTypeAreBothNamed() {
        assertStops(
                runner.withBean("shoutPipe", Pipe.class, () -> SHOUT).withBean("SHOUT", Pipe.class, () -> SHOUT),
                "'shoutPipe'",
                "'SHOUT'");
        assertStops(
                runner.withBean("first", MoneyConverter.class).withBean("second", CashConverter.class),
                "'first'",
                "'second'",
                "Money");
    }

    @Test
    void aBeanThatCannotBeAPipeIsNamed() {
        assertStops(runner.withBean("rawPipe", Pipe.class, () -> SHOUT), "'rawPipe'");
        runner.withBean("cash", CashConverter.class)
                .run(context ->
                        assertThat(context).getFailure().hasMessageContainingAll("'cash'", "required parameter"));
    }

    @Configuration(proxyBeanMethods = false)
    static class InOrder {
        @Bean
        @Order(2)
        TemplateRegistry second(PBarsCompiler compiler) {
            return TemplateRegistry.of(
                    Map.of("a.txt", "second", "hello.html", "{{@last}}", "pbars/input.html", "mine"));
        }

        @Bean
        @Order(1)
        TemplateRegistry first() {
            return TemplateRegistry.of(Map.of("a.txt", "first"));
        }

        @Bean
        @Order(2)
        CompilerOptionsCustomizer late() {
            return builder -> builder.variable("last", "late");
        }

        @Bean
        @Order(1)
        CompilerOptionsCustomizer early() {
            return builder -> builder.variable("last", "early");
        }
    }

    @Test
    void registriesComeBeforeTheFilesAndTheComponentsAndCustomizersHaveTheLastWord() {
        assertRenders(
                runner.withUserConfiguration(InOrder.class)
                        .withPropertyValues("pbars.prefix=classpath:/site", "pbars.variables.last=property"),
                "{{#template a.txt}} {{#template hello.html}} {{#template index.html}} {{#component pbars/input.html /}}",
                "first late Welcome mine");
    }

    record Secretive(String shown, @JsonIgnore String hidden) {}

    @Test
    void jsonIsWrittenOnOneLineByTheApplicationsMapper() {
        String source = "<script>{{secretive | Json}}</script>";
        String output = "<script>{\"shown\":\"a\"}</script>";
        assertRenders(
                runner.withBean(
                        ObjectMapper.class, () -> new ObjectMapper().enable(SerializationFeature.INDENT_OUTPUT)),
                source,
                output);
        assertRenders(
                runner.withBean(
                        JsonMapper.class,
                        () -> JsonMapper.builder()
                                .enable(tools.jackson.databind.SerializationFeature.INDENT_OUTPUT)
                                .build()),
                source,
                output);
    }
}
