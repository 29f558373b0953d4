package dev.pbars.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Note;
import dev.pbars.benchmarks.pages.Page;
import java.io.IOException;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.annotations.Param;

class SamePageTest {
    static Stream<Arguments> enginesAndPages() throws NoSuchFieldException {
        String[] engines = RenderBenchmark.class
                .getField("engine")
                .getAnnotation(Param.class)
                .value();
        return Stream.of(engines)
                .filter(engine -> !engine.equals("pbars"))
                .flatMap(engine -> Stream.of(Page.values()).map(page -> Arguments.of(engine, page)));
    }

    @ParameterizedTest
    @MethodSource("enginesAndPages")
    void everyEngineGivesThePageThatPBarsGives(String engine, Page page) throws IOException {
        assertThat(Markup.normalized(Markup.render(engine, page, 1)))
                .isEqualTo(Markup.normalized(Markup.render("pbars", page, 1)));
    }

    @ParameterizedTest
    @CsvSource({
        "table, tr:has(td), 20",
        "escape, tr:has(td), 13",
        "shop, main > article, 100",
        "report, tr:has(td), 1000",
        "reportMaps, tr:has(td), 1000"
    })
    void aScaleOfTenGivesTenTimesTheRows(String page, String row, int rows) throws IOException {
        assertThat(Jsoup.parse(Markup.render("pbars", Page.named(page), 1)).select(row))
                .hasSize(rows);
        assertThat(Jsoup.parse(Markup.render("pbars", Page.named(page), 10)).select(row))
                .hasSize(10 * rows);
    }

    @Test
    void markupInTheDataStaysText() throws IOException {
        var page = Jsoup.parse(Markup.render("pbars", Page.ESCAPE, 1));
        var notes = ((Model.Escape) Page.ESCAPE.model(1))
                .items().stream().map(Note::text).toList();
        assertThat(page.select("td + td").eachText()).isEqualTo(notes);
    }
}
