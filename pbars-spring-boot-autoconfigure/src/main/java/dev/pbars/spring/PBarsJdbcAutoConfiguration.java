package dev.pbars.spring;

import dev.pbars.spring.internal.settings.SetupException;
import dev.pbars.spring.internal.store.StoreConfiguration;
import dev.pbars.spring.internal.tenants.Tenancy;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/**
 * Puts a {@link TemplateStore} on the {@link PBarsDataSource} bean, or else on the application's {@link DataSource}, when
 * {@code pbars.jdbc.enabled} is set.
 */
@AutoConfiguration(after = PBarsAutoConfiguration.class)
@ConditionalOnBooleanProperty("pbars.jdbc.enabled")
@ConditionalOnBean(Tenancy.class)
@Import(StoreConfiguration.class)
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
}
