package dev.pbars.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.internal.bundles.PBarsBundlesAutoConfiguration;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class BundlesTest {
    private static final String BUNDLES = "pbars.assets.bundles.";
    private static final String CHARSET = "@charset \"UTF-8\";\n";

    @TempDir
    Path folder;

    private void write(String path, String text) {
        Project.write(folder.resolve("files/" + path), text);
    }

    private WebApplicationContextRunner application(String... properties) {
        return new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        WebMvcAutoConfiguration.class,
                        PBarsAutoConfiguration.class,
                        PBarsBundlesAutoConfiguration.class))
                .withPropertyValues("spring.web.resources.static-locations=" + folder.toUri() + "files/")
                .withPropertyValues(properties);
    }

    private static String url(ApplicationContext context, String bundle) {
        return context.getBean(PBarsCompiler.class).compile("{{name | Bundle}}").render(Map.of("name", bundle));
    }

    private String content(String bundle, String... properties) {
        AtomicReference<String> content = new AtomicReference<>();
        application(properties)
                .run(context -> content.set(MockMvcBuilders.webAppContextSetup(context)
                        .build()
                        .perform(MockMvcRequestBuilders.get(url(context, bundle)))
                        .andReturn()
                        .getResponse()
                        .getContentAsString()));
        return content.get();
    }

    /** The manual's three bundles and its page, in a browser under a context path. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theJoinedFilesDoWhatTheyDidApart(boolean minify) throws IOException {
        String manual = Files.readString(Path.of("../docs/assets.md"));
        Project.write(folder.resolve("manual.yml"), manual.split("```yaml\n")[1].split("```")[0]);
        write("js/b.js", "'use strict'\nvar order = ['b'] // no semicolon");
        write("js/a.js", "\uFEFF(function () { sloppy = 'é'; order.push('a' + sloppy) })()");
        write("js/c.js", "[1].forEach(function (aLongName) { order.push(`c${aLongName}`) })");
        write("css/a.css", "p { color: red; --gap: 0px; margin-top: calc(var(--gap) + 3px) } /* never closed");
        write(
                "css/b.css",
                "@import 'parts/blue.css';\n@import url(parts/print.css) print;\np { & b { color: green } }");
        write("css/parts/blue.css", "p { color: blue; background-image: url(../../img/dot.png) }");
        write("css/parts/print.css", "p { color: black }");
        Files.write(
                folder.resolve("files/css/c.css"),
                "@charset \"ISO-8859-1\";p::after { content: 'é' }".getBytes(ISO_8859_1));
        write("svg/dot.svg", "<svg width='7' height='7'><circle r='3' fill='#00f'/></svg>");
        try (Project project = new Project(folder)) {
            Project.write(
                    project.built("templates/page.html"),
                    "<!DOCTYPE html>" + manual.split("```html\n")[1].split("```")[0]
                            + "<p><b class='svg-dot'>b</b></p>");
            project.start(
                    "spring.config.import=" + folder.resolve("manual.yml").toUri(),
                    "spring.web.resources.static-locations=" + folder.toUri() + "files/",
                    "pbars.assets.minify=" + minify);
            ChromeDriver browser = Chromium.start(folder.resolve("profile"));
            try {
                browser.get(project.url("/view/page"));
                assertThat((List<?>) browser.executeScript("""
                                const p = document.querySelector('p'), style = getComputedStyle(p);
                                return [order.join(), style.color, style.marginTop, style.backgroundImage,
                                        getComputedStyle(p, '::after').content, getComputedStyle(p.firstChild).color];"""))
                        .isEqualTo(List.of(
                                "b,aé,c1",
                                "rgb(0, 0, 255)",
                                "3px",
                                "url(\"" + project.url("/img/dot.png") + "\")",
                                "\"é\"",
                                "rgb(0, 128, 0)"));
                String icon = (String) browser.executeScript(
                        "return getComputedStyle(document.querySelector('b')).backgroundImage.slice(5, -2)");
                // The application's policy allows no data: image, and a blank page has none.
                browser.get("about:blank");
                assertThat(browser.executeScript(
                                "const image = new Image(); image.src = arguments[0]; return image.decode().then(() => image.width)",
                                icon))
                        .isEqualTo(7L);
            } finally {
                browser.quit();
            }
        }
    }

    @Test
    void aNodeThatRenderedNothingServesTheUrlAndOnlyTheCurrentHashIsCached() throws IOException {
        write("js/a.js", "old()");
        AtomicReference<String> old = new AtomicReference<>();
        AtomicReference<String> current = new AtomicReference<>();
        application(BUNDLES + "js.app=/js/").run(context -> old.set(url(context, "app.js")));
        write("js/a.js", "current()");
        application(BUNDLES + "js.app=/js/").run(context -> current.set(url(context, "app.js")));

        try (Project project = new Project(folder)
                .start(BUNDLES + "js.app=/js/", "spring.web.resources.static-locations=" + folder.toUri() + "files/")) {
            HttpResponse<String> fresh = project.browser().get(current.get());
            assertThat(fresh.body()).isEqualTo("current()\n");
            assertThat(fresh.headers().firstValue("Cache-Control")).hasValue("public, max-age=31536000, immutable");
            assertThat(fresh.headers().firstValue("Content-Type")).hasValue("text/javascript;charset=UTF-8");
            assertThat(project.browser()
                            .with(
                                    "If-None-Match",
                                    fresh.headers().firstValue("ETag").orElseThrow())
                            .get(current.get())
                            .statusCode())
                    .isEqualTo(304);

            HttpResponse<String> stale = project.browser().get(old.get());
            assertThat(stale.body()).isEqualTo("current()\n");
            assertThat(stale.headers().allValues("Cache-Control")).containsExactly("no-store");
            assertThat(project.browser().post(current.get()).statusCode()).isEqualTo(405);
        }
    }

    @Test
    void inDevelopmentASaveChangesTheBundleAndRefreshesThePageAndNothingIsMinified() throws IOException {
        try (Project project = new Project(folder)) {
            Project.write(project.source("static/js/a.js"), "var one = 1");
            Project.write(project.built("static/js/deleted.js"), "deleted()");
            project.save("page.html", "<!DOCTYPE html><script src=\"{{'app.js' | Bundle}}\"></script><body></body>")
                    .start("pbars.dev.enabled=true", "pbars.assets.minify=true", BUNDLES + "js.app=/js/");
            String script = Jsoup.parse(project.browser().get("/view/page").body())
                    .selectFirst("script[src*=bundles]")
                    .attr("src");
            assertThat(project.browser().get(script.substring("/shop".length())).body())
                    .isEqualTo("var one = 1\n");

            ChromeDriver browser = Chromium.start(folder.resolve("profile"));
            try {
                browser.get(project.url("/view/page"));
                Project.write(project.source("static/js/b.js"), "document.title = 'saved ' + one");
                await().atMost(Duration.ofMinutes(1)).until(() -> "saved 1".equals(browser.getTitle()));
            } finally {
                browser.quit();
            }
        }
    }

    @Test
    void sourcesKeepTheirOrderAndAFolderGivesTheRestByName() {
        for (String name : List.of("z.js", "a.js", "m/b.js", ".hidden.js", "a.js.map")) {
            write("js/" + name, "/*" + name + "*/\n//# sourceMappingURL=x.map\n");
        }

        assertThat(
                        content(
                                "app.js",
                                BUNDLES
                                        + "js.app=/js/z.js, /webjars/jquery/jquery.min.js, js/, /webjars/jquery/3.7.1/jquery.min.js"))
                .containsSubsequence("/*z.js*/", "jQuery v3.7.1", "/*a.js*/", "/*m/b.js*/")
                .containsOnlyOnce("/*z.js*/")
                .containsOnlyOnce("jQuery v3.7.1")
                .doesNotContain("/*.hidden", "/*a.js.map", "sourceMappingURL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            a{b:url(x.png),URL( "../y z.png?v#f" )}                  → a{b:url(../../css/t/x.png),URL( "../../css/t/../y z.png?v#f" )}
            a{b:url(/x),url(#f),url(),url(data:a;b//*),url('//h/x')} → a{b:url(/x),url(#f),url(),url(data:a;b//*),url('//h/x')}
            /* url(x) */a{content:"url(x) @import"}                  → /* url(x) */a{content:"url(x) @import"}
            a{b:image-set("x.png" type("image/png") 1x)}             → a{b:image-set("../../css/t/x.png" type("image/png") 1x)}
            a{b:c                                                    → a{b:c}
            @import "a.css";a{}                                      → a{}
            @import "b.css" layer(l) supports(x:f(y)) print;         → @media print { @supports (x:f(y)) { @layer l { b{} } } }
            @layer l,m;@import url(//h/x?a;b) layer(m);a{}           → @layer l,m; @import url(//h/x?a;b) layer(m); @layer l,m;a{}
            @import 'none.css';a{}                                   → @import '../../css/t/none.css'; a{}
            """)
    void aStyleSheetMeansTheSameInItsBundle(String source, String expected) {
        write("css/t/a.css", source);
        write("css/t/b.css", "b{}");

        assertThat(content("s.css", BUNDLES + "css.s=/css/t/a.css")).isEqualToNormalizingWhitespace(CHARSET + expected);
    }

    @Test
    void aLaterFilesImportFromElsewhereMovesToTheTop() {
        write("css/a.css", "a{}");
        write("css/b.css", "@charset \"UTF-8\";@import \"/other.css\" screen;b{}");

        assertThat(content("s.css", BUNDLES + "css.s=/css/"))
                .isEqualTo(CHARSET + "@import \"/other.css\" screen;\na{}\nb{}\n");
    }

    @Test
    void bundlesAndTheirUrlsFollowTheStaticPathPattern() {
        write("css/a.css", "a{b:url(x.png)}");
        String[] properties = {BUNDLES + "css.s=/files/css/", "spring.mvc.static-path-pattern=/files/**"};
        String image = content("s.css", properties).split("[()]")[1];

        application(properties)
                .run(context -> assertThat(URI.create(url(context, "s.css")).resolve(image))
                        .hasPath("/files/css/x.png"));
    }

    @Test
    void minifyingKeepsLicencesAndLeavesWhatTheLibraryCannotRead() {
        write("js/a.js", "/*! MIT */ function twice(aLongName) {\n  // Doubles.\n  return aLongName * 2;\n}");
        write("js/b.js", "not  script");
        write(
                "css/a.css",
                "/*! MIT */ /* Links */\na > b ,  c {\n  margin : 0px 1px;\n}\n@media (min-width: 4px) { a { top: 0 } }");
        write("css/b.css", "a { b:  c; ???; d: e }");
        String[] properties = {BUNDLES + "js.app=/js/", BUNDLES + "css.s=/css/", "pbars.assets.minify=true"};

        assertThat(content("app.js", properties))
                .contains("MIT", "function twice(a){return", "not  script")
                .doesNotContain("Doubles");
        assertThat(content("s.css", properties))
                .isEqualTo(CHARSET
                        + "/*! MIT */a>b,c{margin:0px 1px}@media (min-width:4px){a{top:0}}\na { b:  c; ???; d: e }\n");
    }

    @ParameterizedTest
    @CsvSource({"js.app=/js/, com.google.javascript:closure-compiler", "css.s=/css/, com.helger:ph-css"})
    void minifyingWithoutTheLibraryNamesIt(String bundle, String coordinates) {
        write("js/a.js", "a()");
        write("css/a.css", "a{}");

        application(BUNDLES + bundle, "pbars.assets.minify=true")
                .withClassLoader(new FilteredClassLoader("com.google.javascript", "com.helger"))
                .run(context -> assertThat(context).getFailure().rootCause().hasMessageContaining(coordinates));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            js.app=/js/none.js            → /js/none.js is no static file
            js.app=/svg/                  → no folder with a .js file
            js.app=/../outside.js         → is no static file
            js.app=                       → needs a source
            sass.app=/css/                → names no kind of bundle
            svg.icons=/svg/               → would both be the class svg-a
            css.s=/a.css&svg.s=/svg/a.svg → another bundle is called s.css
            js.app=/latin.js              → /latin.js is not in UTF-8
            """)
    void aMistakeStopsStartUp(String bundles, String reason) throws IOException {
        Project.write(folder.resolve("outside.js"), "");
        write("a.css", "");
        write("svg/a.svg", "<svg/>");
        write("svg/solid/a.svg", "<svg/>");
        Files.write(folder.resolve("files/latin.js"), "'é'".getBytes(ISO_8859_1));

        application((BUNDLES + bundles.replace("&", "&" + BUNDLES)).split("&"))
                .run(context -> assertThat(context).getFailure().rootCause().hasMessageContainingAll(BUNDLES, reason));
    }

    @Test
    void aMisspeltNameFailsWhenTheTemplateCompiles() {
        write("js/a.js", "");

        application(BUNDLES + "js.app=/js/")
                .run(context -> assertThatThrownBy(
                                () -> context.getBean(PBarsCompiler.class).compile("{{'ap.js' | Bundle}}"))
                        .hasMessageContaining("Did you mean 'app.js'"));
    }
}
