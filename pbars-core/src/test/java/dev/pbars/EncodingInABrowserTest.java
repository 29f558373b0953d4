package dev.pbars;

import static dev.pbars.Encoded.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Headless Chromium loads pages with awkward strings in every position, from a server on the loopback address. */
class EncodingInABrowserTest {
    /** Each call of {@code got} must receive the item unchanged, and nothing may call {@code ran}. */
    private static final List<String> POSITIONS = List.of(
            "<p>{{this}}</p>",
            "<textarea>{{this}}</textarea><title>{{this}}</title><noscript>{{this}}</noscript>",
            "<!-- {{this}} -->",
            "<p title=\"{{this}}\" id='{{this}}'></p>",
            "<a href=\"{{this}}\"></a>",
            "<a href=\"{{empty}}{{this}}\"></a><a href=\"java{{this}}\"></a><a href=\"/{{this}}?{{this}}\"></a>",
            "<script src=\"{{this}}\"></script>",
            "<img srcset=\"/{{this}} 1x\"><p style=\"color: {{this}}; content: '{{this}}'; top: url(/{{this}})\"></p>",
            "<style>a { color: {{this}}; content: \"{{this}}\" }</style>",
            "<script type=\"text/template\"><p title=\"{{this}}\">{{this}}</p></script>",
            "<script>/* {{this}} */ // {{this}}\n</script>",
            "<script>got({{@index}}, {{this}})</script>",
            "<script>got({{@index}}, {{this | Json}})</script>",
            "<script>got({{@index}}, '{{this}}')</script>",
            "<script>if (1) /'/.test(1 / 2); got({{@index}}, \"{{this}}\")</script>",
            "<script>got({{@index}}, `${{this}}`.slice(1))</script>",
            "<script><!--\ngot({{@index}}, `${ {{this}} }`)\n//--></script>",
            "<script type=\"application/json\">{\"a\": {{this}} }</script>"
                    + "<script>got({{@index}}, JSON.parse(document.currentScript.previousSibling.text).a)</script>",
            "<p onclick=\"got({{@index}}, {{this}})\"></p>",
            "<p onclick=\"got({{@index}}, &quot;{{this}}&quot;)\"></p>",
            "<p onclick='got({{@index}}, &#39;{{this}}&#39;)'></p>",
            "<svg><title>{{this}}</title><script>got({{@index}}, &quot;{{this}}&quot;)</script></svg>",
            "<svg><script><![CDATA[got({{@index}}, {{this}})]]></script><a xlink:href=\"{{this}}\"></a></svg>");

    private static final String HEAD = """
            <!DOCTYPE html><body><script>
            const seen = { runs: 0, indexes: [], values: [] };
            function ran() { seen.runs++; }
            function got(index, value) { seen.indexes.push(index); seen.values.push(value); }
            addEventListener('error', () => seen.runs++);
            addEventListener('load', () => {
              // A link is judged by how the browser parsed it, and never followed.
              for (const a of document.querySelectorAll('a')) {
                if (/^(javascript|data):/.test(URL.parse(a.href.baseVal ?? a.href)?.protocol)) ran();
              }
              document.querySelectorAll('[onclick]').forEach(element => element.dispatchEvent(new Event('click')));
              document.documentElement.textContent = encodeURIComponent(JSON.stringify(seen));
            });
            </script>
            """;

    private static Path chromium;

    @TempDir
    Path folder;

    /** An uncaught error counts as a run: a value broke the script around it. */
    private record Seen(int runs, List<Integer> indexes, List<String> values) {}

    @BeforeAll
    static void findChromium() {
        chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(Path.of(folder, "chromium"), Path.of(folder, "chromium-browser")))
                .filter(Files::isExecutable)
                .findFirst()
                .orElse(null);
        if (!"true".equals(System.getenv("CI"))) {
            assumeTrue(chromium != null, "chromium is not on the PATH, so encoding is not tested in a browser");
        }
        assertThat(chromium).as("chromium on the PATH").isNotNull();
    }

    @Test
    void noScriptRunsAndScriptValuesArriveUnchanged() throws Exception {
        List<String> strings = AwkwardStrings.of(4, 20);
        String body = String.join("\n", POSITIONS);

        Seen seen = load(body, strings);

        assertThat(seen.runs()).isZero();
        assertThat(seen.values())
                .hasSize(strings.size() * (body.split("got\\(").length - 1))
                .isEqualTo(seen.indexes().stream().map(strings::get).toList());
    }

    @Test
    void theSamePageNoticesEachScriptThatRawLetsThrough() throws Exception {
        Seen seen = load(
                "<p>{{this | Raw}}</p><a href=\"{{this | Raw}}\"></a>",
                List.of("<script>ran()</script>", "<img src=x onerror=ran()>", "javascript:ran()"));

        assertThat(seen.runs()).isEqualTo(3);
    }

    private Seen load(String body, List<String> strings) throws Exception {
        byte[] page = Encoded.compile("a.html", HEAD + "{{#each strings}}" + body + "{{/each}}")
                .render(map("strings", strings, "empty", ""))
                .getBytes(UTF_8);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                boolean isPage = exchange.getRequestURI().toString().equals("/page")
                        && "document".equals(exchange.getRequestHeaders().getFirst("Sec-Fetch-Dest"));
                exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
                exchange.sendResponseHeaders(isPage ? 200 : 404, isPage ? page.length : -1);
                if (isPage) {
                    exchange.getResponseBody().write(page);
                }
            }
        });
        server.start();
        try {
            String dom = dumpDom("http://127.0.0.1:" + server.getAddress().getPort() + "/page");
            return new Gson().fromJson(URLDecoder.decode(Jsoup.parse(dom).text(), UTF_8), Seen.class);
        } finally {
            server.stop(0);
        }
    }

    private String dumpDom(String url) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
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
