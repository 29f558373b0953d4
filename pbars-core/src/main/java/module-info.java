/** The PBars template engine. */
module dev.pbars {
    requires static transitive org.jspecify;
    requires static com.ibm.icu;
    requires static org.commonmark;
    requires static org.commonmark.ext.gfm.tables;
    requires static org.yaml.snakeyaml;

    exports dev.pbars;
    exports dev.pbars.internal.access to
            dev.pbars.spring;
    exports dev.pbars.internal.encoding to
            dev.pbars.spring;
    exports dev.pbars.internal.encoding.url to
            dev.pbars.spring;
    exports dev.pbars.internal.format to
            dev.pbars.spring;
    exports dev.pbars.internal.inferred to
            dev.pbars.spring;
    exports dev.pbars.internal.load to
            dev.pbars.spring;
    exports dev.pbars.internal.output to
            dev.pbars.spring;
    exports dev.pbars.internal.pipes to
            dev.pbars.spring;
    exports dev.pbars.internal.pipes.builtin to
            dev.pbars.spring;
    exports dev.pbars.internal.source to
            dev.pbars.spring;
    exports dev.pbars.internal.values to
            dev.pbars.spring;
    exports dev.pbars.internal.spi to
            dev.pbars.spring;
}
