package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pbars.spring.packaged.LanguagesApplication;
import dev.pbars.spring.packaged.MailApplication;
import dev.pbars.spring.packaged.PlainApplication;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** Runs Boot's executable jars in a small heap, without the optional dependencies. */
class PackagedJarTest {
    private static final Pattern OPTIONAL = Pattern.compile(
            "security|validat|jackson|json|gson|thymeleaf|mustache|test|mockito|junit|byte-buddy|jdbc|sql|flyway|transaction|actuator|devtools"
                    + "|mail|angus|activation|closure|ph-css");
    private static final Pattern TOOLS =
            Pattern.compile("boot-micrometer|micrometer-(core|jakarta|metrics)|health|selenium|opentelemetry");
    private static final Pattern WEB = Pattern.compile("web|servlet|tomcat|http");
    private static final Pattern STARTED = Pattern.compile("started on port (\\d+)");

    @TempDir
    static Path folder;

    private static Process server;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        server = run(PlainApplication.class, OPTIONAL.asPredicate());
        browser = browserFor(server, PlainApplication.class);
    }

    private static Browser browserFor(Process process, Class<?> application) throws IOException {
        await().atMost(Duration.ofMinutes(2))
                .until(() ->
                        !process.isAlive() || STARTED.matcher(log(application)).find());
        Matcher started = STARTED.matcher(log(application));
        assertThat(started.find()).as(log(application)).isTrue();
        return new Browser(Integer.parseInt(started.group(1)), "/shop");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroyForcibly().waitFor();
    }

    @Test
    void routesErrorPagesAndFragmentsWorkUnderAContextPath() {
        assertThat(browser.get("/docs/intro").body()).contains("<main><h1>Intro</h1>");
        assertThat(browser.get("/docs/two%20words").body()).contains("Two words");
        assertThat(browser.get("/posts/first").body()).contains("Post first");
        assertThat(browser.get("/").body()).contains("Welcome");
        assertThat(browser.get("/view?view=orders::count").body()).isEqualTo("<p>1</p>");
        assertThat(browser.get("/several").body()).isEqualTo("<li>Tea</li>\n<p>1</p>");
        for (String path : List.of(
                "/_secret", "/docs/../_secret", "/docs//intro", "/posts/../edit", "/posts/./edit", "/_secret;a=b")) {
            assertThat(browser.get(path).statusCode()).as(path).isIn(400, 404);
        }
    }

    @Test
    void viewsWorkWithoutSecurityValidationAndJackson() {
        assertThat(browser.get("/view?view=_optional").body())
                .startsWith("nobody unguarded 5 <script>{\"name\":\"Rex\"}</script>")
                .contains(
                        "value=\"Rex\"", "/shop/assets/shared-a9zuq20O.css", "/shop/assets/shared-M55oLUVr.js", "<path")
                .doesNotContain("type=\"hidden\"");
    }

    @Test
    void aPageLargerThanTheHeapStreamsAndAClientThatLeavesCausesNoStackTrace() throws IOException {
        String path = "/view?view=long.txt&lines=2000000";
        try (InputStream page = browser.send("GET", path, "", HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            assertThat(page.read()).isEqualTo('x');
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> log(PlainApplication.class).contains("The client left"));
        try (InputStream page = browser.send("GET", path, "", HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            assertThat(page.transferTo(OutputStream.nullOutputStream())).isEqualTo(200_000_000);
        }
        assertThat(log(PlainApplication.class)).doesNotContain("\tat ");
    }

    /** The languages alone are larger than the heap, and so is what is typed. */
    @Test
    void whatVisitorsMakeUpDoesNotFillTheHeapAndRealLanguagesStayRight() throws Exception {
        Process process =
                run(LanguagesApplication.class, OPTIONAL.asPredicate(), "--server.max-http-request-header-size=256KB");
        try {
            Browser visitor = browserFor(process, LanguagesApplication.class);
            for (int i = 0; i < 2000; i++) {
                String language = "de-DE-v%04d".formatted(i) + (i < 300 ? "" : "-x" + "-abcdefgh".repeat(9000));
                String typed = i + "x".repeat(80_000);
                assertThat(visitor.with("Accept-Language", language)
                                .get("/languages?typed=" + typed)
                                .body())
                        .startsWith("Grüß dich, Ada|1.234.567,5|März|1.234.567,5|")
                        .endsWith("price is not " + typed);
            }
            Map.of(
                            "tlh-US", "nuqneH, Ada|",
                            "de-US", "Howdy, Ada|1.234.567,5|März|",
                            "de-AT-x-a", "Grüß dich, Ada|1\u00A0234\u00A0567,5|März|",
                            "en-IN", "Hello, Ada|12,34,567.5|March|",
                            "it-US", "Hello, Ada|1.234.567,5|marzo|")
                    .forEach((language, text) -> assertThat(visitor.with("Accept-Language", language)
                                    .get("/languages")
                                    .body())
                            .startsWith(text));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void withoutSpringMvcTheCompilerStillRendersMail() throws Exception {
        Process mail = run(MailApplication.class, OPTIONAL.asPredicate().or(WEB.asPredicate()));
        try {
            assertThat(mail.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(log(MailApplication.class))
                    .contains("Hello Ada Hello, Ada /shop/a?n=Ada", "Note for Ada: Hi (Ada)");
        } finally {
            mail.destroyForcibly();
        }
    }

    @Test
    void aMistakeInAPackagedTemplateStopsStartUpWithAReport() throws Exception {
        Process mail = run(
                MailApplication.class,
                OPTIONAL.asPredicate().or(WEB.asPredicate()),
                "--pbars.prefix=classpath:/mistaken/");
        try {
            assertThat(mail.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(log(MailApplication.class))
                    .containsSubsequence("APPLICATION FAILED TO START", "mail/letter.txt:1:15: unknown pipe");
        } finally {
            mail.destroyForcibly();
        }
    }

    private static String log(Class<?> application) throws IOException {
        return Files.readString(folder.resolve(application.getSimpleName() + ".log"));
    }

    private static Process run(Class<?> application, Predicate<String> leftOut, String... arguments)
            throws IOException {
        String classes = application.getName().replace('.', '/');
        File jar = zip(Path.of("target/test-classes"), name -> !name.endsWith(".class") || name.startsWith(classes));
        Repackager repackager = new Repackager(jar);
        repackager.setMainClass(application.getName());
        repackager.repackage(libraries -> {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                Path library = Path.of(entry);
                if (!leftOut.or(TOOLS.asPredicate()).test(library.getFileName().toString())) {
                    libraries.library(new Library(
                            Files.isDirectory(library) ? zip(library, name -> true) : library.toFile(),
                            LibraryScope.COMPILE));
                }
            }
        });
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder process = new ProcessBuilder(
                        java,
                        "-Xmx128m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        jar.toString(),
                        "--spring.config.location=classpath:site.yml",
                        "--server.port=0",
                        "--spring.threads.virtual.enabled=true",
                        "--server.address=localhost",
                        "--logging.level.dev.pbars.spring.PBarsViewResolver=debug")
                .redirectErrorStream(true)
                .redirectOutput(
                        folder.resolve(application.getSimpleName() + ".log").toFile());
        process.command().addAll(List.of(arguments));
        return process.start();
    }

    private static File zip(Path root, Predicate<String> included) throws IOException {
        Path jar = Files.createTempFile(folder, "part", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(root)) {
            for (Path file : files.skip(1).toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (Files.isDirectory(file)) {
                    out.putNextEntry(new JarEntry(name + "/"));
                } else if (included.test(name)) {
                    out.putNextEntry(new JarEntry(name));
                    Files.copy(file, out);
                }
            }
        }
        return jar.toFile();
    }
}
