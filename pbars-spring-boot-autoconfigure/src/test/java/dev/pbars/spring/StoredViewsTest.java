package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.spring.site.Site;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Tenants and stored templates on a real server, behind Spring Security. */
@SpringBootTest(
        classes = {Site.class, StoredViewsTest.Tenants.class},
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"pbars.prefix=classpath:/tenancy/", "pbars.pages.enabled=true", "pbars.jdbc.enabled=true"})
class StoredViewsTest {
    static class Tenants {
        /** It throws outside a request, so start-up must not ask it. */
        @Bean
        TenantResolver tenantOfTheRequest() {
            return () -> ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                    .getRequest()
                    .getHeader("Tenant");
        }
    }

    @Value("${local.server.port}")
    int port;

    @Autowired
    TemplateStore store;

    @Autowired
    Site.Sources files;

    private Browser as(String tenant) {
        return new Browser(port, "").with("Tenant", tenant);
    }

    @Test
    void viewsAndPageRoutesAreTheTenantsOwn() {
        store.save("initech", "pages/about.html", "About {{@request.path}}", 0);
        store.save("initech", "only.html", "Only {{name}}", 0);

        assertThat(Stream.of("initech", "acme", "globex")
                        .map(tenant -> as(tenant).get("/about").body()))
                .containsExactly("<main>About /about</main>", "<main>About Acme</main>", "<div>About us</div>");
        assertThat(as("initech").get("/view?view=only").body()).isEqualTo("<main>Only &lt;Ada&gt;</main>");
        for (String path : List.of(
                "/view?view=only",
                "/view?view=tenants/acme/pages/about",
                "/tenants/acme/pages/about",
                "/../tenants/acme/pages/about")) {
            assertThat(as("globex").get(path).statusCode()).as(path).isIn(400, 404);
        }
    }

    @Test
    void aStoredTemplateSeesNoCsrfTokenButItsOwnFormsGetOne() {
        files.byName().put("_token.html", "[{{@csrf.token}}]");
        store.save("hooli", "_peek.html", "[{{@csrf.token}}]{{#template _token}}", 0);
        store.save("hooli", "_form.html", "<form method=\"post\" action=\"/contact\"></form>", 0);

        assertThat(as("hooli").get("/view?view=_token").body()).isNotEqualTo("[]");
        assertThat(as("hooli").get("/view?view=_peek").body()).isEqualTo("[][]");
        assertThat(as("hooli").get("/view?view=_form").body()).contains("name=\"_csrf\"");
    }
}
