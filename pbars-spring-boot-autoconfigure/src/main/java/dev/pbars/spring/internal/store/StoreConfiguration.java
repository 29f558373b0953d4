package dev.pbars.spring.internal.store;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.PBarsDataSource;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.internal.settings.SetupException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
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
    static TransactionWatcher pbarsTransactionWatcher() {
        return new TransactionWatcher();
    }

    @Bean
    StoreConnections pbarsStoreConnections(
            @PBarsDataSource ObjectProvider<DataSource> marked, ObjectProvider<DataSource> dataSources) {
        return new StoreConnections(theOne(marked, dataSources));
    }

    @Bean
    StoreDatabase pbarsStoreDatabase(
            StoreConnections connections, TransactionWatcher transactions, JdbcProperties properties) {
        return new StoreDatabase(connections, transactions, properties.timeout());
    }

    @Bean
    StoreSchema pbarsStoreSchema(StoreConnections connections, JdbcProperties properties) {
        return new StoreSchema(connections, properties.initializeSchema());
    }

    @Bean
    @DependsOnDatabaseInitialization
    StoreIndex pbarsStoreIndex(StoreDatabase database, StoreConnections connections) {
        try {
            return new StoreIndex(database);
        } catch (TemplateTable.NewerFormatException e) {
            throw new SetupException(String.valueOf(e.getMessage()), "Upgrade PBars.");
        } catch (BadSqlGrammarException | EmptyResultDataAccessException e) {
            throw new SetupException(
                    "pbars.jdbc.enabled is set, but the tables pbars_store and pbars_template cannot be read ("
                            + e.getMostSpecificCause().getMessage() + ").",
                    StoreSchema.advice(connections));
        }
    }

    @Bean
    StoreRefresher pbarsStoreRefresher(
            StoreDatabase database, StoreIndex index, PBarsCompiler compiler, JdbcProperties properties) {
        return new StoreRefresher(database, index, compiler, properties.refreshInterval());
    }

    private static DataSource theOne(ObjectProvider<DataSource> marked, ObjectProvider<DataSource> dataSources) {
        DataSource chosen = marked.getIfUnique();
        if (chosen != null) {
            return chosen;
        }
        if (marked.stream().findAny().isPresent()) {
            throw new SetupException(
                    "Several DataSource beans are marked with @PBarsDataSource, but the store lives in one database.",
                    "Keep the annotation on one of them.");
        }
        DataSource dataSource = dataSources.getIfUnique();
        if (dataSource == null) {
            throw new SetupException(
                    "pbars.jdbc.enabled is set, but the application has no DataSource, or several.",
                    "Set spring.datasource.url, or mark one DataSource as @Primary or with @PBarsDataSource.");
        }
        return dataSource;
    }

    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
            hints.resources().registerPattern(StoreSchema.FOLDER + "*.sql");
            hints.reflection().registerMethod(StoreConnections.CURRENT_TARGET, ExecutableMode.INVOKE);
        }
    }
}
