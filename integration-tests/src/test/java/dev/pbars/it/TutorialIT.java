package dev.pbars.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the application that the invoker has built from the code blocks of tutorial.md and testing.md. */
class TutorialIT {
    private static final Path PROJECT = JavaProcess.APPLICATIONS.resolve("tutorial");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^([^\\n]*)\\n\\n```(\\w+)\\n(.*?)^```$");
    private static final Pattern TEMPLATE = Pattern.compile("`src/main/resources/templates/([^`]+)`");
    private static final Pattern TEST = Pattern.compile("`src/test/java/([^`]+)\\.java`");
    private static final Pattern URL = Pattern.compile("`http://localhost:8080([^`]+)`");
    private static final Pattern STARTED = Pattern.compile("(?s)started on port (\\d+).*Started BooksApplication");

    @TempDir
    Path templates;

    /** @param intro the line that leads up to it */
    private record Block(String intro, String language, String text) {}

    @Test
    void eachStepGivesThePageOrTheWarningThatIsShown() throws IOException {
        List<Block> blocks = blocksOf("tutorial.md");
        List<String> compared = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            Matcher template = TEMPLATE.matcher(block.intro());
            Matcher url = URL.matcher(block.intro());
            if (template.find()) {
                Path file = templates.resolve(template.group(1));
                Files.createDirectories(file.getParent());
                Files.writeString(file, block.text());
            } else if (url.find()) {
                try (JavaProcess books = startOnTheTemplates()) {
                    assertThat(Jsoup.connect(urlOf(books) + url.group(1))
                                    .execute()
                                    .body())
                            .isEqualTo(block.text());
                }
                compared.add("page");
            } else if (block.language().equals("diff")) {
                List<String> lines =
                        block.text().lines().map(line -> line.substring(1)).toList();
                // The jar also has the controller of a later step.
                assertThat(logWith(lines.get(0), lines.get(1)).replace(", SearchController.search", ""))
                        .contains(blocks.get(i + 1).text());
                compared.add("warning");
            }
        }
        assertThat(compared).containsExactly("page", "warning", "warning", "page");
    }

    @Test
    void theFinishedApplicationServesHtmxAndTakesABookOnceItIsValid() throws IOException {
        try (JavaProcess books = start()) {
            Document list = Jsoup.connect(urlOf(books)).get();
            assertThat(Jsoup.connect(list.expectFirst("script").absUrl("src"))
                            .ignoreContentType(true)
                            .execute()
                            .body())
                    .contains("htmx");
            assertThat(list.select(list.expectFirst("[hx-get]").attr("hx-target") + " li"))
                    .hasSize(3);

            Document form = Jsoup.connect(
                            list.expectFirst("a:contains(Add a book)").absUrl("href"))
                    .get();
            Document rejected = send(form, "", "0");
            assertThat(rejected.title()).isEqualTo("Add a book");
            assertThat(rejected.select(".field-errors").eachText())
                    .containsExactly("must not be blank", "must be greater than 0");
            assertThat(send(rejected, "Jane Austen", "249").select("li").eachText())
                    .contains("Persuasion, by Jane Austen");

            Document author = Jsoup.connect(urlOf(books) + "/authors/George%20Eliot")
                    .header("Accept-Language", "en")
                    .get();
            assertThat(author.title()).isEqualTo("Books by George Eliot");
            assertThat(author.select("h1, p").eachText())
                    .containsExactly("Books by George Eliot", "Middlemarch long", "These were due on 1 March 2020.");
            assertThat(author.expectFirst("a:contains(Link)").attr("href")).isEqualTo("/authors/George%20Eliot");
            assertThat(books.output()).doesNotContain("dev.pbars.warnings");
        }
    }

    @Test
    void everyTestOfThePagesHasRunAndPassed() throws IOException {
        List<String> tests = TEST.matcher(read("tutorial.md") + read("testing.md"))
                .results()
                .map(path -> path.group(1).replace('/', '.'))
                .toList();

        assertThat(tests)
                .isNotEmpty()
                .allSatisfy(test -> assertThat(PROJECT.resolve("target/surefire-reports/" + test + ".txt"))
                        .content()
                        .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0"));
    }

    @Test
    void theFailureOnThePageAboutTestingIsWhatTheCheckFinds() throws IOException {
        for (String name : List.of("_layout.html", "books.html", "form.html")) {
            Files.copy(PROJECT.resolve("src/main/resources/templates/" + name), templates.resolve(name));
        }

        assertThat(logWith("{{title}}", "{{titel}}"))
                .contains(only("text", "testing.md").replace("Expecting empty but was: [", ""));
    }

    @Test
    void gradleIsGivenTheDependenciesThatMavenIs() throws IOException {
        String gradle = only("kotlin", "tutorial.md");

        assertThat(Jsoup.parse(only("xml", "tutorial.md"), Parser.xmlParser()).select("dependency"))
                .isNotEmpty()
                .allSatisfy(dependency -> assertThat(gradle)
                        .contains('"' + String.join(":", dependency.children().eachText()) + '"'));
    }

    private static Document send(Document page, String author, String pages) throws IOException {
        Element form = page.expectFirst("form");
        form.expectFirst("#title").val("Persuasion");
        form.expectFirst("#author").val(author);
        form.expectFirst("#pages").val(pages);
        return ((FormElement) form).submit().header("Accept-Language", "en").post();
    }

    /** What start-up logs while books.html has a mistake. No page is asked for. */
    private String logWith(String right, String wrong) throws IOException {
        Path file = templates.resolve("books.html");
        String source = Files.readString(file);
        Files.writeString(file, source.replace(right, wrong));
        try (JavaProcess books = startOnTheTemplates()) {
            books.awaitOutput(STARTED);
            return books.output();
        } finally {
            Files.writeString(file, source);
        }
    }

    private JavaProcess startOnTheTemplates() throws IOException {
        return start("--pbars.prefix=" + templates.toUri());
    }

    private static JavaProcess start(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "-Duser.language=en",
                "-Duser.country=US",
                "-jar",
                "target/books-1.jar",
                "--server.address=127.0.0.1",
                "--server.port=0"));
        command.addAll(List.of(options));
        return JavaProcess.start(PROJECT, command);
    }

    private static String urlOf(JavaProcess books) throws IOException {
        return "http://127.0.0.1:" + books.awaitOutput(STARTED);
    }

    private static String only(String language, String page) throws IOException {
        List<Block> blocks = blocksOf(page).stream()
                .filter(block -> block.language().equals(language))
                .toList();
        assertThat(blocks).hasSize(1);
        return blocks.get(0).text();
    }

    private static List<Block> blocksOf(String page) throws IOException {
        return BLOCK.matcher(read(page))
                .results()
                .map(block -> new Block(block.group(1), block.group(2), block.group(3)))
                .toList();
    }

    private static String read(String page) throws IOException {
        return Files.readString(Path.of(System.getProperty("docs"), page)).replace("\r\n", "\n");
    }
}
