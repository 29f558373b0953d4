package dev.pbars.benchmarks.engines;

import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Page;

/** The limit rather than a peer: Java written for each page, into one reused array. */
final class HandwrittenEngine implements Engine {
    @Override
    public View view(Page page) {
        var html = new HtmlBytes();
        return (model, out) -> {
            switch (page) {
                case TABLE -> HandwrittenTable.write((Model.Table) model, html);
                case ESCAPE -> HandwrittenEscape.write((Model.Escape) model, html);
                case SHOP -> HandwrittenShop.write((Model.Shop) model, html);
                case REPORT -> HandwrittenReport.write((Model.Report) model, html);
                case REPORT_MAPS -> HandwrittenReport.write((Model.ReportMaps) model, html);
            }
            html.drainTo(out);
        };
    }
}
