package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pbars.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's examples that need a request: those that open its pages, and those of the starter's diagnostics. */
class ManualOnTheSiteTest extends OnTheSite {
    /** The template, and then a part of the answer to a request such as {@code GET /orders htmx}. */
    private static final Pattern OPENING =
            Pattern.compile("(?ms)^```html file=(\\S+)\n(.*?)^```$.*?^```html (GET|POST) (\\S+) ?([^\n]*)\n(.*?)^```$");

    private static final Pattern DIAGNOSTIC = Pattern.compile("(?ms)^### (\\S+)\n(?:(?!^### ).)*?"
            + "^Wrong, in a Spring view:\n```html\n(.*?)\n```\nRight, in a Spring view:\n```html\n(.*?)\n```$");
    private static final Pattern LOGGED_CODE = Pattern.compile("pbars-ignore (\\S+)");

    private static String manual(String page) throws IOException {
        return Files.readString(Path.of("../docs", page + ".md"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring", "views", "security", "forms", "htmx", "page-routes"})
    void aPagesFirstExampleAnswersAsItShows(String page) throws IOException {
        MatchResult example =
                OPENING.matcher(manual(page)).results().findFirst().orElseThrow();
        String path = example.group(4);
        String detail = example.group(5);
        if (detail.equals("htmx")) {
            browser.with("HX-Request", "true");
        } else if (detail.equals("admin")) {
            browser.signedInAs("ada");
        }
        sources.byName().put(example.group(1), example.group(2));
        compiler.invalidate(example.group(1));
        try {
            var answer =
                    example.group(3).equals("GET") ? browser.get(path) : browser.submit(path, detail.split("[=&]", -1));

            assertThat(answer.body()).containsIgnoringWhitespaces(example.group(6));
        } finally {
            sources.byName().remove(example.group(1));
            compiler.invalidate(example.group(1));
        }
    }

    @TestFactory
    Stream<DynamicTest> aWrongViewGivesItsCodeAloneAndARightOneGivesNothing() throws IOException {
        String page = manual("diagnostics");
        List<MatchResult> entries = DIAGNOSTIC.matcher(page).results().toList();
        assertThat(entries).isNotEmpty().hasSize(page.split("Wrong, in a Spring view:", -1).length - 1);
        return entries.stream()
                .map(entry -> dynamicTest(entry.group(1), () -> {
                    assertThat(codesOf(entry.group(2))).containsExactly(entry.group(1));
                    assertThat(codesOf(entry.group(3))).isEmpty();
                }));
    }

    /** What a check finds, or else the warnings of a render. */
    private List<String> codesOf(String source) {
        List<Diagnostic> found = compiler.diagnose(template(".html", source));
        return found.isEmpty()
                ? LOGGED_CODE
                        .matcher(logOf(() -> show(source)))
                        .results()
                        .map(code -> code.group(1))
                        .toList()
                : found.stream().map(Diagnostic::code).toList();
    }
}
