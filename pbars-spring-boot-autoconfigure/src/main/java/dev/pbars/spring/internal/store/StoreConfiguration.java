package dev.pbars.spring.internal.store;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.internal.settings.SetupException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DatabaseInitializationDependencyConfigurer;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;

/** The beans of the store, where the application has Spring's JDBC support. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(
        value = JdbcTemplate.class,
        name = "org.springframework.boot.jdbc.init.DataSourceScriptDatabaseInitializer")
@EnableConfigurationProperties(JdbcProperties.class)
@Import(DatabaseInitializationDependencyConfigurer.class)
@ImportRuntimeHints(StoreConfiguration.Hints.class)
public final class StoreConfiguration {
    @Bean
    TemplateStore pbarsTemplateStore(StoreDatabase database, StoreIndex index, PBarsCompiler compiler) {
        return new JdbcTemplateStore(database, index, compiler);
    }

    @Bean
    StoreDatabase pbarsStoreDatabase(ObjectProvider<DataSource> dataSources, JdbcProperties properties) {
        return new StoreDatabase(theOne(dataSources), properties.timeout());
    }

    @Bean
    StoreSchema pbarsStoreSchema(ObjectProvider<DataSource> dataSources, JdbcProperties properties) {
        return new StoreSchema(theOne(dataSources), properties.initializeSchema());
    }

    @Bean
    @DependsOnDatabaseInitialization
    StoreIndex pbarsStoreIndex(StoreDatabase database, ObjectProvider<DataSource> dataSources) {
        try {
            return new StoreIndex(database);
        } catch (TemplateTable.NewerFormatException e) {
            throw new SetupException(String.valueOf(e.getMessage()), "Upgrade PBars.");
        } catch (BadSqlGrammarException | EmptyResultDataAccessException e) {
            throw new SetupException(
                    "pbars.jdbc.enabled is set, but the tables pbars_store and pbars_template cannot be read ("
                            + e.getMostSpecificCause().getMessage() + ").",
                    StoreSchema.advice(theOne(dataSources)));
        }
    }

    @Bean
    StoreRefresher pbarsStoreRefresher(
            StoreDatabase database, StoreIndex index, PBarsCompiler compiler, JdbcProperties properties) {
        return new StoreRefresher(database, index, compiler, properties.refreshInterval());
    }

    private static DataSource theOne(ObjectProvider<DataSource> dataSources) {
        DataSource dataSource = dataSources.getIfUnique();
        if (dataSource == null) {
            throw new SetupException(
                    "pbars.jdbc.enabled is set, but the application has no DataSource, or several.",
                    "Set spring.datasource.url, or mark one DataSource as @Primary.");
        }
        return dataSource;
    }

    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
            hints.resources().registerPattern(StoreSchema.FOLDER + "*.sql");
        }
    }
}
