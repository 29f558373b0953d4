package dev.pbars;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** Headless Chromium, which loads one page from a server on the loopback address. */
record Chromium(Path program) {
    static Chromium find() {
        return new Chromium(onPath("chromium", "chromium-browser"));
    }

    /** The program of one of those names. Without it, the test is skipped, unless the environment requires the tools. */
    static Path onPath(String... names) {
        Path program = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElse(null);
        if (program == null && System.getenv("CI") == null && System.getenv("PBARS_REQUIRE_TOOLS") == null) {
            String reason = "Skipping a browser test, since " + names[0] + " is not on the PATH";
            // Maven counts a skipped test, but does not print why.
            System.err.println(reason);
            abort(reason);
        }
        assertThat(program)
                .as(names[0] + " on the PATH, which CI or PBARS_REQUIRE_TOOLS requires")
                .isNotNull();
        return program;
    }

    /** Loads a page that replaces itself with its findings, as percent-encoded JSON. The scripts are by their paths. */
    <T> T load(String page, Map<String, byte[]> scripts, Path folder, Class<T> findings) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().toString();
                boolean isPage = path.equals("/page")
                        && "document".equals(exchange.getRequestHeaders().getFirst("Sec-Fetch-Dest"));
                byte[] body = isPage ? page.getBytes(UTF_8) : scripts.get(path);
                exchange.getResponseHeaders()
                        .set("Content-Type", (isPage ? "text/html" : "text/javascript") + "; charset=utf-8");
                exchange.sendResponseHeaders(body != null ? 200 : 404, body != null ? body.length : -1);
                if (body != null) {
                    exchange.getResponseBody().write(body);
                }
            }
        });
        server.start();
        try {
            String dom = dumpDom("http://127.0.0.1:" + server.getAddress().getPort() + "/page", folder);
            return new Gson().fromJson(URLDecoder.decode(Jsoup.parse(dom).text(), UTF_8), findings);
        } finally {
            server.stop(0);
        }
    }

    private String dumpDom(String url, Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                // Even if a value did form a host, the browser could reach nothing but this test's server.
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + folder.resolve("profile"),
                // Timers run without waiting, and the page is read once they and its requests are done.
                "--virtual-time-budget=10000",
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add(url);
        Path dom = folder.resolve("dom.html");
        Path log = folder.resolve("log.txt");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
            assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
            return Files.readString(dom);
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
    }
}
