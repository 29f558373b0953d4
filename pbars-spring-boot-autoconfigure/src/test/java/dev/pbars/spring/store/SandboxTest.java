package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.CompilerOptions;
import dev.pbars.PBarsCompiler;
import dev.pbars.Pipe;
import dev.pbars.Problem;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.CompilerOptionsCustomizer;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsJdbcAutoConfiguration;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.TenantResolver;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** What stored templates may do, and the configuration that says so. */
class SandboxTest {
    public static class Account {
        public String getSecret() {
            return "42";
        }
    }

    private static final Map<String, Object> MODEL = Map.of("of", new Account());
    private static final String REFUSED = "the sandbox may not read";

    private final ApplicationContextRunner withoutDatabase = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsJdbcAutoConfiguration.class))
            .withPropertyValues("pbars.prefix=classpath:/tenancy/", "pbars.jdbc.enabled=true");
    private final ApplicationContextRunner application = withoutDatabase
            .withConfiguration(AutoConfigurations.of(DataSourceAutoConfiguration.class))
            .withBean("shoutPipe", Pipe.class, () -> (input, context) -> input + "!");

    private static void run(ApplicationContextRunner runner, BiConsumer<TemplateStore, PBarsCompiler> test) {
        runner.run(context -> test.accept(context.getBean(TemplateStore.class), context.getBean(PBarsCompiler.class)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hello.html       | {{of.secret}}
            parts/brand.html | {{of.secret}}
            _layout.html     | {{of.secret}}{{@body}}
            hello.html       | {{#template parts/secret}}
            hello.html       | {{#component parts/secret of=of /}}
            hello.html       | {{#component parts/card title=of /}}
            """)
    void aStoredTemplateIsSandboxedWhoeverCallsItAndWhateverItCalls(String name, String source) {
        run(application, (store, compiler) -> {
            store.save(null, name, source, 0);

            assertThatThrownBy(() -> compiler.load("hello.html").render(MODEL)).hasMessageContaining(REFUSED);
            assertThatThrownBy(() -> store.preview(null, name, source).render(MODEL))
                    .hasMessageContaining(REFUSED);
        });
    }

    @Test
    void itUsesTheApplicationsComponentsAndAFileInsideItsLayoutStaysTrusted() {
        run(application, (store, compiler) -> {
            store.save(null, "_layout.html", "{{#component parts/card title='Code'}}{{@body}}{{/component}}", 0);

            assertThat(compiler.load("parts/secret.html").render(MODEL)).isEqualTo("<b>Code: 42</b>");
        });
    }

    @Test
    void aCustomizerThatWrapsOrReplacesTheRegistryDoesNotMakeItTrusted() {
        CompilerOptionsCustomizer wrapping =
                builder -> builder.templateRegistry(TemplateRegistry.of(Map.of("a.txt", "{{of.secret}}"))
                        .or(builder.build().templateRegistry()));
        run(application.withBean(CompilerOptionsCustomizer.class, () -> wrapping), (store, compiler) -> {
            store.save(null, "b.txt", "{{of.secret}}", 0);

            assertThat(compiler.load("a.txt").render(MODEL)).isEqualTo("42");
            assertThatThrownBy(() -> compiler.load("b.txt").render(MODEL)).hasMessageContaining(REFUSED);
        });
    }

    @Test
    void anotherCompilerThatWrapsTheRegistryGetsNoStoredTemplate() {
        application.run(context -> {
            context.getBean(TemplateStore.class).save(null, "b.txt", "{{of.secret}}", 0);
            TemplateRegistry wrapped =
                    context.getBean(CompilerOptions.class).templateRegistry().or(TemplateRegistry.of(Map.of()));

            assertThat(new PBarsCompiler(CompilerOptions.builder()
                                    .templateRegistry(wrapped)
                                    .build())
                            .find("b.txt"))
                    .isEmpty();
        });
    }

    @Test
    void itHasTheStartersPipesButNotTheApplicationsEvenUnderTheSameName() {
        run(application.withBean("messagePipe", Pipe.class, () -> (input, context) -> input), (store, compiler) -> {
            assertThat(store.preview(null, "a.txt", "{{'/a' | Url n=1}}").render(null))
                    .isEqualTo("/a?n=1");
            assertThat(store.check(null, "a.txt", "{{1 | Shout}}\n{{1 | Message}}"))
                    .extracting(Problem::line)
                    .containsExactly(1, 2);
        });
    }

    @Test
    void propertiesOpenTypesAndPipesAndSetLimits() {
        ApplicationContextRunner open = application.withPropertyValues(
                "pbars.jdbc.readable-types=" + Account.class.getName(),
                "pbars.jdbc.allowed-pipes=shout",
                "pbars.jdbc.limits.output-size=10B");
        run(open, (store, compiler) -> {
            store.save(null, "a.txt", "{{of.secret | Shout}}", 0);

            assertThat(compiler.load("a.txt").render(MODEL)).isEqualTo("42!");
            assertThatThrownBy(
                            () -> store.preview(null, "a.txt", "eleven bytes").render(null))
                    .hasMessageContaining("10 bytes");
        });
    }

    @Test
    void oneTenantsEndlessTemplateFailsAlone() {
        run(application.withBean(TenantResolver.class, () -> Node.TENANT::get), (store, compiler) -> {
            store.save(
                    "a",
                    "parts/brand.html",
                    "{{#each 1 | To 2000000000}}{{#try}}{{#each 1 | To 2000000000}}{{/each}}{{/try}}{{/each}}",
                    0);

            assertThatThrownBy(
                            () -> Node.as("a", () -> compiler.load("hello.html").render(null)))
                    .hasMessageContaining("The limit is");
            assertThat(Node.as("b", () -> compiler.load("hello.html").render(null)))
                    .isEqualTo("<main>Hello PBars</main>");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "refresh-interval, 0s",
        "timeout, -1s",
        "allowed-pipes, Shuot",
        "limits.steps, 0",
        "readable-types, com.acme.Nothing"
    })
    void aBadValueStopsStartUpAndNamesItsProperty(String property, String value) {
        application
                .withPropertyValues("pbars.jdbc." + property + "=" + value)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("pbars.jdbc." + property));
    }

    @Test
    void aStoreThatCouldNotWorkStopsStartUp() {
        withoutDatabase.run(context -> assertThat(context).getFailure().hasMessageContaining("has no DataSource"));
        withoutDatabase
                .withClassLoader(new FilteredClassLoader("org.springframework.boot.jdbc"))
                .run(context -> assertThat(context).getFailure().hasMessageContaining("spring-boot-starter-jdbc"));
        application
                .withBean(PBarsCompiler.class, PBarsCompiler::new)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("CompilerOptionsCustomizer"));
    }

    @Test
    void thereIsNoStoreUnlessBothSwitchesAreOn() {
        application
                .withPropertyValues("pbars.jdbc.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(TemplateStore.class));
        application
                .withPropertyValues("pbars.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(TemplateStore.class));
    }
}
