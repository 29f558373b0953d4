package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.spring.bank.Bank;
import dev.pbars.spring.site.Site;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

/** Tests that share one running {@link Bank}, which has stored templates and a policy with a nonce. */
@SpringBootTest(
        classes = Bank.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.servlet.context-path=/bank",
            "pbars.prefix=classpath:/bank/",
            "pbars.jdbc.enabled=true",
            "pbars.jdbc.limits.time=1m",
            "pbars.view.content-security-policy=script-src 'nonce-{nonce}'; style-src 'nonce-{nonce}'",
            "pbars.navigation.main[0].label=Admin",
            "pbars.navigation.main[0].href=/admin/users?page=1",
            "pbars.navigation.main[0].show=allowed",
            "pbars.navigation.main[1].label=Loans",
            "pbars.navigation.main[1].href=/loans",
            "pbars.navigation.main[1].show=allowed"
        })
abstract class InTheBank {
    private static final AtomicInteger TEMPLATES = new AtomicInteger();

    @Value("${local.server.port}")
    int port;

    @Autowired
    Site.Sources sources;

    @Autowired
    Site.LastFailure lastFailure;

    @Autowired
    TemplateStore store;

    Browser browser;

    @BeforeEach
    void openBrowser() {
        browser = new Browser(port, "/bank");
    }

    /** Adds a trusted template that gets no layout, and gives its name. */
    String trusted(String source) {
        String name = "_" + TEMPLATES.incrementAndGet();
        sources.byName().put(name + ".html", source);
        return name;
    }

    String stored(String source) {
        String name = "_" + TEMPLATES.incrementAndGet();
        store.save(null, name + ".html", source, 0);
        return name;
    }

    String view(String name) {
        var response = browser.get("/view/" + name);
        assertThat(response.statusCode()).as(lastFailure.message).isEqualTo(200);
        return response.body();
    }

    String show(String source) {
        return view(trusted(source));
    }

    String failureOf(String name) {
        assertThat(browser.get("/view/" + name).statusCode()).isEqualTo(500);
        return lastFailure.message;
    }
}
