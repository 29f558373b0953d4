package dev.pbars;

import static dev.pbars.Encoded.map;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Chromium loads each front end, with awkward strings in the attributes that it reads. */
class EncodingWithRealFrontEndsTest {
    private static final Path PACKAGES = Path.of("src/test/front-ends/package.json");
    private static final Path INSTALLED = Path.of("target/front-ends");

    /** Strings that are aimed at the front ends. */
    private static final List<String> AIMED = List.of(
            "ran()",
            "'+ran()+'",
            "\"+ran()+\"",
            "${ran()}",
            "js:ran()",
            "js:{a:ran()}",
            "javascript:ran()",
            "s:ran()",
            "click[ran()]",
            "click name:'\"click\\u005Bran()\\u005D\"'",
            "a confirm:js:ran()",
            "a\", \"action\": \"js:ran()",
            "a text:'<script>ran()</script>' swap:innerHTML",
            "a then call ran()",
            "\ncall ran()",
            "ko text: ran()");

    private static final String HEAD = """
            <!DOCTYPE html><body><script>
            const seen = { runs: [], indexes: [], values: [] };
            function ran(position) { if (!seen.runs.includes(position ?? -1)) seen.runs.push(position ?? -1); }
            function got(index, value) { seen.indexes.push(index); seen.values.push(value); return ''; }
            window.confirm = () => false;
            // Requests stay in the page. Each is answered as a form with mistakes is.
            window.fetch = async () => Object.assign(new Response('', { status: 422 }), { text: async () => '' });
            XMLHttpRequest.prototype.send = () => {};
            addEventListener('click', event => event.preventDefault());
            function each(start) { for (const place of document.querySelectorAll('section')) try { start(place); } catch {} }
            addEventListener('load', () => {
              setTimeout(() => document.querySelectorAll('button, a').forEach(element => element.click()), 1000);
              setTimeout(() => document.documentElement.textContent = encodeURIComponent(JSON.stringify(seen)), 3000);
            });
            </script>
            """;

    private static final List<String> HTMX = List.of(
            "<button hx-on:click=\"GOT\"></button>",
            "<button data-hx-on:click=\"GOT\"></button>",
            "<button hx-get=\"/a\" hx-vals=\"js:{a: GOT}\"></button>",
            "<button hx-get=\"/a\" hx-headers=\"javascript:{a: GOT}\"></button>",
            "<button hx-get=\"/a\" hx-vals=\"{{this}}\"></button>",
            "<button hx-get=\"/a\" hx-trigger=\"{{this}}\"></button>");

    private static final List<String> HTMX_4 = with(
            HTMX,
            "<p hx-vals:inherited=\"js:{a: GOT}\"><button hx-get=\"/a\"></button></p>",
            "<button hx-get=\"/a\" hx-headers:append=\"js:{a: GOT}\"></button>",
            "<button hx-get=\"/a\" hx-config='{\"a\": \"{{this}}\"}'></button>",
            "<p hx-live=\"GOT\"></p>",
            "<p hx-live:title=\"GOT\"></p>",
            "<button hx-action=\"{{this}}\"></button>",
            "<button hx-query=\"j{{this}}\"></button>",
            "<button hx-post=\"js:GOT\"></button>",
            "<p hx-sse:connect=\"{{this}}\"></p>",
            "<button hx-get=\"/a\" hx-confirm=\"{{this}}\"></button>",
            "<button hx-get=\"/a\" hx-confirm=\"j{{this}}\"></button>",
            "<button hx-get=\"/a\" hx-confirm=\"js:GOT\"></button>",
            "<button hx-get=\"/a\" hx-status:422=\"b:{{this}}\"></button>",
            "<a href=\"/a\" hx-boost=\"target:a swap:none b:{{this}}\"></a>");

    private static final List<String> HYPERSCRIPT = List.of(
            "<button _=\"on click call GOT\"></button>",
            "<button script=\"on click call GOT\"></button>",
            "<button data-script='on click call got({{@index}}, \"{{this}}\")'></button>",
            "<button _=\"on click get my id then get it's length then call GOT\"></button>",
            "<button _=\"on click call got({{@index}}, {{this | Json}})\"></button>",
            "<button _=\"on click call got({{@index}}, `{{this}}`)\"></button>",
            "<button _=\"on click get {{this}}\"></button>",
            "<button _=\"on click toggle .{{this}}\"></button>",
            "<button _=\"on click get 1 -- {{this}}\n\"></button>",
            "<button _=\"on click get <a[b='{{this}}']/>\"></button>");

    /**
     * @param scripts each a path in a WebJar, or in an npm package
     * @param positions where {@code GOT} is a call that must receive the string unchanged
     */
    private record Library(String name, String version, List<String> scripts, String start, List<String> positions) {
        @Override
        public String toString() {
            return name + " " + version;
        }
    }

    private record Seen(List<Integer> runs, List<Integer> indexes, List<String> values) {}

    private static Chromium chromium;

    @TempDir
    Path folder;

    static Stream<Library> libraries() {
        return Stream.of(
                new Library(
                        "htmx",
                        "2",
                        List.of("webjars/htmx.org/2.0.10/dist/htmx.js"),
                        "",
                        with(
                                HTMX,
                                "<button hx-get=\"/a\" hx-vars=\"a: GOT\"></button>",
                                "<button hx-get=\"/a\" hx-request=\"js:{a: '{{this}}'}\"></button>")),
                new Library(
                        "htmx",
                        "4",
                        List.of("htmx.org/dist/htmx.js", "htmx.org/dist/ext/hx-live.js", "htmx.org/dist/ext/hx-sse.js"),
                        "",
                        HTMX_4),
                new Library(
                        "alpine",
                        "3",
                        List.of("webjars/alpinejs/3.15.8/dist/cdn.js"),
                        "",
                        List.of(
                                "<p x-data=\"{a: GOT}\"></p>",
                                "<p x-data x-init=\"GOT\"></p>",
                                "<p x-data x-text=\"GOT\"></p>",
                                "<p x-data x-show=\"{{this}}\"></p>",
                                "<p x-data :title=\"GOT\"></p>",
                                "<button x-data @click.prevent=\"GOT\"></button>")),
                new Library(
                        "datastar",
                        "1",
                        List.of("@starfederation/datastar/dist/datastar.js"),
                        // Datastar stops at the first error, so it gets the places one by one.
                        "each(place => { place.remove(); setTimeout(() => document.body.append(place), 500) })",
                        List.of(
                                "<p data-signals=\"{a: GOT}\"></p>",
                                "<p data-signals-b__ifmissing=\"GOT\"></p>",
                                "<p data-computed-c{{@index | Raw}}=\"GOT\" data-text=\"$c{{@index}}\"></p>",
                                "<p data-text=\"GOT\"></p>",
                                "<p data-show=\"{{this}}\"></p>",
                                "<p data-class-a=\"GOT\"></p>",
                                "<p data-attr=\"{title: GOT}\"></p>",
                                "<input data-custom-validity=\"GOT\">",
                                "<p data-on-load=\"GOT\"></p>",
                                "<button data-on-click__once=\"GOT\"></button>")),
                new Library(
                        "hyperscript",
                        "0.9.14",
                        List.of("webjars/hyperscript.org/0.9.14/dist/_hyperscript.js"),
                        "",
                        HYPERSCRIPT),
                new Library("hyperscript", "0.9.93", List.of("hyperscript.org/dist/_hyperscript.js"), "", HYPERSCRIPT),
                new Library(
                        "vue",
                        "3",
                        List.of("webjars/vue/3.5.26/dist/vue.global.prod.js"),
                        "each(place => Vue.createApp({methods: {ran, got}, components: {Box: {template: '<slot/>'}}}).mount(place))",
                        List.of(
                                "<p v-text=\"GOT\"></p>",
                                "<p v-if=\"{{this}}\"></p>",
                                "<p :title=\"GOT\"></p>",
                                "<p .title=\"GOT\"></p>",
                                "<box #default=\"{a = GOT}\"><p></p></box>",
                                "<button @click=\"GOT\"></button>")),
                new Library(
                        "knockout",
                        "3",
                        List.of("webjars/knockout/3.5.1/build/output/knockout-latest.js"),
                        "ko.components.register('my-box', {template: '<p></p>', synchronous: true}); each(place => ko.applyBindings({}, place))",
                        List.of(
                                "<p data-bind=\"text: GOT\"></p>",
                                "<p data-bind=\"visible: {{this}}\"></p>",
                                "<my-box params=\"a: GOT\"></my-box>",
                                "<!-- ko text: GOT --><!-- /ko -->",
                                "<!-- {{this}} --><!-- /ko -->")));
    }

    private static List<String> with(List<String> first, String... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    @BeforeAll
    static void install() throws Exception {
        chromium = Chromium.find();
        Path done = INSTALLED.resolve("installed.json");
        if (Files.exists(done) && Files.mismatch(done, PACKAGES) < 0) {
            return;
        }
        Path npm = Chromium.onPath("npm");
        Files.createDirectories(INSTALLED);
        Files.copy(PACKAGES, INSTALLED.resolve("package.json"), StandardCopyOption.REPLACE_EXISTING);
        Path log = INSTALLED.resolve("npm.log");
        Process install = new ProcessBuilder(
                        npm.toString(), "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline")
                .directory(INSTALLED.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(install.waitFor(5, TimeUnit.MINUTES)).as("npm ends").isTrue();
            assertThat(install.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            install.destroyForcibly();
        }
        Files.copy(PACKAGES, done, StandardCopyOption.REPLACE_EXISTING);
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void noScriptRunsAndStringsArriveUnchanged(Library library) throws Exception {
        List<String> strings = with(AwkwardStrings.of(5, 0), AIMED.toArray(String[]::new));

        Seen seen = load(library, true, strings);

        assertThat(seen.runs()).isEmpty();
        assertThat(seen.values())
                .isEqualTo(seen.indexes().stream().map(strings::get).toList());
        long calls = library.positions().stream()
                .filter(position -> position.matches("(?s).*(GOT|got\\().*"))
                .count();
        assertThat(seen.values()).hasSizeGreaterThanOrEqualTo((int) calls * strings.size());
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void withoutEncodingScriptRunsInEveryPosition(Library library) throws Exception {
        Seen seen = load(library, false, AIMED);

        // The Json pipe quotes a string whether or not encoding is on.
        assertThat(seen.runs())
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, library.positions().size())
                                .filter(i -> !library.positions().get(i).contains("| Json"))
                                .boxed()
                                .toList());
    }

    private Seen load(Library library, boolean encoded, List<String> strings) throws Exception {
        PBarsCompiler compiler = new PBarsCompiler((encoded ? Encoded.options() : CompilerOptions.builder())
                .frontEnds(library.name())
                .build());
        StringBuilder page = new StringBuilder(HEAD);
        for (int i = 0; i < library.positions().size(); i++) {
            String position = library.positions().get(i).replace("GOT", "got({{@index}}, '{{this}}')");
            // Without encoding, each call tells which position it ran in.
            String call = encoded ? "ran()" : "ran(" + i + ")";
            List<String> numbered = strings.stream()
                    .map(string -> string.replace("ran()", call))
                    .toList();
            page.append(compiler.compile("{{#each strings}}<section>" + position + "</section>{{/each}}")
                    .render(map("strings", numbered)));
        }
        Map<String, byte[]> scripts = new LinkedHashMap<>();
        for (String script : library.scripts()) {
            scripts.put("/" + script, read(script));
            page.append("<script " + (library.name().equals("datastar") ? "type=module " : "") + "src='/" + script
                    + "'></script>");
        }
        page.append("<script>" + library.start() + "</script>");
        return chromium.load(page.toString(), scripts, folder, Seen.class);
    }

    private static byte[] read(String script) throws Exception {
        if (!script.startsWith("webjars/")) {
            return Files.readAllBytes(INSTALLED.resolve("node_modules").resolve(script));
        }
        try (InputStream in =
                EncodingWithRealFrontEndsTest.class.getResourceAsStream("/META-INF/resources/" + script)) {
            assertThat(in).as(script).isNotNull();
            return in.readAllBytes();
        }
    }
}
