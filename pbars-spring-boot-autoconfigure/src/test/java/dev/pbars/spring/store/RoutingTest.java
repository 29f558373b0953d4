package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import com.zaxxer.hikari.HikariDataSource;
import dev.pbars.spring.PBarsDataSource;
import dev.pbars.spring.store.Application.Transactions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.hibernate.cfg.MultiTenancySettings;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.hibernate.engine.jdbc.connections.spi.AbstractDataSourceBasedMultiTenantConnectionProviderImpl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;

/** The store stays in one database when the application has one for each tenant. */
@ParameterizedClass
@MethodSource("dev.pbars.spring.store.Database$Kind#available")
@ExtendWith(OutputCaptureExtension.class)
class RoutingTest {
    /** Inheritable, so that a thread that the store starts for a tenant would keep that tenant. */
    private static final ThreadLocal<String> ROUTE = new InheritableThreadLocal<>();

    enum Wrapper {
        NONE(router -> router),
        LAZY(LazyConnectionDataSourceProxy::new),
        TRANSACTION_AWARE(TransactionAwareDataSourceProxy::new),
        JDK_PROXY(router -> proxy(router, false)),
        CLASS_PROXY(router -> proxy(router, true)),
        SEVERAL(router -> new DelegatingDataSource(proxy(new LazyConnectionDataSourceProxy(router), false))),
        OPAQUE(Opaque::new);

        final UnaryOperator<DataSource> around;

        Wrapper(UnaryOperator<DataSource> around) {
            this.around = around;
        }

        private static DataSource proxy(DataSource target, boolean ofClass) {
            ProxyFactory factory = new ProxyFactory(target);
            factory.setProxyTargetClass(ofClass);
            return (DataSource) factory.getProxy();
        }
    }

    /** Does not tell what it wraps. */
    static class Opaque extends AbstractDataSource {
        private final DataSource target;

        Opaque(DataSource target) {
            this.target = target;
        }

        @Override
        public Connection getConnection() throws SQLException {
            return target.getConnection();
        }

        @Override
        public Connection getConnection(String user, String password) throws SQLException {
            return target.getConnection(user, password);
        }
    }

    static class Router extends AbstractRoutingDataSource {
        @Override
        protected Object determineCurrentLookupKey() {
            return ROUTE.get();
        }
    }

    static class Marked {
        @Bean(defaultCandidate = false)
        @PBarsDataSource
        DataSource templates(Supplier<DataSource> source) {
            return source.get();
        }
    }

    @Parameter
    Database.Kind kind;

    private Database central;
    private Database acme;
    private HikariDataSource centralPool;
    private HikariDataSource acmePool;

    @BeforeEach
    void create() throws Exception {
        central = new Database(kind);
        acme = new Database(kind);
        centralPool = central.pool(1, false);
        acmePool = acme.pool(1, false);
    }

    @AfterEach
    void drop() throws Exception {
        ROUTE.remove();
        centralPool.close();
        acmePool.close();
        central.close();
        acme.close();
    }

    private Router router(DataSource defaultTarget) {
        Router router = new Router();
        router.setTargetDataSources(Map.of("central", centralPool, "acme", acmePool));
        if (defaultTarget != null) {
            router.setDefaultTargetDataSource(defaultTarget);
        }
        router.afterPropertiesSet();
        return router;
    }

    private static Application start(Transactions transactions, DataSource router, DataSource marked) {
        return new Application(transactions, beans -> {
            beans.registerBean(DataSource.class, () -> router);
            beans.registerBean(Supplier.class, () -> () -> marked);
            beans.registerBean(Marked.class);
        });
    }

    static Stream<Arguments> setups() {
        return Stream.of(Transactions.values())
                .flatMap(transactions ->
                        Stream.of(Wrapper.values()).map(wrapper -> Arguments.of(transactions, wrapper)));
    }

    /** The tenant's database has tables of its own, with another text under the same name and version. */
    private void assertKeepsToTheCentralDatabase(Application application) {
        assertThat(acme.hasTheStoresTables()).isFalse();
        try (Application stray = new Application(Transactions.JDBC, new DelegatingDataSource(acmePool))) {
            stray.store.save(null, "shared.txt", "from acme's database", 0);
        }
        ROUTE.set("central");
        application.store.save(null, "shared.txt", "central", 0);

        ROUTE.set("acme");
        application.store.save("acme", "a.txt", "one", 0);
        application.transaction().executeWithoutResult(status -> {
            assertThat(application.render("acme", "shared.txt")).isEqualTo("central");
            assertThat(application.store.find(null, "shared.txt").orElseThrow().source())
                    .isEqualTo("central");
            application.store.delete("acme", "a.txt", 1);
            application.store.restore("acme", "a.txt", 1, 0);
            status.setRollbackOnly();
        });
        assertThat(application.render("acme", "a.txt")).isEqualTo("one");

        ROUTE.set("central");
        application.transaction().executeWithoutResult(status -> {
            application.store.save("acme", "a.txt", "never", 3);
            status.setRollbackOnly();
        });

        assertThat(central.versions("acme", "a.txt")).isEqualTo(3);
        assertThat(acme.versions("acme", "a.txt")).isZero();
    }

    @ParameterizedTest
    @MethodSource("setups")
    void itKeepsToTheDefaultTargetAndSaysWhatToAdd(Transactions transactions, Wrapper wrapper, CapturedOutput log) {
        ROUTE.set("acme");
        try (Application application = new Application(transactions, wrapper.around.apply(router(centralPool)))) {
            assertKeepsToTheCentralDatabase(application);
        }

        assertThat(log.getAll().contains("@PBarsDataSource")).isEqualTo(wrapper != Wrapper.OPAQUE);
    }

    @ParameterizedTest
    @EnumSource
    void aMarkedBeanHoldsTheStoreAndATransactionThatIsRoutedToItIsJoined(
            Transactions transactions, CapturedOutput log) {
        try (Application application =
                start(transactions, new LazyConnectionDataSourceProxy(router(acmePool)), centralPool)) {
            assertKeepsToTheCentralDatabase(application);
        }

        assertThat(log).doesNotContain("@PBarsDataSource");
    }

    @Test
    void aMarkedBeanServesARouterWithoutADefaultTarget() {
        try (Application application = start(Transactions.JDBC, router(null), centralPool)) {
            assertKeepsToTheCentralDatabase(application);
        }
    }

    @Test
    void twoMarkedBeansStopStartUp() {
        assertThatException()
                .isThrownBy(() -> new Application(Transactions.JDBC, beans -> {
                    beans.registerBean(DataSource.class, () -> acmePool);
                    beans.registerBean(Supplier.class, () -> () -> centralPool);
                    beans.registerBean(Marked.class);
                    beans.registerBean(AlsoMarked.class);
                }))
                .withStackTraceContaining("Several DataSource beans are marked with @PBarsDataSource");
    }

    static class AlsoMarked {
        @Bean(defaultCandidate = false)
        @PBarsDataSource
        DataSource more(Supplier<DataSource> source) {
            return source.get();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "LAZY", "CLASS_PROXY"})
    void withoutADefaultTargetItKeepsToTheTargetOfStartUp(Wrapper wrapper, CapturedOutput log) {
        ROUTE.set("central");
        try (Application application = new Application(Transactions.JDBC, wrapper.around.apply(router(null)))) {
            assertKeepsToTheCentralDatabase(application);
        }

        assertThat(log).contains("has no default target", "@PBarsDataSource");
    }

    @Test
    void alsoWhenOnlyTheTargetOfStartUpHasTheTables(CapturedOutput log) {
        new Application(Transactions.JDBC, new DelegatingDataSource(centralPool)).close();

        ROUTE.set("central");
        try (Application application = new Application(Transactions.JDBC, router(acmePool))) {
            assertKeepsToTheCentralDatabase(application);
        }

        assertThat(log).contains("lacks the store's tables", "@PBarsDataSource");
    }

    /** The JPA manager then binds the tenant's connection under the name of the store's DataSource. */
    @Test
    void aTransactionThatHibernateRoutesToATenantsDatabaseIsNotJoined() {
        var connections = new AbstractDataSourceBasedMultiTenantConnectionProviderImpl<String>() {
            @Override
            protected DataSource selectAnyDataSource() {
                return centralPool;
            }

            @Override
            protected DataSource selectDataSource(String tenant) {
                return tenant.equals("acme") ? acmePool : centralPool;
            }
        };
        var tenants = new CurrentTenantIdentifierResolver<String>() {
            @Override
            public String resolveCurrentTenantIdentifier() {
                return Objects.requireNonNullElse(ROUTE.get(), "central");
            }

            @Override
            public boolean validateExistingCurrentSessions() {
                return false;
            }
        };

        try (Application application = new Application(Transactions.JPA, beans -> {
            beans.registerBean(DataSource.class, () -> centralPool);
            beans.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {
                @Override
                public Object postProcessBeforeInitialization(Object bean, String name) {
                    if (bean instanceof LocalContainerEntityManagerFactoryBean factory) {
                        factory.setJpaPropertyMap(Map.of(
                                MultiTenancySettings.MULTI_TENANT_CONNECTION_PROVIDER, connections,
                                MultiTenancySettings.MULTI_TENANT_IDENTIFIER_RESOLVER, tenants));
                    }
                    return bean;
                }
            });
        })) {
            assertKeepsToTheCentralDatabase(application);
        }
    }

    @Test
    void whereTheTargetOfStartUpIsHiddenItStartsAndRefusesTheCalls(CapturedOutput log) {
        ROUTE.set("central");
        try (Application application = new Application(Transactions.JDBC, new Opaque(router(null)))) {
            ROUTE.set("acme");
            assertThatException()
                    .isThrownBy(() -> application.store.save("acme", "a.txt", "one", 0))
                    .isInstanceOf(DataAccessException.class);
        }

        assertThat(log).contains("cannot be saved or rendered", "@PBarsDataSource");
    }

    @Test
    void withNoTargetAtAllStartUpSaysWhatToAdd() {
        assertThatException()
                .isThrownBy(() -> new Application(Transactions.JDBC, router(null)))
                .havingRootCause()
                .withMessageContainingAll("routes between databases", "@PBarsDataSource");
    }
}
