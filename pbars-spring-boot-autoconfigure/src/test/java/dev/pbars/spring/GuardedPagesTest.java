package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.TemplateRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;

/** Under a context path and a servlet path, and behind a firewall that lets odd URLs through. */
@SpringBootTest(
        classes = GuardedPagesTest.Application.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.servlet.context-path=/shop",
            "spring.mvc.servlet.path=/app",
            "pbars.pages.enabled=true",
            "pbars.suffix=.pbars.html"
        })
class GuardedPagesTest {
    @EnableAutoConfiguration
    static class Application {
        @Bean
        TemplateRegistry pages() {
            return TemplateRegistry.of(Map.of(
                    "pages/index.pbars.html", "Home",
                    "pages/docs/index.pbars.html", "Docs",
                    "pages/tags/_tag/index.pbars.html", "Tag {{tag}}",
                    "pages/admin/index.pbars.html", "Secret",
                    "pages/report.pbars.html", "Secret",
                    "pages/posts/_slug/index.pbars.html", "Secret"));
        }

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/admin", "/report", "/posts/*")
                            .denyAll()
                            .anyRequest()
                            .permitAll())
                    .build();
        }

        /** As behind a proxy that serves the application under a path of its own. */
        @Bean
        Filter proxy() {
            return (request, response, chain) -> {
                HttpServletRequest sent = (HttpServletRequest) request;
                String prefix = Objects.requireNonNullElse(sent.getHeader("Prefix"), sent.getContextPath());
                chain.doFilter(
                        new HttpServletRequestWrapper(sent) {
                            @Override
                            public String getContextPath() {
                                return prefix;
                            }

                            @Override
                            public String getRequestURI() {
                                return prefix
                                        + sent.getRequestURI()
                                                .substring(sent.getContextPath().length());
                            }
                        },
                        response);
            };
        }

        @Bean
        HttpFirewall firewall() {
            StrictHttpFirewall firewall = new StrictHttpFirewall();
            firewall.setAllowSemicolon(true);
            firewall.setAllowUrlEncodedDoubleSlash(true);
            firewall.setAllowUrlEncodedPeriod(true);
            return firewall;
        }
    }

    @Value("${local.server.port}")
    int port;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/admin",
                "/admin/",
                "/admin//",
                "//admin",
                "/admin/.",
                "/admin/%2e",
                "/admin/index",
                "/admin/index.pbars",
                "/admin/index.pbars.html",
                "/admin;a=b",
                "/admin/;a=b",
                "/admin/;jsessionid=1",
                "/%61dmin/",
                "/admin%2F",
                "/Admin",
                "/docs/../admin/",
                "/report/",
                "/report.pbars",
                "/posts/x",
                "/posts/x/",
                "/posts//x",
                "/posts/x/index.pbars"
            })
    void noSpellingGivesAGuardedPage(String path) {
        Browser browser = new Browser(port, "");
        var response = browser.get("/shop/app" + path);
        if (response.statusCode() == 301) {
            response = browser.get(response.headers().firstValue("Location").orElseThrow());
        }
        assertThat(response.statusCode()).isIn(400, 403, 404);
    }

    @ParameterizedTest
    @CsvSource({
        "/docs/,/docs,Docs",
        "/docs/?q=a%20b&next=//x/,/docs?q=a%20b&next=//x/,Docs",
        "/docs;a=b,/docs,Docs",
        "/docs;jsessionid=gone,/docs,Docs",
        "/%64ocs,/docs,Docs",
        "/docs/index.pbars,/docs,Docs",
        "/tags/caf%C3%A9%20%3F/,/tags/caf%C3%A9%20%3F,Tag café ?",
        "/index.pbars,/,Home",
        "'',/,Home"
    })
    void anotherSpellingRedirectsToThePagesOwnUrl(String path, String own, String text) {
        Browser browser = new Browser(port, "/shop/app");
        var response = browser.get(path);
        assertThat(response.statusCode()).isEqualTo(301);
        assertThat(response.headers().firstValue("Location")).hasValue("/shop/app" + own);
        assertThat(browser.get(own).body()).isEqualTo(text);
    }

    @Test
    void theRedirectKeepsAProxysPrefixAndStaysOnTheHost() {
        for (String prefix : new String[] {"/outer", "//outer"}) {
            var response = new Browser(port, "/shop/app").with("Prefix", prefix).get("/docs/");
            assertThat(response.headers().firstValue("Location")).hasValue("/outer/app/docs");
        }
    }
}
