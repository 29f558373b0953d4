package dev.pbars.benchmarks.store;

import dev.pbars.PBarsCompiler;
import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Page;
import dev.pbars.spring.TemplateStore;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Gives each of 10,000 tenants its own page, renders them all twice on a fresh node, and prints the heap that is
 * then in use and how many had to be read again. The arguments are a folder for the H2 database, and
 * the page: {@code note} or {@code table}.
 */
public final class ManyTenants {
    private static final int TENANTS = 10_000;
    private static final Model MODEL = Page.TABLE.model(1);

    private static final String NOTE = """
            <h1>{{title}}</h1>
            <p>These are the shares that you follow, at the close of trading.</p>
            <ul>{{#each items}}<li>{{company}}: {{price}}</li>{{/each}}</ul>
            """;

    private ManyTenants() {}

    public static void main(String[] args) throws IOException {
        String url = "jdbc:h2:" + Path.of(args[0], "store").toAbsolutePath() + ";CACHE_SIZE=2048";
        String source = args[1].equals("table") ? StoreNode.tableSource() : NOTE;
        try (ConfigurableApplicationContext node = StoreNode.withStore(url)) {
            for (int i = 0; i < TENANTS; i++) {
                node.getBean(TemplateStore.class).save("t" + i, StoreNode.TABLE, source + signature(i), 0);
            }
        }
        try (ConfigurableApplicationContext node = StoreNode.withStore(url)) {
            PBarsCompiler compiler = node.getBean(PBarsCompiler.class);
            long started = megabytesInUse();
            renderAll(compiler);
            long compiled = megabytesInUse();
            StoreNode.SOURCES_READ.set(0);
            renderAll(compiler);
            System.out.printf("| %s | %d | %d | %d |%n", args[1], started, compiled, StoreNode.SOURCES_READ.get());
        }
    }

    private static void renderAll(PBarsCompiler compiler) {
        for (int i = 0; i < TENANTS; i++) {
            StoreNode.TENANT.set("t" + i);
            if (!compiler.load(StoreNode.TABLE).render(MODEL).endsWith(signature(i))) {
                throw new IllegalStateException("The tenant t" + i + " got another's page");
            }
        }
    }

    private static String signature(int tenant) {
        return "<!-- t" + tenant + " -->";
    }

    private static long megabytesInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }
}
