package dev.pbars.benchmarks.engines;

import dev.pbars.benchmarks.pages.Entry;
import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Note;
import dev.pbars.benchmarks.pages.Page;
import dev.pbars.benchmarks.pages.Product;
import dev.pbars.benchmarks.pages.Quote;
import io.jstach.jstache.JStache;
import io.jstach.jstache.JStacheConfig;
import io.jstach.jstache.JStacheFormatterTypes;
import io.jstach.jstache.JStacheLambda;
import io.jstach.jstache.JStachePath;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** JStachio's generated renderers, called directly, which write pre-encoded text straight to the stream. */
@JStacheConfig(pathing = @JStachePath(prefix = "templates/jstachio/", suffix = ".mustache"))
@JStacheFormatterTypes(types = BigDecimal.class)
final class JStachioEngine implements Engine {
    @JStache(path = "table", name = "TableRenderer")
    record Table(String title, List<Quote> items) {}

    @JStache(path = "escape", name = "EscapeRenderer")
    record Escape(String title, List<Note> items) {}

    @JStache(path = "shop", name = "ShopRenderer")
    record Shop(String title, List<Product> items) {}

    interface Formats {
        @JStacheLambda
        default String pad(String account) {
            return JdkFormats.pad(account);
        }

        @JStacheLambda
        default String date(LocalDate date) {
            return JdkFormats.date(date);
        }

        @JStacheLambda
        default String money(BigDecimal amount) {
            return JdkFormats.money(amount);
        }
    }

    @JStache(path = "report", name = "ReportRenderer")
    record Report(String title, List<Entry> items) implements Formats {}

    @JStache(path = "reportMaps", name = "ReportMapsRenderer")
    record ReportMaps(String title, List<Map<String, Object>> items) implements Formats {
        /** A template cannot cast a map's values, so this gives them their types as each row is reached. */
        @JStacheLambda
        public Entry entry(Map<String, Object> columns) {
            return Entry.of(columns);
        }
    }

    @Override
    public View view(Page page) {
        return switch (page) {
            case TABLE ->
                (model, out) -> TableRenderer.of().write(new Table(model.title(), ((Model.Table) model).items()), out);
            case ESCAPE ->
                (model, out) ->
                        EscapeRenderer.of().write(new Escape(model.title(), ((Model.Escape) model).items()), out);
            case SHOP ->
                (model, out) -> ShopRenderer.of().write(new Shop(model.title(), ((Model.Shop) model).items()), out);
            case REPORT ->
                (model, out) ->
                        ReportRenderer.of().write(new Report(model.title(), ((Model.Report) model).items()), out);
            case REPORT_MAPS ->
                (model, out) -> ReportMapsRenderer.of()
                        .write(new ReportMaps(model.title(), ((Model.ReportMaps) model).items()), out);
        };
    }
}
