package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.pbars.TemplateRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.ContentCachingResponseWrapper;

@SpringBootTest(
        classes = FailedPagesTest.Application.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"server.http2.enabled=true", "pbars.view.buffer-size=1KB"})
class FailedPagesTest {
    @EnableAutoConfiguration
    @Controller
    static class Application {
        @Bean
        TemplateRegistry templates() {
            String lines = "{{#each 1 | To 50000}}0123456789{{/each}}";
            return TemplateRegistry.of(Map.of(
                    "short.html",
                    "0123456789",
                    "long.html",
                    lines,
                    "broken.html",
                    "{{no}}",
                    "late.html",
                    lines + "{{no}}"));
        }

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.build();
        }

        @Bean
        Filter copying() {
            return (request, response, chain) -> {
                if (request.getParameter("copied") == null) {
                    chain.doFilter(request, response);
                    return;
                }
                var held = new ContentCachingResponseWrapper((HttpServletResponse) response);
                try {
                    chain.doFilter(request, held);
                } finally {
                    held.copyBodyToResponse();
                }
            };
        }

        @GetMapping("/view")
        String view(@RequestParam String name, HttpSession session) {
            return name;
        }

        @GetMapping("/callable")
        Callable<String> callable(@RequestParam String name) {
            return () -> name;
        }

        @GetMapping("/several")
        List<ModelAndView> several(@RequestParam List<String> name, HttpSession session) {
            return name.stream().map(ModelAndView::new).toList();
        }
    }

    @Value("${local.server.port}")
    int port;

    private HttpResponse<String> get(HttpClient client, String path, String accepted)
            throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(URI.create("http://localhost:" + port + path))
                        .header("Accept", accepted)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/view?name=late", "/several?name=short,broken", "/several?name=short,short::none"})
    void whileNothingIsSentAFailureGivesACleanError(String path) throws Exception {
        for (String accepted : List.of("text/html", "*/*")) {
            var response = get(HttpClient.newHttpClient(), path + "&copied", accepted);
            assertThat(response.statusCode()).isEqualTo(500);
            assertThat(response.body()).contains("Internal Server Error").doesNotContain("0123456789");
            assertThat(response.headers().allValues("Set-Cookie")).hasSize(1);
            assertThat(response.headers().allValues("X-Frame-Options")).containsExactly("DENY");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/view?name=late", "/callable?name=late", "/several?name=short,broken"})
    void afterThatTheClientSeesABrokenResponseAndCanGoOn(String path) throws Exception {
        for (HttpClient.Version version : HttpClient.Version.values()) {
            HttpClient client = HttpClient.newBuilder().version(version).build();
            assertThat(get(client, "/view?name=short", "text/html").version()).isEqualTo(version);
            for (String accepted : List.of("text/html", "*/*")) {
                assertThatIOException().as(version + " " + accepted).isThrownBy(() -> get(client, path, accepted));
            }
            assertThat(get(client, "/view?name=long", "text/html").body()).hasSize(500_000);
        }
    }

    @Test
    void aLongPageComesWholeThroughAFilterThatCopiesIt() throws Exception {
        assertThat(get(HttpClient.newHttpClient(), "/view?name=long&copied", "text/html")
                        .body())
                .hasSize(500_000);
    }
}
