package dev.pbars.benchmarks.engines;

import static dev.pbars.benchmarks.engines.HtmlBytes.utf8;

import dev.pbars.benchmarks.pages.Entry;
import dev.pbars.benchmarks.pages.Model;
import java.util.Map;

/** The {@code report} page in plain Java, with no formatter. */
final class HandwrittenReport {
    private static final byte[] START =
            utf8("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>");
    private static final byte[] HEADING = utf8("</title>\n</head>\n<body>\n<h1>");
    private static final byte[] ROWS = utf8("""
            </h1>
            <table>
            <tr><th>Account</th><th>Customer</th><th>Booked</th><th>Amount</th><th>Balance</th></tr>
            """);
    private static final byte[] ROW = utf8("<tr><td>");
    private static final byte[] CELL = utf8("</td><td>");
    private static final byte[] ROW_END = utf8("</td></tr>\n");
    private static final byte[] END = utf8("</table>\n</body>\n</html>\n");

    private HandwrittenReport() {}

    static void write(Model.Report report, HtmlBytes html) {
        start(report, html);
        for (Entry entry : report.items()) {
            row(entry, html);
        }
        html.raw(END);
    }

    static void write(Model.ReportMaps report, HtmlBytes html) {
        start(report, html);
        for (Map<String, Object> columns : report.items()) {
            row(Entry.of(columns), html);
        }
        html.raw(END);
    }

    private static void start(Model report, HtmlBytes html) {
        html.raw(START).text(report.title()).raw(HEADING).text(report.title()).raw(ROWS);
    }

    private static void row(Entry entry, HtmlBytes html) {
        html.raw(ROW).padded(entry.account(), Entry.ACCOUNT_WIDTH).raw(CELL).text(entry.customer());
        html.raw(CELL).date(entry.booked()).raw(CELL).money(entry.amount());
        html.raw(CELL).money(entry.balance()).raw(ROW_END);
    }
}
