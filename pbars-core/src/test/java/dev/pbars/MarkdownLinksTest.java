package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the relative links of the project's Markdown files. */
class MarkdownLinksTest {
    private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    /** Markdown under {@code src} is an application's template, whose links are that application's URLs. */
    private static final Set<String> NOT_DOCUMENTS = Set.of("src", "target", "node_modules");

    @Test
    void noLinkIsBroken() throws IOException {
        assertThat(pagesIn(PROJECT)).contains(PROJECT.resolve("README.md"), PROJECT.resolve("docs/language.md"));
        assertThat(brokenLinksIn(PROJECT)).isEmpty();
    }

    @Test
    void theManualsIndexListsEveryPage() throws IOException {
        List<String> listed =
                read(PROJECT.resolve("docs/README.md")).select("a").eachAttr("href");

        assertThat(pagesIn(PROJECT.resolve("docs")))
                .map(page -> page.getFileName().toString())
                .filteredOn(name -> !name.equals("README.md"))
                .isSubsetOf(listed);
    }

    @Test
    void aMissingFileImageOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.md"), """
                # Outlook's `mso` comments
                ## Twice
                ## Twice
                [a](#outlooks-mso-comments) [b](a.md#twice-1) [c](https://example.org/c.md) `[d](code.md)`
                [e](gone.md) [f](a.md#twice-2) ![g](gone.png)
                """);

        assertThat(brokenLinksIn(folder)).containsExactly("a.md: gone.md", "a.md: a.md#twice-2", "a.md: gone.png");
    }

    private static List<String> brokenLinksIn(Path root) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pagesIn(root)) {
            for (Element link : read(page).select("a[href], img[src]")) {
                String target = link.attr(link.hasAttr("href") ? "href" : "src");
                if (isBroken(page, URI.create(target))) {
                    broken.add(root.relativize(page) + ": " + target);
                }
            }
        }
        return broken;
    }

    private static boolean isBroken(Path page, URI link) throws IOException {
        if (link.isAbsolute()) {
            return false;
        }
        Path file = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
        boolean namesHeading = link.getFragment() != null && isMarkdown(file);
        return !Files.exists(file) || (namesHeading && !anchorsOf(file).contains(link.getFragment()));
    }

    /** As GitHub and GitLab make them: a repeated heading gets a number. */
    private static List<String> anchorsOf(Path page) throws IOException {
        Map<String, Integer> seen = new HashMap<>();
        List<String> anchors = new ArrayList<>();
        for (String heading : read(page).select("h1, h2, h3, h4, h5, h6").eachText()) {
            String anchor = heading.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            int earlier = seen.merge(anchor, 1, Integer::sum) - 1;
            anchors.add(earlier == 0 ? anchor : anchor + "-" + earlier);
        }
        return anchors;
    }

    private static List<Path> pagesIn(Path folder) throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (isMarkdown(entry)) {
                    pages.add(entry);
                } else if (Files.isDirectory(entry) && !name.startsWith(".") && !NOT_DOCUMENTS.contains(name)) {
                    pages.addAll(pagesIn(entry));
                }
            }
        }
        return pages;
    }

    private static boolean isMarkdown(Path file) {
        return file.toString().endsWith(".md");
    }

    private static Document read(Path page) throws IOException {
        var tables = List.of(TablesExtension.create());
        Parser parser = Parser.builder().extensions(tables).build();
        return Jsoup.parse(
                HtmlRenderer.builder().extensions(tables).build().render(parser.parse(Files.readString(page))));
    }
}
