package dev.pbars;

import static dev.pbars.Encoded.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingOfNestedTemplatesTest {
    private static String render(String page, String nested) {
        TemplateRegistry registry = TemplateRegistry.of(Map.of("n.txt", nested));
        return new PBarsCompiler(Encoded.options().templateRegistry(registry).build())
                .compile("a.html", page)
                .render(model("x:<"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {{> n.txt}}                          | {{a}}              | x:&lt;
            <script>f({{> n.txt}}, {{a}})</script> | [{{a}}]          | <script>f(["x:\\u003C"], "x:\\u003C")</script>
            <a href="{{> n.txt}}">               | {{a}}              | <a href="about:invalid#pbars">
            <a href="{{> n.txt}}&r={{a}}">       | /s?q={{a}}         | <a href="/s?q=x%3A%3C&r=x%3A%3C">
            <a href="{{> n.txt}}{{a}}">          | java               | <a href="javax%3A%3C">
            <a {{> n.txt}} id="{{a}}">           | title="{{a}}" open | <a title="x:&lt;" open id="x:&lt;">
            <p style="{{> n.txt}}">              | color: {{a}}       | <p style="color: pbars-invalid">
            {{#component n.txt}}<i>{{a}}</i>{{/component}} | <p title="{{@body}}"> | <p title="&lt;i&gt;x:&lt;&lt;/i&gt;">
            """)
    void aNestedTemplateIsEncodedForThePositionOfTheCall(String page, String nested, String output) {
        assertThat(render(page, nested)).isEqualTo(output);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {{> n.txt}}                          | <a href="
            <p id="{{> n.txt}}">                 | " onclick="
            <p {{> n.txt}}>                      | ><script
            <script>{{> n.txt}}</script>         | '
            <script>{{> n.txt}}</script>         | // a
            <script>'{{> n.txt}}'</script>       | </scr
            <a href="{{> n.txt}}{{a}}">          | javascript:
            <a href="{{> n.txt}}:{{a}}">         | javascript
            <embed src="{{> n.txt}}/{{a}}">      | /
            <a href="/s{{> n.txt}}{{a}}">        | ?q=
            <p {{> n.txt}}="{{a}}">              | onclick
            <meta {{> n.txt}} http-equiv=refresh> | content="{{a}}"
            """)
    void aNestedTemplateCannotMoveTheCallerToAnotherPosition(String page, String nested) {
        assertThatThrownBy(() -> render(page, nested))
                .isInstanceOf(TemplateException.class)
                .hasMessageFindingMatch("ends? |cannot|stands|refresh");
    }
}
