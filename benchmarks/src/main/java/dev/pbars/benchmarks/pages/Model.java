package dev.pbars.benchmarks.pages;

import java.util.List;
import java.util.Map;

/** The data of one page. Each page has its own type, for the engines that compile against it. */
public sealed interface Model {
    String title();

    List<?> items();

    /** The same data for the engines that take named variables. */
    default Map<String, Object> variables() {
        return Map.of("title", title(), "items", items());
    }

    record Table(@Override String title, @Override List<Quote> items) implements Model {}

    record Escape(@Override String title, @Override List<Note> items) implements Model {}

    record Shop(@Override String title, @Override List<Product> items) implements Model {}

    record Report(@Override String title, @Override List<Entry> items) implements Model {}

    record ReportMaps(@Override String title, @Override List<Map<String, Object>> items) implements Model {}
}
