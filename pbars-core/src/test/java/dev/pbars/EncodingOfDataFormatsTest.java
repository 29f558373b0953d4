package dev.pbars;

import static dev.pbars.Encoded.map;
import static dev.pbars.Encoded.model;
import static dev.pbars.Encoded.prints;
import static dev.pbars.Encoded.refuses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class EncodingOfDataFormatsTest {
    @TestFactory
    Stream<DynamicTest> theExtensionDecidesInAnyCase() {
        return Stream.of(
                prints("a.TXT", "<{{a}}>", "<<>", "<"),
                prints("A.java", "{{a}}", "1,5", 1.5),
                prints("a.txt", "<a {{a | Attributes}}>", "<a id=\"&lt;\">", map("id", "<")),
                prints("a.Atom", "{{a}}", "1.5", 1.5),
                prints("a.php", "{{a}}", "&lt;", "<"),
                prints("a.txt/b", "{{a}}", "&lt;", "<"));
    }

    @TestFactory
    Stream<DynamicTest> xmlStaysWellFormed() {
        return Stream.of(
                prints("a.xml", "<a b=\"{{a}}\">{{a}}</a>", "<a b=\"\n\uFFFD\">\n\uFFFD</a>", "\n\uFFFF"),
                prints(
                        "a.xml",
                        "<a href=\"{{a}}\" checked=\"{{b}}\"/>",
                        "<a href=\"urn:x\" checked=\"false\"/>",
                        "urn:x",
                        false),
                prints("a.rss", "<a>{{a}}</a>", "<a>&lt;br&gt;</a>", Html.trusted("<br>")),
                prints("a.xml", "<![CDATA[{{a}}]]>", "<![CDATA[<&]]]]><![CDATA[>]]>", "<&]]>"),
                prints("a.xml", "<!--{{a}}-->", "<!--a- - - -->", "a---"),
                prints("a.xml", "<{{a}}/><n{{b}}/>", "<größe/><n1/>", "größe", 1),
                prints("a.xhtml", "<input checked=\"{{a}}\"/>", "<input checked=\"checked\"/>", true),
                prints(
                        "a.svg",
                        "<a href=\"{{a}}\">{{a}}</a>",
                        "<a href=\"about:invalid#pbars\">x:\uFFFD</a>",
                        "x:\u0001"),
                prints(
                        "a.svg",
                        "<s:script><![CDATA[a<{{a}}]]></s:script>",
                        "<s:script><![CDATA[a<\"x\"]]></s:script>",
                        "x"),
                prints("a.svg", "<style>a{b:url({{a}})}</style>", "<style>a{b:url(?a&amp;b)}</style>", "?a&b"),
                refuses("a.xml", "<a b={{a}}/>", "quotes"),
                refuses("a.svg", "<{{a}}/>", "tag name"));
    }

    @Test
    void anXmlElementsNameMustBeOne() {
        assertThatThrownBy(() -> Encoded.compile("a.xml", "<{{a}}/>").render(model("a b")))
                .hasMessageContaining("not a name");
    }

    @TestFactory
    Stream<DynamicTest> jsonGetsAValueOrAStringsContent() {
        return Stream.of(
                prints(
                        "a.json",
                        "[{{a}}, {{a | Json}}, \"{{a | Json}}\"]",
                        "[[\"<\"], [\"<\"], \"[\\\"<\\\"]\"]",
                        List.of("<")),
                prints("a.json", "[\"\\\"{{a}}\", {{a}}]", "[\"\\\"1.5\", 1.5]", 1.5),
                prints("a.json", "[\"{{a}}\", {{a}}]", "[\"\", null]", (Object) null),
                refuses("a.json", "[\"a]", "1:2", "JSON string"));
    }

    @TestFactory
    Stream<DynamicTest> csvQuotesAWholeFieldWhenItNeedsIt() {
        return Stream.of(
                prints("a.csv", "{{a}},{{b}},{{c}}", "\"'=a,b\",-1.5,\"a;b\"", "=a,b", -1.5, "a;b"),
                prints("a.csv", "\"{{a}} {{a}}\",{{b}}", "\"'=\"\" =\"\"\",", "=\"", null),
                prints("a.csv", "{{a}} {{b}},#{{c}}!\n", "Ada Byron,#1!\n", "Ada", "Byron", 1),
                prints("a.csv", "x,{{a}} {{b}},<{{b}}>\n", "x,\"Ada a,b\",\"<a,b>\"\n", "Ada", "a,b"),
                prints("a.csv", "{{a}}{{b}},{{b}}{{b}}", "'=1,'=1=1", "", "=1"),
                prints("a.csv", "{{a}};{{b}}", "\"a;b\";\"a,b\"", "a;b", "a,b"),
                prints(
                        "a.csv",
                        "{{#each a}}{{this}}{{#unless @last}},{{/unless}}{{/each}}",
                        "\"a,b\",'@c",
                        List.of("a,b", "@c")),
                refuses("a.csv", "a,\"b", "1:3", "CSV field"));
    }

    @TestFactory
    Stream<DynamicTest> csvTakesItsDelimiterFromBesideTheTags() {
        return Stream.of(
                prints(
                        "a.csv",
                        "Item;Price (net, EUR)\n{{a}};{{b}}\n",
                        "Item;Price (net, EUR)\n\"Tea;=1+1\";2\n",
                        "Tea;=1+1",
                        2),
                prints("a.csv", "a,b,c\n{{a}}\t{{b}}", "a,b,c\n\"a\tb\"\t'=1", "a\tb", "=1"),
                prints("a.csv", "{{a}}, {{b}};{{a}}", "\"x, y\";x", "x", "y"),
                prints("a.csv", "a,b\n\"{{a}}\";x {{b}}", "a,b\n\"x\";\"x ,\"", "x", ","),
                prints("a.csv", "{{a}},{{a}},x;{{b}}", "1,1,\"x;'=1\"", 1, "=1"),
                prints("a.csv", "{{a}}\n{{b}}", "\"a;b\"\n\"a\tb\"", "a;b", "a\tb"));
    }

    @Test
    void aNestedRowChoosesTheDelimiterUnlessItsCallerHas() {
        PBarsCompiler compiler = new PBarsCompiler(Encoded.options()
                .templateRegistry(TemplateRegistry.of(Map.of("row.csv", "{{a}};{{b}}")))
                .build());

        assertThat(compiler.compile("a.csv", "x,y\n{{> row.csv}}").render(model("a,", "b")))
                .isEqualTo("x,y\n\"a,\";b");
        assertThat(compiler.compile("b.csv", "{{b}},{{> row.csv}}").render(model("a", "b")))
                .isEqualTo("b,\"a;b\"");
    }

    @TestFactory
    Stream<DynamicTest> noTextFollowsAClosingQuoteInCsv() {
        String away = "{{a}}{{#if b}} ({{b}}){{/if}},z\n";
        return Stream.of(
                prints("a.csv", away, "\"King, Ada (x)\",z\n", "King, Ada", "x"),
                prints("a.csv", away, "\"King, Ada\",z\n", "King, Ada", ""),
                prints("a.csv", away, "Ada (x),z\n", "Ada", "x"),
                prints("a.csv", "{{a}}{{#if b}}!{{/if}}?,z", "\"a,b!?\",z", "a,b", true),
                prints("a.csv", "{{a}}{{#if b}}{{b}}{{/if}},z", "\"a,b7\",z", "a,b", 7),
                prints("a.csv", "{{a}}{{#if b}}{{b}}{{/if}},z", "\"a,b\"\",=1\",z", "a,b", "\",=1"),
                prints("a.csv", "{{#each a}}{{this}}{{/each}} kg,{{b}}", "\"a,bc kg\",1", List.of("a,b", "c"), 1));
    }

    @TestFactory
    Stream<DynamicTest> anAmountInCsvIsANumber() {
        return Stream.of(
                prints("a.csv", "{{a | Currency CHF}};x", "\"-3,00\u00a0CHF\";x", -3),
                prints("a.csv", "{{a}} {{b}},x", "-3 EUR,x", -3, "EUR"),
                prints("a.csv", "{{a}}{{b}},x", "'-3+SUM(A1),x", -3, "+SUM(A1)"),
                prints("a.csv", "{{a}},x", "'-CHF3.00,x", "-CHF3.00"));
    }

    @Test
    void aCsvFieldThatCannotBeQuotedAnyMoreFailsAndNeverSplits() {
        Renderer row = Encoded.compile("a.csv", "{{#each a}}{{this}} {{/each}},x");

        assertThat(row.render(model(List.of("a", "b")))).isEqualTo("a b ,x");
        assertThatThrownBy(() -> row.render(model(List.of("a", "b,c")))).hasMessageContaining("Put quotes around");
    }

    @Test
    void csvFieldsStayWholeWhileTheOutputStreams() {
        List<String> rows = Collections.nCopies(30_000, "a,b");
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        Encoded.compile("a.csv", "{{#each a}}{{this}},{{this}} {{this}}\n{{/each}}")
                .render(model(rows), out);

        assertThat(out.toString(UTF_8).lines()).hasSize(rows.size()).containsOnly("\"a,b\",\"a,b a,b\"");
    }
}
