package dev.pbars;

import static dev.pbars.Encoded.map;
import static dev.pbars.Encoded.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingOfElementsTest {
    private static DynamicTest html(String template, String output, Object... values) {
        return Encoded.prints("a.html", template, output, values);
    }

    private static DynamicTest outlook(String markup, String output, Object... values) {
        return html("<!--[if mso]>" + markup + "<![endif]-->", "<!--[if mso]>" + output + "<![endif]-->", values);
    }

    private static List<String> warnings(String template, String... frontEnds) {
        return new PBarsCompiler(Encoded.options()
                        .frontEnds(frontEnds)
                        .templateRegistry(TemplateRegistry.of(Map.of("a.html", template)))
                        .build())
                .diagnose("a.html").stream()
                        .map(found -> found.severity() + " " + found.code())
                        .toList();
    }

    @TestFactory
    Stream<DynamicTest> headingsCustomElementsAndScript() {
        return Stream.of(
                html("<h{{a}} id=\"{{a}}\">x</h{{a}}>", "<h2 id=\"2\">x</h2>", 2),
                html(
                        "<svg><h{{a}}><title><a href=\"{{b}}\"></title>",
                        "<svg><h6><title><a href=\"a:b\"></title>",
                        "6",
                        "a:b"),
                html(
                        "<my-chart data=\"{{a | Json}}\" selected='{{b}}'>",
                        "<my-chart data=\"{&quot;a&quot;:1}\" selected='a&#39;b'>",
                        Map.of("a", 1),
                        "a'b"),
                html(
                        "<my-tab selected=\"{{a}}\" open=\"{{b}}\" checked=\"{{c}}\" loop=\"{{d}}\">",
                        "<my-tab selected=\"0\" open>",
                        0,
                        true,
                        null,
                        ""),
                html(
                        "<my-tab hidden=\"{{a}}\" disabled=\"{{a}}\" href=\"{{b}}\">",
                        "<my-tab href=\"about:invalid#pbars\">",
                        0,
                        "javascript:a"),
                html(
                        "<my-tab {{a | Attributes}}>",
                        "<my-tab selected=\"a b\" data=\"a b\">",
                        map("selected", "a b", "open", false, "data", "a b")),
                html(
                        "<i x-ref=\"row{{a}}\" x-mask=\"{{a}}\" x-transition:enter=\"{{a}}\" x-teleport=\"{{a}}\">",
                        "<i x-ref=\"row9/9\" x-mask=\"9/9\" x-transition:enter=\"9/9\" x-teleport=\"9/9\">",
                        "9/9"),
                html(
                        "<i x-mask:dynamic=\"{{a}}\" x-mask.a:dynamic=\"{{a}}\">",
                        "<i x-mask:dynamic=\"&quot;a&quot;\" x-mask.a:dynamic=\"&quot;a&quot;\">",
                        "a"),
                Encoded.prints(
                        "a.js",
                        "f({{a}}.toFixed(), {{b}}.toFixed(), {{c}}.toFixed(), {{a}}.{{a}}, {{a}}.5)",
                        "f(5 .toFixed(), (-5).toFixed(), 1.5.toFixed(), 5.5, 5.5)",
                        5,
                        -5,
                        1.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "7", "12", "tml", "1 onclick=a"})
    void aHeadingsLevelIsOneToSix(String level) {
        Renderer page = Encoded.compile("a.html", "<h{{a}}>");

        assertThatThrownBy(() -> page.render(model(level))).hasMessageContainingAll("1:3", "1 to 6");
    }

    @TestFactory
    Stream<DynamicTest> aSectionAndItsInverseChooseATag() {
        String tag = "{{#a}}<a href=\"{{.}}\"{{/a}}{{^a}}<button{{/a}} class=\"{{b}}\">";
        return Stream.of(
                html(tag, "<a href=\"/x\" class=\"k\">", "/x", "k"),
                html(tag, "<button class=\"k\">", List.of(), "k"),
                html("{{^a}}<i{{/a}} {{#a}}<b{{/a}} id=\"{{b}}\">", " <b id=\"k\">", true, "k"),
                html("{{^a}}<i{{/a}} {{#a}}<b{{/a}} id=\"{{b}}\">", "<i  id=\"k\">", false, "k"),
                html(
                        "<{{#a}}ol{{/a}}{{^a}}ul{{/a}} id=\"{{b}}\"></{{#a}}ol{{/a}}{{^a}}ul{{/a}}>",
                        "<ul id=\"k\"></ul>",
                        false,
                        "k"),
                html("<p{{#a}} x{{/a}}{{^a}} y{{/a}}>", "<p x x>", List.of(1, 2)),
                Encoded.refuses("a.html", "{{#a}}<a{{/a}}{{^b}}<i{{/b}} href=\"{{a}}\">", "depending"),
                Encoded.refuses("a.html", "{{#a}}<a{{/a}}{{^a}}<script{{/a}}>{{a}}</script>", "depending"));
    }

    @TestFactory
    Stream<DynamicTest> outlooksCommentsHoldMarkupThatNoValueEnds() {
        return Stream.of(
                outlook("<a href=\"/r?t={{a}}&amp;u\">{{b}}</a>", "<a href=\"/r?t=a%2B-&amp;u\">1,5</a>", "a+-", 1.5),
                outlook(
                        "<v:rect style=\"width:{{a}}pt\" href=\"{{b}}\">",
                        "<v:rect style=\"width:12.5pt\" href=\"about:invalid#pbars\">",
                        12.5,
                        "javascript:a"),
                outlook(
                        "<input checked=\"{{a}}\" {{b | Attributes}}>",
                        "<input id=\"--&gt;\">",
                        false,
                        Map.of("id", "-->")),
                outlook("{{a}}", "<b>--&gt;--!&gt;</b>", Html.trusted("<b>--><!-- a -->--!></b>")),
                outlook("--{{a}}", "-- >", Html.trusted(">")),
                outlook("{{a}}>", "-- >", "--"),
                outlook("<td width={{a}} id=\"{{b}}\">", "<td width=1,5 id=\"1.5\">", 1.5, 1.5),
                outlook("<a href=\"{{a}}://b/{{a}}\">", "<a href=\"c://b/c\">", "c"),
                html(
                        "<!--[if !mso]><!-->{{a}}<!--<![endif]-->",
                        "<!--[if !mso]><!--><b><!--<![endif]-->",
                        Html.trusted("<b>")),
                html("<!--[a]>{{a}}-->", "<!--[a]>&lt;b&gt;-->", Html.trusted("<b>")));
    }

    @Test
    void aComponentInOutlooksCommentKeepsItsBody() {
        PBarsCompiler compiler = new PBarsCompiler(Encoded.options()
                .strict(true)
                .templateRegistry(TemplateRegistry.of(Map.of("cell.html", "<td>{{@body}}</td>")))
                .build());

        assertThat(compiler.compile("a.html", "<!--[if mso]>{{#component cell}}<b>{{a}}</b>{{/component}}<![endif]-->")
                        .render(model("-->")))
                .isEqualTo("<!--[if mso]><td><b>--&gt;</b></td><![endif]-->");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<td width={{a}}>",
                "<{{a}}>",
                "{{#each a}}<td {{this}}>{{/each}}",
                "<a href=\"/{{#if a}}?{{/if}}{{a}}\">"
            })
    void whatMarkupRefusesInOutlooksCommentIsOneWarning(String markup) {
        assertThat(warnings("<!--[if mso]>" + markup + "<![endif]-->")).containsExactly("WARNING conditional-comment");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script type=module src=\"https://cdn.example/gh/starfederation/datastar@v1.0.0-RC.5/bundles/datastar.js\"></script>",
                "<script src='/webjars/knockout/3.5.1/knockout-3.5.1.min.js'></script>",
                "<script src=/js/knockout-latest.js></script>",
                "<script src=\"{{'/js/datastar.js' | Trim}}\"></script>",
                "<script type=module>import {a} from './datastar.js'</script>"
            })
    void aLibraryThatIsLoadedMustBeNamed(String page) {
        assertThat(warnings(page, "htmx")).containsExactly("WARNING unnamed-front-end");
        assertThat(warnings(page, "datastar", "knockout")).isEmpty();
        assertThat(warnings("{{! pbars-ignore unnamed-front-end }}" + page)).isEmpty();
    }

    @Test
    void aMentionOfALibraryIsQuiet() {
        assertThat(warnings("""
                Get <a href="/knockout.js">knockout.js</a> <!-- <script src="datastar.js"></script> -->
                <script src="/knockout-stage.js"></script><script src="/knockout/app.js"></script>
                <script>round = 'knockout' // knockout.js
                </script>""")).isEmpty();
    }
}
