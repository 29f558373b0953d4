package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import dev.pbars.PipeMethod;
import dev.pbars.spring.internal.check.PBarsCheckAutoConfiguration;
import dev.pbars.spring.internal.operations.PBarsOperationsAutoConfiguration;
import java.time.Period;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;

/** Runs Spring's own ahead-of-time processing. */
class RuntimeHintsTest {
    private static RuntimeHints hints;

    record Price(long cents) {}

    static class Prices {
        @PipeMethod
        public Price price(long cents, Period period) {
            return new Price(cents * period.getDays());
        }
    }

    static class ShopPipes extends Prices {}

    @BeforeAll
    static void process() {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        TestPropertyValues.of("pbars.prefix=classpath:/site", "pbars.assets.svg=classpath:icons/")
                .applyTo(context);
        context.register(
                PBarsAutoConfiguration.class,
                PBarsCheckAutoConfiguration.class,
                PBarsOperationsAutoConfiguration.class,
                ShopPipes.class);
        DefaultGenerationContext generation = new DefaultGenerationContext(
                new NameGenerator(ClassName.get(RuntimeHintsTest.class)), new InMemoryGeneratedFiles());
        new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
        hints = generation.getRuntimeHints();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site/a.html",
                "site/a/b/c.md",
                "templates/a/b.html",
                "icons/a.svg",
                "static/.vite/manifest.json",
                "dev/pbars/spring/components/input.html"
            })
    void theFilesAreKept(String name) {
        assertThat(resource().forResource(name)).accepts(hints);
    }

    @ParameterizedTest
    @CsvSource({
        "dev.pbars.internal.pipes.builtin.TextPipes, toUpper",
        "dev.pbars.internal.pipes.builtin.AggregatePipes, sum",
        "dev.pbars.internal.values.Sizes, sizeOf",
        "dev.pbars.spring.RuntimeHintsTest$Prices, price",
        "dev.pbars.spring.RuntimeHintsTest$Price, cents",
        "java.time.Period, parse",
        "java.time.LocalDate, getYear",
        "dev.pbars.spring.internal.forms.FormField, errors",
        "dev.pbars.spring.internal.forms.FormField$Option, selected",
        "dev.pbars.spring.internal.view.Navigation$Link, href",
        "dev.pbars.spring.internal.view.RequestSummary, path",
        "dev.pbars.spring.internal.view.Visitors$Csrf, token",
        "dev.pbars.spring.internal.view.Visitors$User, roles"
    })
    void whatIsFoundByReflectionIsKept(Class<?> type, String method) {
        assertThat(reflection().onMethodInvocation(type, method)).accepts(hints);
    }
}
