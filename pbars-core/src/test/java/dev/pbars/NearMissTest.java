package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An argument that {@code ...rest} takes may have been meant for a parameter. */
class NearMissTest {
    private static final String FIELD = """
            {{#param for = null}}{{#param label = null}}{{#param options = null}}{{#param optionValue = null}}
            {{#param tile = null}}{{#param last = null}}{{#param dataKey = null}}{{#param ...rest}}
            <input {{rest | Attributes}}>""";

    private static List<Diagnostic> diagnose(String arguments) {
        return Compilers.of(Compilers.site("a.html", "{{#component field " + arguments + " /}}", "field.html", FIELD))
                .diagnose("a.html");
    }

    @ParameterizedTest
    @CsvSource({"lable, label", "items, options", "itemValue, optionValue", "optionVaule, optionValue"})
    void aSlipOrAGuessIsAWarningWithItsReplacement(String written, String meant) {
        assertThat(diagnose(written + "='x'")).singleElement().satisfies(found -> {
            assertThat(found.code()).isEqualTo("unknown-argument");
            assertThat(found.severity()).isEqualTo(Diagnostic.Severity.WARNING);
            assertThat(found.replacement()).contains("{{#component field " + meant + "='x' /}}");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "form='a' list='b' title='c'",
                "data-kez='a' hx-get='/b' aria-label='c'",
                "label='a' lable='b'",
                "unrelated='a'"
            })
    void anAttributeIsNone(String arguments) {
        assertThat(diagnose(arguments)).isEmpty();
    }
}
