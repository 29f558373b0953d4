package dev.pbars.spring;

import dev.pbars.PBarsCompiler;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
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

/** Puts a {@link TemplateStore} on the application's {@link DataSource} when {@code pbars.jdbc.enabled} is set. */
@AutoConfiguration(after = PBarsAutoConfiguration.class)
@ConditionalOnBooleanProperty("pbars.jdbc.enabled")
@ConditionalOnBean(Tenancy.class)
public final class PBarsJdbcAutoConfiguration {
    PBarsJdbcAutoConfiguration() {}

    /** Without this, the property would do nothing and say nothing. */
    @Bean
    @ConditionalOnMissingBean(TemplateStore.class)
    static BeanFactoryPostProcessor pbarsJdbcIsMissing() {
        return beans -> {
            throw new SetupException(
                    "pbars.jdbc.enabled is set, but Spring Boot's JDBC support is not on the class path.",
                    "Add spring-boot-starter-jdbc and a driver.");
        };
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            value = JdbcTemplate.class,
            name = "org.springframework.boot.jdbc.init.DataSourceScriptDatabaseInitializer")
    @EnableConfigurationProperties(JdbcProperties.class)
    @Import(DatabaseInitializationDependencyConfigurer.class)
    @ImportRuntimeHints(Hints.class)
    static final class Store {
        @Bean
        TemplateStore pbarsTemplateStore(StoreDatabase database, StoreIndex index, PBarsCompiler compiler) {
            return new TemplateStore(database, index, compiler);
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
    }

    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
            hints.resources().registerPattern(StoreSchema.FOLDER + "*.sql");
        }
    }
}
