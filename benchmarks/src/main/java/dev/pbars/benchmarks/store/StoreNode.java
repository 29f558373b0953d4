package dev.pbars.benchmarks.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.spring.CompilerOptionsCustomizer;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsJdbcAutoConfiguration;
import dev.pbars.spring.TenantResolver;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcConnectionPool;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.io.ClassPathResource;

/** An application with the starter's defaults, and tenants and a store when it is given a database. */
@ImportAutoConfiguration({PBarsAutoConfiguration.class, PBarsJdbcAutoConfiguration.class})
final class StoreNode {
    static final ThreadLocal<String> TENANT = new ThreadLocal<>();
    static final AtomicInteger SOURCES_READ = new AtomicInteger();
    static final String TABLE = "pbars/table.html";

    private StoreNode() {}

    static ConfigurableApplicationContext withFiles() {
        return application().run();
    }

    static ConfigurableApplicationContext withStore(String url) {
        return application()
                .initializers((GenericApplicationContext context) -> {
                    context.registerBean(
                            DataSource.class,
                            () -> JdbcConnectionPool.create(url, "sa", ""),
                            bean -> bean.setDestroyMethodName("dispose"));
                    context.registerBean(TenantResolver.class, () -> TENANT::get);
                    context.registerBean(
                            CompilerOptionsCustomizer.class, () -> builder -> builder.preprocessor(StoreNode::count));
                })
                .run("--pbars.jdbc.enabled=true", "--pbars.jdbc.initialize-schema=always");
    }

    private static String count(String name, String source) {
        SOURCES_READ.incrementAndGet();
        return source;
    }

    private static SpringApplicationBuilder application() {
        // The other engines' templates lie in the same folder.
        return new SpringApplicationBuilder(StoreNode.class)
                .web(WebApplicationType.NONE)
                .properties("pbars.check=off", "logging.level.root=warn");
    }

    static String tableSource() throws IOException {
        return new ClassPathResource("templates/" + TABLE).getContentAsString(UTF_8);
    }
}
