package dev.pbars.benchmarks.pages;

import java.util.Arrays;

/** What is rendered. */
public enum Page {
    TABLE("table", "table"),
    ESCAPE("escape", "escape"),
    SHOP("shop", "shop"),
    REPORT("report", "report"),
    REPORT_MAPS("reportMaps", "report");

    private final String label;
    private final String template;

    Page(String label, String template) {
        this.label = label;
        this.template = template;
    }

    /** The page that a command line names. */
    public static Page named(String label) {
        for (Page page : values()) {
            if (page.label.equals(label)) {
                return page;
            }
        }
        throw new IllegalArgumentException("Unknown page '" + label + "'. Use one of " + Arrays.toString(values()));
    }

    /** The name of the template, without an extension. */
    public String template() {
        return template;
    }

    /** The page's data, the same on every call, with {@code scale} times the usual rows. */
    public Model model(int scale) {
        return switch (this) {
            case TABLE -> new Model.Table("Closing prices", Rows.quotes(20 * scale));
            case ESCAPE -> new Model.Escape("Notes", Rows.notes(13 * scale));
            case SHOP -> new Model.Shop("Home & garden", Rows.products(100 * scale));
            case REPORT -> new Model.Report("Ledger", Rows.entries(1000 * scale));
            case REPORT_MAPS -> new Model.ReportMaps("Ledger", Rows.entryMaps(1000 * scale));
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
