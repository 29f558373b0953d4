package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentArgumentsTest {
    private static final String PARAMETERS = "{{#param a}}{{#param b = 'B'}}{{#param c = null}}";
    private static final String PRINTS = "{{a}},{{b}},{{c}}";
    private static final String REST = "{{#each rest}},{{@key}}={{this}}{{/each}}";

    private static String render(String page) {
        var templates = TemplateRegistry.of(Map.of(
                "page.txt", page,
                "closed.txt", PARAMETERS + PRINTS,
                "open.txt", PARAMETERS + "{{#param ...rest}}" + PRINTS + REST,
                "derived.txt", PARAMETERS + "{{#param d = a + b}}{{#param ...rest}}{{d}}" + REST,
                "twins.txt", "{{#param a = 1}}{{#param A = 2}}{{a}}{{A}}",
                "headed.html", "<!--\nb: H\n-->\n" + PARAMETERS + PRINTS));
        return new PBarsCompiler(
                        CompilerOptions.builder().templateRegistry(templates).build())
                .load("page.txt")
                .render(Map.of("b", "model"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            {{#component closed a=1 /}}                                | 1,B,
            {{#component closed c=3 b=null a=1 /}}                     | 1,,3
            {{#component closed a=null /}}                             | ,B,
            {{#component closed A=1 B=2 /}}                            | 1,2,
            {{#component closed a=1 b=2 /}}{{#component closed a=3 /}} | 1,2,3,B,
            {{#component open z=9 a=1 y=8 /}}                          | 1,B,,z=9,y=8
            {{#component open A=1 z=9 /}}                              | 1,B,,z=9
            {{#component derived a='x' /}}                             | xB
            {{#component derived a='x' d=4 z=9 /}}                     | 4,z=9
            {{#component twins a=3 /}}                                 | 33
            {{#component headed.html a=1 /}}                           | 1,H,
            {{#template closed a=1}}                                   | 1,model,
            """)
    void eachParameterHasItsArgumentOrItsDefault(String page, String output) {
        assertThat(render(page)).isEqualTo(output);
    }

    @Test
    void aRequiredOneHasNoDefault() {
        assertThatThrownBy(() -> render("{{#let name = 'closed'}}{{#component [name] b=2 /}}"))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining("'a'");
    }
}
