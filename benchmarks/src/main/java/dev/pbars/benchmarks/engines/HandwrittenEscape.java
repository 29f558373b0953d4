package dev.pbars.benchmarks.engines;

import static dev.pbars.benchmarks.engines.HtmlBytes.utf8;

import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Note;

/** The {@code escape} page in plain Java. */
final class HandwrittenEscape {
    private static final byte[] START =
            utf8("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>");
    private static final byte[] ROWS = utf8("</title>\n</head>\n<body>\n<table>\n<tr><th>Id</th><th>Note</th></tr>\n");
    private static final byte[] ROW = utf8("<tr><td>");
    private static final byte[] CELL = utf8("</td><td>");
    private static final byte[] ROW_END = utf8("</td></tr>\n");
    private static final byte[] END = utf8("</table>\n</body>\n</html>\n");

    private HandwrittenEscape() {}

    static void write(Model.Escape escape, HtmlBytes html) {
        html.raw(START).text(escape.title()).raw(ROWS);
        for (Note note : escape.items()) {
            html.raw(ROW).whole(note.id()).raw(CELL).text(note.text()).raw(ROW_END);
        }
        html.raw(END);
    }
}
