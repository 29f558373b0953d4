module com.example.report {
    requires transitive dev.pbars;

    exports com.example.report;

    opens com.example.report.templates to
            dev.pbars;
    opens com.example.report.opened to
            dev.pbars;
}
