package dev.pbars.spring.include;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pbars.PBarsCompiler;
import dev.pbars.Pipe;
import dev.pbars.TemplateException;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.CompilerOptionsCustomizer;
import dev.pbars.spring.InvalidTemplateException;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsJdbcAutoConfiguration;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.internal.include.PBarsIncludeUrlAutoConfiguration;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Every URL here leads to one of two servers that the test runs on loopback. */
class IncludeUrlTest {
    private static final String INCLUDE = "{{url | IncludeUrl}}";

    private final Server allowed = new Server();
    private final Server other = new Server();
    private final ApplicationContextRunner unconfigured = new ApplicationContextRunner()
            .withConfiguration(
                    AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsIncludeUrlAutoConfiguration.class));
    private final ApplicationContextRunner application = unconfigured.withPropertyValues(
            "pbars.include-url.allowed-origins=" + allowed.origin, "pbars.include-url.timeout=2m");

    IncludeUrlTest() throws IOException {}

    private static final class Server {
        final List<String> asked = new CopyOnWriteArrayList<>();
        final CountDownLatch release = new CountDownLatch(1);
        final ExecutorService threads = Executors.newCachedThreadPool();
        final HttpServer http = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        final String origin = "http://127.0.0.1:" + http.getAddress().getPort();

        Server() throws IOException {
            http.setExecutor(threads);
            http.createContext("/", exchange -> {
                try (exchange) {
                    answer(exchange);
                } catch (InterruptedException stopped) {
                    Thread.currentThread().interrupt();
                }
            });
            http.start();
        }

        private void answer(HttpExchange exchange) throws IOException, InterruptedException {
            String path = exchange.getRequestURI().getPath();
            asked.add(path);
            if (path.equals("/to") || path.equals("/loop")) {
                exchange.getResponseHeaders()
                        .set(
                                "Location",
                                path.equals("/to") ? exchange.getRequestURI().getQuery() : "loop");
                exchange.sendResponseHeaders(302, -1);
                return;
            }
            exchange.getResponseHeaders()
                    .set("Content-Type", path.equals("/latin") ? "text/plain; charset=\"ISO-8859-1\"" : "text/html");
            exchange.sendResponseHeaders(path.equals("/gone") ? 404 : 200, 0);
            while (path.equals("/endless")) {
                exchange.getResponseBody().write(new byte[8192]);
            }
            if (path.equals("/held")) {
                exchange.getResponseBody().flush();
                release.await();
            }
            exchange.getResponseBody().write("<b>é {{1}}".getBytes(path.equals("/latin") ? ISO_8859_1 : UTF_8));
        }

        void stop() {
            http.stop(0);
            threads.shutdownNow();
        }
    }

    @AfterEach
    void stop() {
        allowed.stop();
        other.stop();
    }

    private static String render(ApplicationContext context, String source, String url) {
        return context.getBean(PBarsCompiler.class).compile(source).render(Map.of("url", url));
    }

    private static void assertFails(ApplicationContext context, String url, String reason) {
        assertThatThrownBy(() -> render(context, INCLUDE, url))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining(reason);
        assertThat(render(context, "{{#try}}" + INCLUDE + "{{else}}caught{{/try}}", url))
                .isEqualTo("caught");
    }

    @Test
    void theAnswerIsTextInItsOwnCharsetAndIsNeverRun() {
        application.run(context -> {
            for (String path : List.of("/a b", "/latin", "/to?/latin")) {
                assertThat(render(context, INCLUDE, allowed.origin + path)).isEqualTo("&lt;b&gt;é {{1}}");
            }
        });
    }

    @Test
    void noOriginIsAllowedByDefault() {
        unconfigured.run(context -> assertFails(context, allowed.origin + "/a", "pbars.include-url.allowed-origins"));
        assertThat(allowed.asked).isEmpty();
    }

    @Test
    void noOtherOriginIsAskedNotEvenByARedirect() {
        application.run(context -> {
            String authority = other.origin.substring("http://".length());
            assertFails(context, other.origin + "/a", "not in pbars.include-url.allowed-origins");
            assertFails(context, allowed.origin.replace("http:", "https:"), "not in");
            assertFails(context, allowed.origin + "@" + authority + "/a", "no user name");
            assertFails(context, "/a", "whole http or https URL");
            assertFails(context, allowed.origin + "/to?" + other.origin + "/a", "a redirect from");
            assertFails(context, allowed.origin + "/to?//" + authority + "/a", "a redirect from");
        });
        assertThat(other.asked).isEmpty();
    }

    @Test
    void aFailureNamesItsCauseAndIsNotCached() {
        application.run(context -> {
            assertFails(context, allowed.origin + "/gone", "status 404");
            assertThat(allowed.asked).hasSize(2);
            assertFails(context, allowed.origin + "/loop", "redirected more than 5 times");
            assertFails(context, allowed.origin + "/endless", "pbars.include-url.max-size");
        });
    }

    @Test
    void theTimeLimitCoversABodyThatNeverComes() {
        application
                .withPropertyValues("pbars.include-url.timeout=200ms")
                .run(context -> assertFails(context, allowed.origin + "/held", "pbars.include-url.timeout"));
    }

    @Test
    void anAnswerIsKeptForAsLongAsEachUseAllows() {
        application.run(context -> {
            String url = allowed.origin + "/a";
            render(context, INCLUDE + "{{url | IncludeUrl cache=10m}}{{url | IncludeUrl cache=['2' + 'h']}}", url);
            assertThat(allowed.asked).hasSize(1);
            render(context, "{{url | IncludeUrl cache=0s}}", url);
            assertThat(allowed.asked).hasSize(2);
            assertThatThrownBy(() -> context.getBean(PBarsCompiler.class).compile("{{url | IncludeUrl cache=soon}}"))
                    .hasMessageContaining("such as 30s");
        });
    }

    @Test
    void aFullCacheDropsTheAnswerThatWasUsedLongestAgo() {
        application
                .withPropertyValues("pbars.include-url.cache-size=1500B")
                .run(context -> Stream.of("/a", "/b", "/a", "/c", "/a", "/b")
                        .forEach(path -> render(context, INCLUDE, allowed.origin + path)));

        assertThat(allowed.asked).containsExactly("/a", "/b", "/c", "/b");
    }

    @Test
    void concurrentRendersShareOneRequest() {
        application.run(context -> {
            List<String> pages = new CopyOnWriteArrayList<>();
            List<Thread> renders = Stream.generate(() -> new Thread(() ->
                            pages.add(render(context, "{{url | IncludeUrl cache=0s}}", allowed.origin + "/held"))))
                    .limit(6)
                    .toList();
            renders.forEach(Thread::start);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> renders.stream().allMatch(IncludeUrlTest::awaitsAnAnswer));
            allowed.release.countDown();
            for (Thread render : renders) {
                render.join();
            }
            assertThat(pages).hasSize(6).containsOnly("&lt;b&gt;é {{1}}");
        });
        assertThat(allowed.asked).hasSize(1);
    }

    private static boolean awaitsAnAnswer(Thread render) {
        return Stream.of(render.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().matches("waitingGet|timedGet"));
    }

    @Test
    void theSandboxHasItNeitherItselfNorThroughATrustedTemplate() {
        Map<String, String> files = Map.of("part.html", INCLUDE);
        application
                .withConfiguration(AutoConfigurations.of(PBarsJdbcAutoConfiguration.class))
                .withBean(TemplateRegistry.class, () -> name -> Optional.ofNullable(files.get(name)))
                .withBean(DataSource.class, () -> new DriverManagerDataSource("jdbc:h2:mem:include;DB_CLOSE_DELAY=-1"))
                .withPropertyValues("pbars.jdbc.enabled=true")
                .run(context -> {
                    TemplateStore store = context.getBean(TemplateStore.class);
                    PBarsCompiler compiler = context.getBean(PBarsCompiler.class);
                    Map<String, String> model = Map.of("url", allowed.origin + "/a");
                    assertThatThrownBy(() -> store.save(null, "own.html", INCLUDE, 0))
                            .isInstanceOf(InvalidTemplateException.class)
                            .hasMessageContaining("sandbox");
                    store.save(null, "caller.html", "{{> part}}", 0);

                    assertThat(compiler.load("part.html").render(model)).contains("é");
                    assertThatThrownBy(() -> compiler.load("caller.html").render(model))
                            .hasMessageContaining("the sandbox does not have IncludeUrl");
                });
    }

    @Test
    void theApplicationsResolverKeepsTheName() {
        Pipe own = (input, context) -> "own";
        application
                .withBean(
                        CompilerOptionsCustomizer.class,
                        () -> builder -> builder.pipeResolver(name -> Optional.of(own)))
                .run(context ->
                        assertThat(render(context, INCLUDE, allowed.origin)).isEqualTo("own"));
    }

    @Test
    void anOriginWithAPathOrAWildcardStopsStartUp() {
        for (String origin : List.of(allowed.origin + "/docs", "*", "127.0.0.1")) {
            unconfigured
                    .withPropertyValues("pbars.include-url.allowed-origins=" + origin)
                    .run(context ->
                            assertThat(context).getFailure().rootCause().hasMessageContaining("allowed-origins"));
        }
    }

    @Test
    void theManualsExampleWorks() throws IOException {
        String example = Files.readString(Path.of("../docs/include-url.md"))
                .split("```html\n")[1]
                .split("```")[0]
                .replace("https://cms.example.com", allowed.origin);

        application.run(context -> assertThat(render(context, example, "")).contains("<p>&lt;b&gt;é {{1}}</p>"));
        unconfigured.run(context -> assertThat(render(context, example, "")).contains("No news"));
    }
}
