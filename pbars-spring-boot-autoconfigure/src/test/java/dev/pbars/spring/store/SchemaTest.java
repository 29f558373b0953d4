package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsJdbcAutoConfiguration;
import dev.pbars.spring.TemplateStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ClassPathResource;
import org.springframework.dao.DataAccessException;

@ParameterizedClass
@MethodSource("dev.pbars.spring.store.Database$Kind#available")
class SchemaTest {
    @Parameter
    Database.Kind kind;

    private Database database;
    private ApplicationContextRunner application;

    @BeforeEach
    void create() throws Exception {
        database = new Database(kind);
        application = new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        DataSourceAutoConfiguration.class,
                        PBarsAutoConfiguration.class,
                        PBarsJdbcAutoConfiguration.class))
                .withPropertyValues(
                        "pbars.prefix=classpath:/tenancy/",
                        "pbars.jdbc.enabled=true",
                        "spring.datasource.url=" + database.url(),
                        "spring.datasource.hikari.minimum-idle=0");
    }

    @AfterEach
    void drop() throws Exception {
        database.close();
    }

    @Test
    void byDefaultOnlyAnEmbeddedDatabaseGetsTheTables() {
        application.run(
                context -> assertThat(context.getStartupFailure() == null).isEqualTo(kind == Database.Kind.H2));
    }

    @Test
    void missingTablesStopStartUpAndTheMessageNamesTheScript() {
        application
                .withPropertyValues("pbars.jdbc.initialize-schema=never")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("pbars_store", kind.script(), "pbars.jdbc.initialize-schema=always"));
    }

    @Test
    void theScriptIsAFlywayMigrationAsItIsAndTheStoreWaitsForIt(@TempDir Path migrations) throws IOException {
        Files.write(migrations.resolve("V1__pbars.sql"), new ClassPathResource(kind.script()).getContentAsByteArray());
        ApplicationContextRunner migrating = application
                .withConfiguration(AutoConfigurations.of(FlywayAutoConfiguration.class))
                .withPropertyValues("spring.flyway.locations=filesystem:" + migrations);

        migrating
                .withPropertyValues("pbars.jdbc.initialize-schema=never")
                .run(context -> context.getBean(TemplateStore.class).save(null, "a.txt", "kept", 0));

        migrating
                .withPropertyValues("pbars.jdbc.initialize-schema=always")
                .run(context -> assertThat(context.getBean(PBarsCompiler.class)
                                .load("a.txt")
                                .render(null))
                        .isEqualTo("kept"));
    }

    @Test
    void flywayFindsTheSchemaEmptyAlthoughTheStoreCreatesItsOwnTables(@TempDir Path migrations) throws IOException {
        Files.writeString(migrations.resolve("V1__orders.sql"), "CREATE TABLE orders (id INTEGER)");

        application
                .withConfiguration(AutoConfigurations.of(FlywayAutoConfiguration.class))
                .withPropertyValues(
                        "spring.flyway.locations=filesystem:" + migrations, "pbars.jdbc.initialize-schema=always")
                .run(context -> assertThat(context).hasSingleBean(TemplateStore.class));
    }

    @Test
    void aPoolWithoutAutoCommitKeepsASave() {
        application
                .withPropertyValues("pbars.jdbc.initialize-schema=always", "spring.datasource.hikari.auto-commit=false")
                .run(context -> {
                    context.getBean(TemplateStore.class).save(null, "a.txt", "kept", 0);
                    assertThat(context.getBean(PBarsCompiler.class)
                                    .load("a.txt")
                                    .render(null))
                            .isEqualTo("kept");
                });
    }

    @Test
    void aNewerFormatIsRefusedByNameWhileRunningAndAtStartUp() {
        ApplicationContextRunner creating = application.withPropertyValues("pbars.jdbc.initialize-schema=always");

        creating.run(context -> {
            database.execute("UPDATE pbars_store SET format_version = 2");
            assertThatExceptionOfType(DataAccessException.class)
                    .isThrownBy(() -> context.getBean(TemplateStore.class).save(null, "a.txt", "", 0))
                    .withMessageContaining("format version 2");
        });

        creating.run(context -> assertThat(context)
                .getFailure()
                .rootCause()
                .hasMessageContainingAll("format version 2", "only version 1", "Upgrade PBars"));
    }
}
