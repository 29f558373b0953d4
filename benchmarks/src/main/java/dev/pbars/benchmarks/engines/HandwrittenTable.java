package dev.pbars.benchmarks.engines;

import static dev.pbars.benchmarks.engines.HtmlBytes.utf8;

import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Quote;

/** The {@code table} page in plain Java. */
final class HandwrittenTable {
    private static final byte[] START = utf8("""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="description" content="Closing prices of the most traded shares, with the change since the day before.">
            <title>""");
    private static final byte[] HEADING = utf8("""
            </title>
            <link rel="icon" href="/images/icon.svg" type="image/svg+xml">
            <link rel="stylesheet" href="/css/site.css">
            <script src="/js/sortable-table.js" defer></script>
            <style>
            body { margin: 0 auto; max-width: 60rem; font-family: system-ui, sans-serif; color: #1c2430; }
            h1 { margin: 2rem 0 1rem; font-size: 1.5rem; font-weight: 600; }
            table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.4rem 0.8rem; border-bottom: 1px solid #d8dee6; text-align: left; }
            th { position: sticky; top: 0; background: #ffffff; }
            a { color: #1a56b0; text-decoration: none; }
            a:hover { text-decoration: underline; }
            .odd { background: #f4f6f9; }
            .even { background: #ffffff; }
            .down { color: #b3261e; }
            </style>
            </head>
            <body>
            <h1>""");
    private static final byte[] ROWS = utf8("""
            </h1>
            <table>
            <thead>
            <tr><th>#</th><th>Symbol</th><th>Company</th><th>Price</th><th>Change</th><th>Percent</th></tr>
            </thead>
            <tbody>
            """);
    private static final byte[] ODD_ROW = utf8("<tr class=\"odd\">\n<td>");
    private static final byte[] EVEN_ROW = utf8("<tr class=\"even\">\n<td>");
    private static final byte[] SYMBOL_LINK = utf8("</td>\n<td><a href=\"/quotes/");
    private static final byte[] LINK_TEXT = utf8("\">");
    private static final byte[] COMPANY_LINK = utf8("</a></td>\n<td><a href=\"");
    private static final byte[] PRICE = utf8("</a></td>\n<td><strong>");
    private static final byte[] FALLING_CHANGE = utf8("</strong></td>\n<td class=\"down\">");
    private static final byte[] FALLING_PERCENT = utf8("</td>\n<td class=\"down\">");
    private static final byte[] CHANGE = utf8("</strong></td>\n<td>");
    private static final byte[] PERCENT = utf8("</td>\n<td>");
    private static final byte[] ROW_END = utf8("</td>\n</tr>\n");
    private static final byte[] END = utf8("</tbody>\n</table>\n</body>\n</html>\n");

    private HandwrittenTable() {}

    static void write(Model.Table table, HtmlBytes html) {
        html.raw(START).text(table.title()).raw(HEADING).text(table.title()).raw(ROWS);
        for (Quote quote : table.items()) {
            html.raw(quote.odd() ? ODD_ROW : EVEN_ROW).whole(quote.rank());
            html.raw(SYMBOL_LINK).text(quote.symbol()).raw(LINK_TEXT).text(quote.symbol());
            html.raw(COMPANY_LINK).text(quote.url()).raw(LINK_TEXT).text(quote.company());
            html.raw(PRICE).fraction(quote.price());
            html.raw(quote.falling() ? FALLING_CHANGE : CHANGE).fraction(quote.change());
            html.raw(quote.falling() ? FALLING_PERCENT : PERCENT).fraction(quote.percent());
            html.raw(ROW_END);
        }
        html.raw(END);
    }
}
