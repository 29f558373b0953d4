package dev.pbars.spring.store;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsJdbcAutoConfiguration;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.TenantResolver;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.transaction.support.TransactionTemplate;

/** A Boot application with a store and a transaction manager. It never refreshes, so it renders only what it was told of. */
final class Application implements AutoCloseable {
    enum Transactions {
        JDBC,
        JPA
    }

    /** An event whose listener runs it. */
    record Task(Runnable work) {}

    @ImportAutoConfiguration({
        TransactionAutoConfiguration.class,
        PBarsAutoConfiguration.class,
        PBarsJdbcAutoConfiguration.class
    })
    static class Common {
        @Bean
        TenantResolver tenantResolver() {
            return Node.TENANT::get;
        }

        @TransactionalEventListener(phase = TransactionPhase.AFTER_COMPLETION)
        void run(Task task) {
            task.work().run();
        }
    }

    static class Jdbc {
        @Bean
        JdbcTransactionManager transactionManager(DataSource dataSource) {
            return new JdbcTransactionManager(dataSource);
        }
    }

    static class Jpa {
        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource dataSource) {
            var factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(dataSource);
            factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
            factory.setManagedTypes(PersistenceManagedTypes.of(List.of(), List.of()));
            return factory;
        }

        @Bean
        JpaTransactionManager transactionManager(EntityManagerFactory factory) {
            return new JpaTransactionManager(factory);
        }
    }

    final ConfigurableApplicationContext context;
    final TemplateStore store;

    Application(Transactions transactions, DataSource dataSource) {
        this(transactions, beans -> beans.registerBean(DataSource.class, () -> dataSource));
    }

    Application(Transactions transactions, Consumer<GenericApplicationContext> beans) {
        context = new SpringApplicationBuilder(Common.class, transactions == Transactions.JPA ? Jpa.class : Jdbc.class)
                .web(WebApplicationType.NONE)
                .registerShutdownHook(false)
                .properties(
                        "pbars.prefix=classpath:/tenancy/",
                        "pbars.jdbc.enabled=true",
                        "pbars.jdbc.initialize-schema=always",
                        "pbars.jdbc.refresh-interval=1h",
                        "pbars.jdbc.timeout=20s")
                .initializers(starting -> beans.accept((GenericApplicationContext) starting))
                .run();
        store = context.getBean(TemplateStore.class);
    }

    PlatformTransactionManager manager(String name) {
        return context.getBean(name, PlatformTransactionManager.class);
    }

    TransactionTemplate transaction() {
        return transaction(Propagation.REQUIRED);
    }

    TransactionTemplate transaction(Propagation propagation) {
        TransactionTemplate template = new TransactionTemplate(manager("transactionManager"));
        template.setPropagationBehavior(propagation.value());
        return template;
    }

    /** Null when the tenant has no such template. */
    String render(String tenant, String name) {
        return Node.as(
                tenant,
                () -> context.getBean(PBarsCompiler.class)
                        .find(name)
                        .map(template -> template.render(null))
                        .orElse(null));
    }

    @Override
    public void close() {
        context.close();
    }
}
