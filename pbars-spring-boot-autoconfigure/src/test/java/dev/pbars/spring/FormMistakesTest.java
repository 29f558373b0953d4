package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.Diagnostic;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a newcomer first tries with the form components either works or says what to write. */
class FormMistakesTest extends OnTheSite {
    private static List<String> selected(String page) {
        return Jsoup.parse(page).select("option[selected]").eachText();
    }

    private String rejected(String source, String field, String value) {
        return browser.submit("/owner" + showing(source), "name", "", "age", "1", "_active", "on", field, value)
                .body();
    }

    @ParameterizedTest
    @CsvSource({"active, checkbox, checkbox", "size, RADIO, radios", "size, select, select", "name, textarea, textarea"
    })
    void anInputOfAnotherControlsTypeNamesItsComponent(String field, String type, String component) {
        String call = "\n{{#component pbars/input for='owner." + field + "' type=%s /}}";
        String name = template(".html", call.formatted("'" + type + "'"));
        assertThat(compiler.diagnose(name)).singleElement().satisfies(found -> {
            assertThat(found.severity()).isEqualTo(Diagnostic.Severity.WARNING);
            assertThat(found.message()).startsWith(name + ":2:1").contains("Call pbars/" + component, "form-control");
        });
        assertThat(logOf(() -> show(call.formatted("['" + type + "' | Trim]"))))
                .contains(".html:2:1", "Call pbars/" + component);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            pets[1].id => {{#each pets}}<option value="{{id}}">{{name}}</option>{{/each}} => Tom
            name => <optgroup label="é"><option>Bo<option> Ada </optgroup> => Ada
            age => <option value="" selected>Choose<option value="36">Old => Old
            age => <option value="1">Young<option value="2" selected>Default => Default
            size => <option value="LARGE">Mine</option> => Mine
            sizes => <option value="LARGE" selected>L<option value="SMALL">S => S
            """)
    void theOptionsInASelectsBodyAreSelected(String field, String body, String expected) {
        assertThat(selected(show("{{#component pbars/select for='owner." + field + "'}}" + body + "{{/component}}")))
                .containsExactly(expected);
    }

    @Test
    void aRejectedFormKeepsTheChoiceAmongWrittenAndGivenOptions() {
        String select = """
                {{#component pbars/select for='owner.address.floor' options=[8 | To 9]}}
                <option value="1" selected>First<option value="2">{{'<Second>'}}<option value="">None
                {{/component}}""";
        assertThat(selected(rejected(select, "address.floor", "2"))).containsExactly("<Second>");
        assertThat(selected(rejected(select, "address.floor", "9"))).containsExactly("9");
        assertThat(selected(rejected(select, "address.floor", ""))).containsExactly("None");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            select for='owner.pets[5].id' options=pets => optionValue="id" optionLabel="name"
            select for='owner.age' options=pets optionLabel='name' => optionValue="id" optionLabel="name"
            radios for='owner.name' options=pets => optionValue="id" optionLabel="name"
            select for='owner.pets[0].id' options=pets optionValue='id' => as in optionLabel="name"
            checkbox for='owner.age' value=[pets | First] => value=item.id
            """)
    void wholeObjectsAsOptionsAreAWarningThatNamesTheFix(String call, String advice) {
        assertThat(logOf(() -> show("\n{{#component pbars/" + call + " /}}")))
                .contains(".html:2:1", "form-control", "whole Pet", advice)
                .doesNotContain("form-round-trip", "Rex");
    }

    @Test
    void soundControlsAreNoWarning() {
        String source = """
                {{#component pbars/select for='owner.pets[0].id' options=pets optionValue='id' optionLabel='name' form='a' /}}
                {{#component pbars/radios for='owner.size' /}}
                {{#component pbars/textarea for='owner.name' /}}
                {{#component pbars/checkbox for='owner.active' /}}
                {{('owner.active' | Field type='checkbox' anyType=true).name}}
                {{! pbars-ignore form-control }}{{#component pbars/input for='owner.name' type='radio' /}}""";
        assertThat(logOf(() -> show(source))).doesNotContain("a warning");
        assertThat(compiler.diagnose(template(".html", source))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '`', textBlock = """
            input for='owner.nmae', Did you mean 'name'?
            errors for='ownr.name', Did you mean 'owner'?
            input for='owner.name' onclick='go()', onclick
            """)
    void aFaultInABuiltInComponentIsItsCalls(String call, String words) {
        String name = template(".html", "\n{{#component pbars/" + call + " /}}");
        assertThat(failureOfView(name))
                .contains("TemplateException: " + name + ":2:1: ")
                .contains(words, call)
                .doesNotContain("pbars/input.html", "pbars/errors.html");
    }

    @Test
    void aFaultInABodyOrInTheApplicationsOwnComponentKeepsItsPlace() {
        assertThat(failure("{{#component pbars/select for='owner.age'}}\n{{ownr}}{{/component}}"))
                .containsPattern("TemplateException: _\\d+\\.html:2:3: ");
        sources.byName().put("pbars/own.html", "{{lable}}");
        assertThat(failure("{{#component pbars/own /}}")).contains("TemplateException: pbars/own.html:1:3: ");
    }
}
