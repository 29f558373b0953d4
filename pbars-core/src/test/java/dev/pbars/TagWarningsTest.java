package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a check says of switches, Mustache's tags and other engines' leftovers. */
class TagWarningsTest {
    enum Size {
        SMALL,
        LARGE
    }

    record Line(String item, boolean sent) {}

    record Order(Size size, List<Line> lines) {}

    interface Mustache {
        interface Lambda {}
    }

    static class Upper implements Mustache.Lambda {}

    private static final String ORDER = "{{#model dev.pbars.TagWarningsTest.Order}}";

    private static List<Diagnostic> diagnose(String name, String source, String... others) {
        List<String> files = new ArrayList<>(List.of(name, source));
        files.addAll(List.of(others));
        return Compilers.of(Compilers.site(files.toArray(String[]::new))).diagnose(name);
    }

    @Test
    void aMisspeltConstantIsOneWarningWhoseReplacementMendsIt() {
        String page = ORDER + "{{#switch size}}{{#case 'SMALL', null}}s{{#case %s}}l{{/switch}}";
        List<Diagnostic> found = diagnose("a.html", page.formatted("'LARG'"));
        assertThat(found).map(Diagnostic::code).containsExactly("unknown-constant");
        assertThat(found.get(0).severity()).isEqualTo(Diagnostic.Severity.WARNING);
        assertThat(diagnose("a.html", page.formatted(found.get(0).replacement().orElseThrow())))
                .isEmpty();
    }

    @Test
    void aConstantIsLeftOutOnlyIfNothingElseCouldTakeIt() {
        String start = ORDER + "{{#switch size}}{{#case 'SMALL'}}s";
        assertThat(diagnose("a.html", start + "{{/switch}}"))
                .singleElement()
                .asString()
                .contains("leaves out LARGE");
        assertThat(diagnose("a.html", start + "{{else}}{{/switch}}")).isEmpty();
        assertThat(diagnose("a.html", start + "{{#case size}}{{/switch}}")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{#switch size}}{{#case 'SMALL'}}{{%s}}{{else}}{{/switch}}",
                "{{#capture c}}{{%s}}{{/capture}}{{c}}",
                "{{#lines}}{{#sent}}{{-index}}{{this.item}}{{^-last}}{{/-last}}{{/sent}}{{/lines}}{{%s}}",
                "{{<base}}{{$row}}{{item}}{{%s}}{{/row}}{{/base}}"
            })
    void typesAreFollowedInto(String page) {
        String[] base = {"base.html", "{{#lines}}{{$row}}{{replaced}}{{/row}}{{/lines}}"};
        assertThat(diagnose("a.html", ORDER + page.formatted("size"), base)).isEmpty();
        assertThat(diagnose("a.html", ORDER + page.formatted("sise"), base))
                .map(Diagnostic::code)
                .containsExactly("unknown-name");
    }

    @Test
    void anOverrideIsCheckedAtItsBlockBeforeAnyRender() {
        assertThat(diagnose(
                        "a.html",
                        "{{<base}}{{$a}}{{> nope}}{{/a}}{{/base}}",
                        "base.html",
                        "{{> head}}",
                        "head.html",
                        "{{$a}}{{/a}}"))
                .map(Diagnostic::code)
                .containsExactly("unknown-template");
    }

    @Test
    void aTagThatAParentIgnoresIsAWarning() {
        assertThat(diagnose("a.html", "{{<base}} note {{#if a}}{{$a}}{{/a}}{{/if}}{{/base}}", "base.html", ""))
                .singleElement()
                .asString()
                .contains("only blocks count inside {{<base}}");
    }

    @Test
    void aPageMayCallAParentVeryOften() {
        var options = Compilers.site("card.html", "{{$a}}{{/a}}");
        assertThat(Compilers.render(options, "{{<card}}{{$a}}x{{/a}}{{/card}}".repeat(600), null))
                .isEqualTo("x".repeat(600));
    }

    @Test
    void aMustacheCommentThatRunsIntoAnotherIsAWarning() {
        assertThat(diagnose("a.mustache", "{{!-- a }}lost{{!-- b --}}"))
                .singleElement()
                .asString()
                .contains("runs on");
        assertThat(diagnose("a.mustache", "{{!-- {{a}} --}}")).isEmpty();
    }

    @Test
    void aLambdaOfJMustacheIsRefused() {
        assertThat(Compilers.failure("{{#upper}}a{{/upper}}", Map.of("upper", new Upper())))
                .hasMessageContaining("lambda");
    }

    @Test
    void aMethodOfTextInAMustacheFileIsAWarningWhoseReplacementWorks() {
        String replacement =
                diagnose("a.mustache", "{{a.toUpperCase}}").get(0).replacement().orElseThrow();
        assertThat(Compilers.render("{{a" + replacement + "}}", Map.of("a", "x")))
                .isEqualTo("X");
        assertThat(diagnose("a.mustache", "{{a[\"toUpperCase\"]}} {{a}}.toUpperCase()"))
                .isEmpty();
    }

    @Test
    void aPartialOnTheFirstLineThatRunsIntoTheSecondIsAWarning() {
        assertThat(diagnose("a.mustache", "{{>top}}\nb", "top.mustache", "a"))
                .singleElement()
                .asString()
                .contains("joined");
        assertThat(diagnose("a.mustache", "{{>top}}\nb", "top.mustache", "a\n")).isEmpty();
        assertThat(diagnose("a.mustache", "{{>top ~}}\nb", "top.mustache", "a")).isEmpty();
        assertThat(diagnose("a.mustache", "{{>top}}\n\nb", "top.mustache", "a")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <b class="a>{{b}}" th:text="${a}"></b> => 'th:text' belongs to Thymeleaf
            <li data-th-each="a : ${b}"> => {{#each items as item}}
            <div sec:authorize="hasRole('A')"> => {{#if condition}}
            <script th:src="@{/a.js}"></script> => src="{{value}}"
            <a href="@{/rooms/{id}(id=${room.id})}"></a> => | Url id=[room.id]
            <th:block></th:block> => belongs to Thymeleaf
            <pre>a</PRE>{%- if a %}x{% endif %} => {{#if condition}}
            <a class="{% for a in b %}"> => belongs to Jinja
            <!-- a --><#if a>x</#if> => belongs to FreeMarker
            <c:forEach items="${a}"></c:forEach> => {{#each items as item}}
            <p><%= a %> => belongs to JSP
            {{#verbatim}}{% if %}{{/verbatim}}<%@ page %> => belongs to JSP
            """)
    void aLeftoverIsOneWarning(String page, String words) {
        assertThat(diagnose("a.html", page)).singleElement().satisfies(found -> {
            assertThat(found.code()).isEqualTo("leftover-syntax");
            assertThat(found.description()).contains(words, "#verbatim");
        });
        assertThat(diagnose("a.html", "{{! pbars-ignore leftover-syntax }}" + page.replaceAll("\\{\\{.*}}", "")))
                .isEmpty();
        for (String name : List.of("Page.java", "page.txt", "page.mustache", "page.md", "page.jsp")) {
            assertThat(diagnose(name, page)).as(name).map(Diagnostic::code).doesNotContain("leftover-syntax");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<b {{#verbatim}}th:text=\"${a}\"{{/verbatim}}></b>",
                "<p title=\"Write th:text='a'\">Write th:text=\"a\" in May, on the 4 th:e=1</p>",
                "<p style=\"width:{{w}}%\">{% off} 5 <% <#channel></p>",
                "<!-- <c:if> {% if a %} -->",
                "<script type=\"text/template\"><%= a %>{% if (a) { %}</script>",
                "<pre><code>{% if a %}</code> <#if a></pre>",
                "{{#markdown}}`{% if a %}`{{/markdown}}",
                "<v:rect o:x=\"1\"></v:rect><svg xlink:href=\"#a\"></svg>"
            })
    void aRightPageIsQuiet(String page) {
        assertThat(diagnose("a.html", page)).isEmpty();
    }
}
