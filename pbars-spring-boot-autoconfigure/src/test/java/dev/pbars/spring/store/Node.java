package dev.pbars.spring.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.pbars.PBarsCompiler;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsJdbcAutoConfiguration;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.TenantResolver;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.Configurations;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** One application context with a store, and a pool of four connections. */
final class Node implements AutoCloseable {
    static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    final AtomicInteger connectionsTaken = new AtomicInteger();
    final HikariDataSource pool = new HikariDataSource() {
        @Override
        public Connection getConnection() throws SQLException {
            connectionsTaken.incrementAndGet();
            return super.getConnection();
        }
    };
    final TemplateStore store;
    final PBarsCompiler compiler;

    private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();

    Node(Database database, String... properties) {
        pool.setJdbcUrl(database.url());
        pool.setMaximumPoolSize(4);
        pool.setValidationTimeout(250);
        pool.setConnectionTimeout(10_000);
        TestPropertyValues.of(
                        "pbars.prefix=classpath:/tenancy/",
                        "pbars.jdbc.enabled=true",
                        "pbars.jdbc.initialize-schema=always",
                        "pbars.jdbc.timeout=20s")
                .and(properties)
                .applyTo(context);
        context.getBeanFactory().setConversionService(new ApplicationConversionService());
        context.registerBean(DataSource.class, () -> pool);
        context.registerBean(TenantResolver.class, () -> TENANT::get);
        context.register(Configurations.getClasses(
                AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsJdbcAutoConfiguration.class)));
        context.refresh();
        store = context.getBean(TemplateStore.class);
        compiler = context.getBean(PBarsCompiler.class);
    }

    static <T> T as(String tenant, Supplier<T> work) {
        TENANT.set(tenant);
        try {
            return work.get();
        } finally {
            TENANT.remove();
        }
    }

    /** Null when the tenant has no such template. */
    String render(String tenant, String name) {
        return as(
                tenant,
                () -> compiler.find(name).map(template -> template.render(null)).orElse(null));
    }

    TransactionTemplate transaction() {
        return new TransactionTemplate(new JdbcTransactionManager(pool));
    }

    @Override
    public void close() {
        context.close();
    }
}
