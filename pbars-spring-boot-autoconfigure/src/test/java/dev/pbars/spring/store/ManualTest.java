package dev.pbars.spring.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.PBarsCompiler;
import dev.pbars.Renderer;
import dev.pbars.spring.InvalidTemplateException;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsDataSource;
import dev.pbars.spring.PBarsJdbcAutoConfiguration;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.TenantResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ByteArrayResource;

/** Runs the examples of the manual's page about stored templates. */
class ManualTest {
    private static final ThreadLocal<String> CURRENT_TENANT = Node.TENANT;

    static class Beans {
        @Bean
        TenantResolver tenantResolver() {
            return CURRENT_TENANT::get;
        }
    }

    static class OwnDatabase {
        @Bean(defaultCandidate = false)
        @PBarsDataSource
        DataSource templatesDataSource(@Value("${templates.url}") String url) {
            return DataSourceBuilder.create().url(url).build();
        }
    }

    record Editor(Map<Integer, String> marks) {
        void mark(int line, String message) {
            marks.put(line, message);
        }
    }

    private static void edit(TemplateStore store, Editor editor) {
        long version = store.save("acme", "mail/welcome.txt", "Hello {{name}}", 0);
        try {
            store.save("acme", "mail/welcome.txt", "Hello {{name | ToUper}}", version);
        } catch (InvalidTemplateException e) {
            e.problems().forEach(problem -> editor.mark(problem.line(), problem.description()));
        }
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```")
                .matcher(Files.readString(Path.of("../docs/stored-templates.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void theJavaExamplesAreQuotedFromThisFile() throws IOException {
        String self = Files.readString(Path.of("src/test/java/dev/pbars/spring/store/ManualTest.java"));

        assertThat(blocks("java"))
                .isNotEmpty()
                .allSatisfy(code -> assertThat(self).containsIgnoringWhitespaces(code));
    }

    @Test
    void theMarkedDataSourceHoldsTheStoreAndBootStillMakesTheApplicationsOwn() throws Exception {
        try (Database templates = new Database(Database.Kind.H2)) {
            new ApplicationContextRunner()
                    .withConfiguration(AutoConfigurations.of(
                            DataSourceAutoConfiguration.class,
                            PBarsAutoConfiguration.class,
                            PBarsJdbcAutoConfiguration.class))
                    .withUserConfiguration(OwnDatabase.class)
                    .withPropertyValues("pbars.jdbc.enabled=true", "templates.url=" + templates.url())
                    .run(context -> {
                        context.getBean(TemplateStore.class).save("acme", "a.txt", "kept", 0);

                        assertThat(templates.versions("acme", "a.txt")).isOne();
                        assertThat(context.getBean(DataSource.class))
                                .isNotSameAs(context.getBean("templatesDataSource"));
                    });
        }
    }

    @Test
    void theExamplesWorkTogether() throws IOException {
        var yaml = new YamlPropertySourceLoader()
                .load("manual", new ByteArrayResource(blocks("yaml").get(0).getBytes(UTF_8)))
                .get(0);
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        DataSourceAutoConfiguration.class,
                        PBarsAutoConfiguration.class,
                        PBarsJdbcAutoConfiguration.class))
                .withUserConfiguration(Beans.class)
                .withInitializer(
                        context -> context.getEnvironment().getPropertySources().addFirst(yaml))
                .run(context -> {
                    Editor editor = new Editor(new HashMap<>());
                    edit(context.getBean(TemplateStore.class), editor);

                    Renderer mail = Node.as(
                            "acme", () -> context.getBean(PBarsCompiler.class).load("mail/welcome.txt"));
                    assertThat(mail.render(Map.of("name", "Ada"))).isEqualTo("Hello Ada");
                    assertThat(editor.marks().get(1)).contains("Did you mean 'ToUpper'?");
                });
    }
}
