package dev.pbars.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A named module on {@code pbars-core} alone, from its jar and from its folder of classes. */
@ParameterizedClass
@ValueSource(strings = {"report-1.jar", "classes"})
record ModulePathIT(String module) {
    private static final String TARGET = "module-path/target/";

    private static String output;

    @BeforeParameterizedClassInvocation
    static void run(String module) throws IOException {
        String modulePath = TARGET + module + File.pathSeparator + TARGET + "modules";
        output = JavaProcess.run(
                0, List.of("--module-path", modulePath, "--module", "com.example.report/com.example.report.Report"));
    }

    @Test
    void anExportedRecordIsReadByTemplatesInAndBelowAnOpenPackage() {
        assertThat(output).contains("exported.html gives <b>Ebb &amp; Flow</b> calls at Oslo, Leith\n");
    }

    @Test
    void anExportedMethodIsAPipe() {
        assertThat(output).contains("pipe.txt gives 'Ebb & Flow'\n");
    }

    @Test
    void aPrivateRecordIsReadWhenItsPackageIsOpen() {
        assertThat(output).contains("opened.txt gives 12 bottles\n");
    }

    @Test
    void aClosedRecordIsReadThroughAnExportedInterface() {
        assertThat(output).contains("interface.txt gives Anchor of 80 kg\n");
    }

    @Test
    void aClosedRecordOrTemplateNamesTheOpensToAdd() {
        assertThat(output)
                .containsPattern("(?m)^closed.txt fails: .*opens com.example.report.closed;")
                .containsPattern("unopened.txt fails: .*opens com.example.report.closed;");
    }

    @Test
    void markdownNamesTheLibrariesThatItNeeds() {
        assertThat(output).containsPattern("notes.md fails: .*commonmark-ext-gfm-tables");
    }
}
