package dev.pbars.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.CompilerOptions;
import dev.pbars.Limits;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.site.Owner;
import jakarta.servlet.ServletOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.ApplicationContextFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.core.Ordered;
import org.springframework.mock.web.DelegatingServletOutputStream;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.i18n.FixedLocaleResolver;

class PropertiesTest {
    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class));

    @TempDir
    Path folder;

    private void assertRenders(String source, String output, String... properties) {
        runner.withPropertyValues(properties)
                .run(context -> assertThat(context.getBean(PBarsCompiler.class)
                                .compile(source)
                                .render(Map.of("at", Instant.EPOCH)))
                        .isEqualTo(output));
    }

    @Test
    void theDefaultsAreTheEngines() {
        runner.run(context -> {
            assertThat(context.getBean(CompilerOptions.class))
                    .usingRecursiveComparison()
                    .comparingOnlyFields(
                            "converterSettings",
                            "missingNames",
                            "convertTabsToSpaces",
                            "tabSize",
                            "lineEnding",
                            "limits")
                    .isEqualTo(CompilerOptions.builder().build());
            assertThat(context.getBean(PBarsViewResolver.class).getOrder()).isEqualTo(Ordered.LOWEST_PRECEDENCE - 10);
        });
    }

    @Test
    void propertiesReachTheEngine() {
        assertRenders(
                "{{1234.5}} {{1 | Format C}} {{at}} {{true}}",
                "1.234,50 1,00\u00a0$ 09:00 ja",
                "pbars.converters.culture=de_DE",
                "pbars.converters.decimal-format-string=N2",
                "pbars.converters.currency=USD",
                "pbars.converters.time-zone=Asia/Tokyo",
                "pbars.converters.date-time-offset-format-string=HH:mm",
                "pbars.converters.boolean-true-value=ja");
        assertRenders(
                "\t{{gone}}{{@siteName}}\n",
                "  Shop\r\n",
                "pbars.compiler.missing-names=empty",
                "pbars.compiler.convert-tabs-to-spaces=true",
                "pbars.compiler.tab-size=2",
                "pbars.compiler.line-ending=crlf",
                "pbars.variables.siteName=Shop");
    }

    @Test
    void namedFrontEndsMakeTheirAttributesScript() {
        String source = "<p data-text=\"{{'a'}}\" data-bind=\"{{'b'}}\">";

        assertRenders(source, "<p data-text=\"a\" data-bind=\"b\">");
        assertRenders(
                source,
                "<p data-text=\"&quot;a&quot;\" data-bind=\"&quot;b&quot;\">",
                "pbars.compiler.front-ends=datastar, Knockout");
    }

    @Test
    void namedSchemesAndOriginsAreKept() {
        assertRenders(
                "<a href=\"{{'sms:1'}}\"></a><embed src=\"{{'https://b.example/a'}}\">",
                "<a href=\"sms:1\"></a><embed src=\"https://b.example/a\">",
                "pbars.compiler.link-schemes=otpauth, sms",
                "pbars.compiler.script-origins=https://a.example, https://b.example");
    }

    @Test
    void aVariableCanBeABooleanAListOrAMap() {
        assertRenders(
                "{{#if @beta}}beta{{/if}}{{@shop.cities | Join}} {{@shop.cities[1]}} {{@shop.zip}} {{not @shop.open}}",
                "Oslo, Rome Rome 007 true",
                "pbars.variables.beta=false",
                "pbars.variables.shop.cities[0]=Oslo",
                "pbars.variables.shop.cities[1]=Rome",
                "pbars.variables.shop.zip=007",
                "pbars.variables.shop.open=false");
    }

    @Test
    void aViewLeavesTheResponseAsItFoundItAndOpen() {
        runner.withBean(TemplateRegistry.class, () -> TemplateRegistry.of(Map.of("a.html", "page")))
                .run(context -> {
                    var closed = new AtomicBoolean();
                    var response = new MockHttpServletResponse() {
                        @Override
                        public ServletOutputStream getOutputStream() {
                            return new DelegatingServletOutputStream(super.getOutputStream()) {
                                @Override
                                public void close() {
                                    closed.set(true);
                                }
                            };
                        }
                    };
                    response.setStatus(201);
                    response.getOutputStream().print("before ");

                    context.getBean(PBarsViewResolver.class)
                            .resolveViewName("a", Locale.US)
                            .render(Map.of(), new MockHttpServletRequest(), response);

                    assertThat(response.getContentAsString()).isEqualTo("before page");
                    assertThat(response.getStatus()).isEqualTo(201);
                    assertThat(response.isCommitted()).isFalse();
                    assertThat(closed).isFalse();
                });
    }

    @Test
    void theEncoderCanBeNoneOrAPipe() {
        assertRenders("{{'<a'}}", "<a", "pbars.compiler.auto-encoder=none");
        assertRenders("{{'<a'}}", "%3Ca", "pbars.compiler.auto-encoder=urlencode");
    }

    @Test
    void oneLimitLeavesTheOthersAsTheyAreInTheSandboxToo() {
        var limited = runner.withPropertyValues("pbars.compiler.limits.output-size=1KB");
        limited.run(context -> assertThat(context.getBean(CompilerOptions.class).limits())
                .isEqualTo(Limits.defaults().withOutputSize(1024)));
        limited.withBean(CompilerOptionsCustomizer.class, () -> builder -> builder.sandbox())
                .run(context -> assertThat(
                                context.getBean(CompilerOptions.class).limits())
                        .isEqualTo(Limits.sandbox().withOutputSize(1024)));
    }

    @Test
    void aViewHasTheRequestsLocaleAndZoneUnlessTheyAreSet() {
        var views = runner.withBean(
                TemplateRegistry.class, () -> TemplateRegistry.of(Map.of("a.html", "{{1.5}} {{at | Format HH}}")));
        views.run(context -> assertThat(showInTokyo(context)).isEqualTo("1,5 09"));
        views.withPropertyValues("pbars.converters.culture=en", "pbars.converters.time-zone=UTC")
                .run(context -> assertThat(showInTokyo(context)).isEqualTo("1.5 00"));
    }

    private static String showInTokyo(ApplicationContext context) throws Exception {
        var request = new MockHttpServletRequest();
        request.setAttribute(
                DispatcherServlet.LOCALE_RESOLVER_ATTRIBUTE,
                new FixedLocaleResolver(Locale.GERMANY, java.util.TimeZone.getTimeZone("Asia/Tokyo")));
        var response = new MockHttpServletResponse();
        context.getBean(PBarsViewResolver.class)
                .resolveViewName("a", Locale.GERMANY)
                .render(Map.of("at", Instant.EPOCH), request, response);
        return response.getContentAsString();
    }

    @Test
    void developmentModeUsesVitesServer() {
        String server = "pbars.assets.vite.dev-server=http://localhost:5173";
        assertRenders("{{@dev}} {{'src/main.ts' | Vite}}", """
                true <script type="module" src="http://localhost:5173/@vite/client"></script>
                <script type="module" src="http://localhost:5173/src/main.ts"></script>""", server, "pbars.dev.enabled=true");
        assertRenders(
                "{{@dev}} {{'src/print.css' | Vite}}",
                "false <link rel=\"stylesheet\" href=\"/dist/assets/print-jiomGUt6.css\">",
                server,
                "pbars.assets.vite.base=/dist");
    }

    @Test
    void theResolverBacksOffAndAllCanBeTurnedOff() {
        PBarsViewResolver own = new PBarsViewResolver(new PBarsCompiler());
        runner.withBean(PBarsViewResolver.class, () -> own)
                .run(context ->
                        assertThat(context).getBean(PBarsViewResolver.class).isSameAs(own));
        runner.withPropertyValues("pbars.enabled=false")
                .run(context -> assertThat(context)
                        .doesNotHaveBean(PBarsCompiler.class)
                        .doesNotHaveBean(PBarsViewResolver.class));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "converters.date-format-string=YYYY",
                "converters.guid-format-string=Q",
                "converters.culture=german",
                "converters.culture=de-!",
                "converters.time-zone=Mars",
                "converters.currency=EURO",
                "compiler.auto-encoder=HtmlEncod",
                "compiler.auto-encoder=PadLeft",
                "compiler.tab-size=-1",
                "compiler.front-ends=react",
                "compiler.script-origins=cdn.example",
                "compiler.link-schemes=javascript",
                "compiler.limits.steps=0",
                "compiler.missing-names=maybe",
                "charset=utf-9",
                "prefix=classpath:/*/",
                "view.buffer-size=-1"
            })
    @ExtendWith(OutputCaptureExtension.class)
    void aBadValueStopsStartUpAndIsNamedWithoutAStackTrace(String setting, CapturedOutput output) {
        SpringApplication application = new SpringApplication(OnlyPBars.class);
        application.setApplicationContextFactory(
                ApplicationContextFactory.of(() -> new GenericWebApplicationContext(new MockServletContext())));
        application.addInitializers(
                context -> AnnotationConfigUtils.registerAnnotationConfigProcessors((BeanDefinitionRegistry) context));
        int before = output.getAll().length();
        assertThatThrownBy(() -> application.run("--pbars." + setting));
        String log = output.getAll().substring(before);
        assertThat(log.substring(log.indexOf("APPLICATION FAILED TO START")))
                .contains("pbars." + setting.split("=")[0])
                .doesNotContain("\tat ");
    }

    @ImportAutoConfiguration({PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class})
    static class OnlyPBars {}

    @Test
    void aBadMenuRuleIsNamed() {
        runner.withPropertyValues("pbars.navigation.main[0].label=A", "pbars.navigation.main[0].show=admin")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("pbars.navigation.main[0].show"));
    }

    @Test
    void aFolderOnDiskIsReadInItsCharsetAndNoLinkLeadsOutOfIt() throws IOException {
        Path views = Files.createDirectory(folder.resolve("views"));
        Files.write(views.resolve("a.html"), "é".getBytes(StandardCharsets.ISO_8859_1));
        Files.createSymbolicLink(views.resolve("in.html"), views.resolve("a.html"));
        Files.createSymbolicLink(views.resolve("out.html"), Files.writeString(folder.resolve("secret.html"), "secret"));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (String prefix : List.of("file:" + views, views.toUri().toString(), "classpath:views/")) {
                runner.withClassLoader(loader)
                        .withPropertyValues("pbars.prefix=" + prefix, "pbars.charset=ISO-8859-1")
                        .run(context -> {
                            PBarsCompiler compiler = context.getBean(PBarsCompiler.class);
                            assertThat(compiler.load("in.html").render(null)).isEqualTo("é");
                            assertThat(compiler.find("out.html")).isEmpty();
                            assertThat(names(context)).containsExactly("a.html", "in.html");
                        });
            }
        }
    }

    @Test
    void aPrefixOnTheClassPathCoversEveryFolderAndJarAndTheFirstWins() throws IOException {
        Path classes = Files.createDirectories(folder.resolve("my classes/views"));
        Files.writeString(classes.resolve("a.html"), "folder");
        Path jar = folder.resolve("my lib.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name :
                    List.of("views/", "views/a.html", "views/dir.html/", "views/dir.html/é +b.html", "outside.html")) {
                out.putNextEntry(new JarEntry(name));
                out.write(name.endsWith("/") ? new byte[0] : "jar".getBytes(UTF_8));
            }
        }
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.getParent().toUri().toURL(), jar.toUri().toURL()},
                getClass().getClassLoader())) {
            runner.withClassLoader(loader)
                    .withPropertyValues("pbars.prefix=classpath*:/views/")
                    .run(context -> {
                        PBarsCompiler compiler = context.getBean(PBarsCompiler.class);
                        assertThat(names(context)).containsExactly("a.html", "dir.html/é +b.html");
                        assertThat(compiler.compile("{{#template a.html}} {{#template 'dir.html/é +b.html'}}")
                                        .render(null))
                                .isEqualTo("folder jar");
                        assertThat(compiler.find("dir.html")).isEmpty();
                        assertThat(compiler.find("../outside.html")).isEmpty();
                    });
        }
        runner.withPropertyValues("pbars.prefix=jar:" + jar.toUri() + "!/views/")
                .run(context -> {
                    assertThat(names(context)).containsExactly("a.html", "dir.html/é +b.html");
                    assertThat(context.getBean(PBarsCompiler.class)
                                    .load("a.html")
                                    .render(null))
                            .isEqualTo("jar");
                });
    }

    private static List<String> names(ApplicationContext context) {
        return context.getBean(CompilerOptions.class).templateRegistry().names().stream()
                .filter(name -> !name.startsWith("pbars/"))
                .toList();
    }

    @Test
    void theComponentsServeTemplatesWithAnotherSuffix() {
        runner.withPropertyValues("pbars.suffix=.hbs")
                .run(context -> assertThat(context.getBean(PBarsCompiler.class)
                                .compile("a.hbs", "{{#component pbars/input for='owner.name' /}}")
                                .render(Map.of("owner", Owner.ada())))
                        .contains("value=\"Ada\""));
    }
}
