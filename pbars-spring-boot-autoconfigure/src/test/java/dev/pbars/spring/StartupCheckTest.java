package dev.pbars.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.internal.check.PBarsCheckAutoConfiguration;
import dev.pbars.spring.internal.dev.PBarsDevAutoConfiguration;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration;

@ExtendWith(OutputCaptureExtension.class)
class StartupCheckTest {
    private static final String BROKEN = "{{#if open}}";
    private static final AutoConfigurations PBARS = AutoConfigurations.of(
            PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class, PBarsCheckAutoConfiguration.class);

    @TempDir
    Path folder;

    @Test
    void allProblemsStopStartUpInOneReportWithoutAStackTrace(CapturedOutput output) {
        save("a.html", "<p>\n{{name | ToUper}}</p>");
        save("mail/b.txt", BROKEN);
        save("c.html", "{{#template footr}}");
        save("footer.html", "");

        assertThatThrownBy(() -> new SpringApplicationBuilder(PBarsAutoConfiguration.class)
                        .sources(PBarsCheckAutoConfiguration.class)
                        .web(WebApplicationType.NONE)
                        .run("--" + prefix()))
                .hasMessageContaining("3 problems");

        assertThat(output.getAll())
                .containsOnlyOnce("APPLICATION FAILED TO START")
                .containsSubsequence(
                        "a.html:2:10: unknown pipe 'ToUper'",
                        "^^^^^^",
                        "c.html:1:",
                        "footer.html",
                        "mail/b.txt:1:1",
                        "pbars.check=warn")
                .doesNotContain("\tat ");
    }

    @Test
    void manyTemplatesGiveEachProblemOnceWhereverItLies() {
        for (int i = 100; i < 400; i++) {
            save("page" + i + ".html", "{{#template shared}}" + (i % 100 == 99 ? "{{a | ToUper}}" : ""));
        }
        save("shared.html", "{{#param day: LocalDate = null}}{{day.yaer}}");
        // No page by itself, and sound where it is called.
        save("z.html", "a <b");
        save("a.html", "<script>var a = {{#template z}};</script>");

        runner().run(context -> assertThat(context)
                .getFailure()
                .hasMessageContainingAll(
                        "4 problems", "page199.html:1:", "page299.html:1:", "page399.html:1:", "shared.html:1:"));
    }

    @Test
    void theReportIsAsTheManualShowsIt() throws IOException {
        save("owners.html", "<p>\n{{name | ToUper}}</p>");
        save("mail/welcome.txt", BROKEN);
        String shown = Files.readString(Path.of("../docs/development.md"))
                .split("```(text\n)?PBars")[1]
                .split("```")[0];
        runner().run(context -> assertThat(context).getFailure().hasMessageContaining(shown));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pbars.check=warn", "pbars.dev.enabled=true"})
    void problemsAreOnlyLoggedWhenAskedOrInDevelopmentMode(String property, CapturedOutput output) {
        save("a.html", BROKEN);
        runner().withPropertyValues(property).run(context -> assertThat(context).hasNotFailed());
        assertThat(output.getAll()).containsOnlyOnce("PBars found 1 problem in").contains("a.html:1:1");
    }

    /** YAML reads a bare {@code off} as false. */
    @ParameterizedTest
    @ValueSource(strings = {"off", "false"})
    void theCheckCanBeTurnedOff(String value, CapturedOutput output) {
        save("a.html", BROKEN);
        runner().withPropertyValues("pbars.check=" + value)
                .run(context -> assertThat(context).hasNotFailed());
        assertThat(output.getAll()).doesNotContain("a.html");
    }

    @Test
    void imagesUnknownFilesAndExcludedViewsAreLeftAlone() throws IOException {
        Files.write(folder.resolve("logo.png"), new byte[] {(byte) 0x89, 'P', (byte) 0xff});
        List.of("a.ftlh", "a.mustache", "a.html~", ".a.html", "README", "legacy/a.html")
                .forEach(name -> save(name, BROKEN));
        runner().withPropertyValues("pbars.view.excluded-view-names=legacy/*")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void withViewNamesThoseViewsAndWhatTheyUseAreChecked() {
        save("shop/cart.html", "{{#template shared/row}}");
        save("shared/row.html", BROKEN);
        save("other.html", BROKEN);
        runner().withPropertyValues("pbars.view.view-names=shop/*")
                .run(context ->
                        assertThat(context).getFailure().hasMessageContainingAll("1 problem", "shared/row.html:1:1"));
    }

    @Test
    void theNamesOfAnApplicationsOwnResolverCount() {
        save("legacy/a.html", BROKEN);
        runner().withBean(PBarsViewResolver.class, () -> {
                    PBarsViewResolver resolver = new PBarsViewResolver(new PBarsCompiler());
                    resolver.setExcludedViewNames("legacy/*");
                    return resolver;
                })
                .run(context -> assertThat(context).hasNotFailed());
    }

    @ParameterizedTest
    @CsvSource({"'', .hbs, a.html, a.hbs", "old/, .html, old/a.html, a.html", "../, .html, ../b.html, a.html"})
    void anotherEnginesFilesAreLeftAlone(String itsFolder, String suffix, String its, String ours) {
        save("views/" + its, BROKEN);
        save("views/" + ours, BROKEN);
        String views = folder.toUri() + "views/";
        runner().withConfiguration(AutoConfigurations.of(ThymeleafAutoConfiguration.class))
                .withPropertyValues(
                        "pbars.prefix=" + views,
                        "pbars.suffix=" + suffix,
                        "spring.thymeleaf.prefix=" + views + itsFolder)
                .run(context ->
                        assertThat(context).getFailure().hasMessageContainingAll("1 problem", "\n" + ours + ":1:1"));
    }

    @Test
    void theTemplatesOfAWebApplicationPassWhenItStartsWithoutAServer() {
        save("a.html", "<link href=\"{{'/css/app.css' | Asset}}\">");
        new ApplicationContextRunner()
                .withConfiguration(PBARS)
                .withPropertyValues(prefix())
                .run(context -> assertThat(context.getBean(PBarsCompiler.class)
                                .load("a.html")
                                .render(null))
                        .isEqualTo("<link href=\"/css/app.css\">"));
    }

    @Test
    void aTenantsFilesAreCheckedAsItSeesThemAndWatched() {
        save("tenants/acme/a.html", "{{#template part}}");
        save("tenants/acme/part.html", "one");
        WebApplicationContextRunner runner = runner().withConfiguration(
                        AutoConfigurations.of(PBarsDevAutoConfiguration.class))
                .withBean(TenantResolver.class, () -> () -> "acme");
        runner.withPropertyValues("pbars.dev.enabled=true").run(context -> {
            PBarsCompiler compiler = context.getBean(PBarsCompiler.class);
            assertThat(compiler.load("a.html").render(null)).isEqualTo("one");
            save("tenants/acme/part.html", "three");
            await().until(() -> compiler.load("a.html").render(null).equals("three"));
        });

        save("tenants/acme/b.html", BROKEN);
        runner.run(context -> assertThat(context)
                .getFailure()
                .hasMessageContainingAll("1 problem", "As the tenant acme sees it:\nb.html:1:1"));
    }

    @Test
    void templatesInAJarAreCheckedInBothModes(CapturedOutput output) throws IOException {
        Path jar = folder.resolve("theme.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("templates/"));
            out.putNextEntry(new JarEntry("templates/packed.html"));
            out.write(BROKEN.getBytes(UTF_8));
        }
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            ApplicationContextRunner runner =
                    new ApplicationContextRunner().withConfiguration(PBARS).withClassLoader(loader);
            runner.withPropertyValues("pbars.dev.enabled=true")
                    .run(context -> assertThat(output.getAll()).contains("packed.html:1:1"));
            runner.run(context -> assertThat(context).getFailure().hasMessageContaining("packed.html:1:1"));
        }
    }

    private WebApplicationContextRunner runner() {
        return new WebApplicationContextRunner().withConfiguration(PBARS).withPropertyValues(prefix());
    }

    private String prefix() {
        return "pbars.prefix=" + folder.toUri();
    }

    private void save(String name, String source) {
        Project.write(folder.resolve(name).normalize(), source);
    }
}
