package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.view.FragmentsRendering;

/** The header {@code Filter} or {@code Interceptor} names the tenant, and says who puts it on the thread. */
@SpringBootTest(
        classes = TenantViewsTest.Application.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "pbars.pages.enabled=true")
class TenantViewsTest {
    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();
    private static final AtomicInteger ASKED = new AtomicInteger();
    private static final BlockingQueue<SseEmitter> STREAMS = new LinkedBlockingQueue<>();
    private static final BlockingQueue<DeferredResult<String>> WAITING = new LinkedBlockingQueue<>();

    @EnableAutoConfiguration
    @Controller
    static class Application implements WebMvcConfigurer {
        @Autowired
        ObjectProvider<PBarsCompiler> compiler;

        @Bean
        TenantResolver tenants() {
            return () -> {
                ASKED.incrementAndGet();
                return TENANT.get();
            };
        }

        @Bean
        TemplateRegistry templates() {
            Map<String, String> all = new HashMap<>(Map.of("tenants/b/own.html", "own of b", "broken.html", "{{no}}"));
            for (String name : List.of("who", "error", "pages/about")) {
                all.put(name + ".html", name + " of all");
                all.put("tenants/a/" + name + ".html", name + " of a");
                all.put("tenants/b/" + name + ".html", name + " of b");
            }
            return TemplateRegistry.of(all);
        }

        @Bean
        FilterRegistrationBean<Filter> tenantFilter() {
            FilterRegistrationBean<Filter> beforeSecurity = new FilterRegistrationBean<>((request, response, chain) -> {
                TENANT.set(((HttpServletRequest) request).getHeader("Filter"));
                try {
                    chain.doFilter(request, response);
                } finally {
                    TENANT.remove();
                }
            });
            beforeSecurity.setOrder(-200);
            return beforeSecurity;
        }

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/denied")
                            .denyAll()
                            .anyRequest()
                            .permitAll())
                    .build();
        }

        /** Like one that reads the path, it finds the tenant in the first dispatch alone. */
        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new AsyncHandlerInterceptor() {
                @Override
                public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                    if (request.getHeader("Interceptor") != null) {
                        TENANT.set(request.getAttribute("seen") == null ? request.getHeader("Interceptor") : null);
                        request.setAttribute("seen", true);
                    }
                    return true;
                }

                @Override
                public void afterConcurrentHandlingStarted(
                        HttpServletRequest request, HttpServletResponse response, Object handler) {
                    TENANT.remove();
                    if (request.getAttribute("stream") instanceof SseEmitter stream) {
                        STREAMS.add(stream);
                    }
                }

                @Override
                public void afterCompletion(
                        HttpServletRequest request, HttpServletResponse response, Object handler, Exception e) {
                    TENANT.remove();
                }
            });
        }

        @GetMapping("/view")
        String view(@RequestParam String name) {
            return name;
        }

        @GetMapping("/callable")
        Callable<String> callable(@RequestParam String name) {
            return () -> name;
        }

        @GetMapping("/fragments")
        Callable<FragmentsRendering> fragments() {
            return () -> FragmentsRendering.fragment("who").fragment("own").build();
        }

        @GetMapping("/throws")
        String fail() {
            throw new IllegalStateException("on purpose");
        }

        @GetMapping("/other-engine")
        View otherEngine() {
            return (model, request, response) -> fail();
        }

        @GetMapping("/deferred")
        DeferredResult<String> deferred() {
            DeferredResult<String> result = new DeferredResult<>();
            WAITING.add(result);
            return result;
        }

        @GetMapping("/finish")
        @ResponseBody
        void finish() throws InterruptedException {
            WAITING.poll(1, TimeUnit.MINUTES).setResult("who");
        }

        @GetMapping("/stream")
        SseEmitter stream(HttpServletRequest request) {
            SseEmitter stream = new SseEmitter();
            request.setAttribute("stream", stream);
            return stream;
        }

        @GetMapping("/send")
        @ResponseBody
        String send(@RequestParam String name) throws InterruptedException, IOException {
            SseEmitter stream = STREAMS.poll(1, TimeUnit.MINUTES);
            stream.send(SseEmitter.event().data(new ModelAndView(name)));
            stream.complete();
            return compiler.getObject().load("who.html").render(null);
        }

        @GetMapping("/plain")
        @ResponseBody
        String plain() {
            return "plain";
        }
    }

    @Value("${local.server.port}")
    int port;

    private Browser as(String setter, String tenant) {
        return tenant == null ? new Browser(port, "") : new Browser(port, "").with(setter, tenant);
    }

    @ParameterizedTest
    @CsvSource({
        "/view?name=who,who of b",
        "/about,pages/about of b",
        "/view?name=forward:/about,pages/about of b",
        "/callable?name=who,who of b",
        "/callable?name=own,own of b",
        "/callable?name=forward:/about,pages/about of b",
        "/fragments,who of bown of b",
        "/throws,error of b",
        "/other-engine,error of b",
        "/view,error of b",
        "/view?name=broken,error of b",
        "/callable?name=broken,error of b",
        "/no/such,error of b"
    })
    void everyDispatchHasTheTenantOfItsRequest(String path, String text) {
        assertThat(Stream.of("Filter", "Interceptor")
                        .map(setter -> as(setter, "b").get(path).body()))
                .containsExactly(text, text);
    }

    @Test
    void aRefusalBySpringSecurityHasItToo() {
        assertThat(as("Filter", "b").get("/denied").body()).isEqualTo("error of b");
    }

    @ParameterizedTest
    @CsvSource({"Filter,b,who,b", "Interceptor,b,who,b", "Filter,b,own,b", "Filter,,who,all"})
    void anEventHasTheTenantOfItsStreamAndTheSenderKeepsItsOwn(String setter, String tenant, String name, String of) {
        CompletableFuture<HttpResponse<String>> stream =
                CompletableFuture.supplyAsync(() -> as(setter, tenant).get("/stream"));
        assertThat(as(setter, "a").get("/send?name=" + name).body()).isEqualTo("who of a");
        assertThat(stream.join().body()).contains(name + " of " + of);
    }

    @Test
    void aResultThatAnotherTenantSetsHasTheTenantOfItsRequest() {
        CompletableFuture<HttpResponse<String>> page =
                CompletableFuture.supplyAsync(() -> as("Filter", "b").get("/deferred"));
        as("Filter", "a").get("/finish");
        assertThat(page.join().body()).isEqualTo("who of b");
    }

    @Test
    void aWrongIdFailsTheViewAndStillGetsAnErrorPage() {
        for (String path : List.of("/view?name=who", "/callable?name=who")) {
            var response = as("Filter", "../b").get(path);
            assertThat(response.statusCode()).isEqualTo(500);
            assertThat(response.body()).isEqualTo("error of all");
        }
    }

    @Test
    void aRequestWithNoViewDoesNotAskTheResolver() {
        int before = ASKED.get();
        assertThat(as("Filter", "b").get("/plain").body()).isEqualTo("plain");
        assertThat(ASKED).hasValue(before);
    }
}
