package dev.pbars.benchmarks.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteTest {
    @Test
    void bothEnginesGiveTheSamePages(@TempDir Path folder) throws IOException {
        SiteRun.prepare(folder);
        SiteRun.Pages pbars = SiteRun.pages("pbars", folder);
        SiteRun.Pages jte = SiteRun.pages("jte", folder);

        assertThat(IntStream.range(0, Site.PAGES).mapToObj(page -> Site.source(page, false)))
                .doesNotHaveDuplicates();
        for (int page = 0; page < Site.PAGES; page++) {
            assertThat(html(pbars, page)).contains("Harbour Tools").isEqualTo(html(jte, page));
        }
    }

    private static String html(SiteRun.Pages pages, int page) throws IOException {
        var out = new ByteArrayOutputStream();
        pages.render(page, out);
        return Jsoup.parse(out.toString(UTF_8)).outerHtml();
    }
}
