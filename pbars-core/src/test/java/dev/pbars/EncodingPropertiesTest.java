package dev.pbars;

import static dev.pbars.Encoded.map;
import static dev.pbars.Encoded.model;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import java.io.StringReader;
import java.net.URLDecoder;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** Awkward strings go into every position, and real parsers read the result. */
class EncodingPropertiesTest {
    private static final Gson STRICT =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();
    private static final Pattern SCHEME = Pattern.compile("^([a-z][a-z0-9+.-]*):", Pattern.CASE_INSENSITIVE);

    private interface Property {
        void holdsFor(String a, String b) throws Exception;
    }

    private static void forAll(Property property) throws Exception {
        List<String> first = AwkwardStrings.of(1, 120);
        List<String> second = AwkwardStrings.of(2, 120);
        Random random = new Random(3);
        for (String a : first) {
            property.holdsFor(a, second.get(random.nextInt(second.size())));
            property.holdsFor(a, "");
            property.holdsFor("", a);
        }
    }

    @Test
    void noValueRunsInARandomPageThatCompiles() {
        Random random = new Random(5);
        for (int i = 0; i < 3000; i++) {
            byte[] input = new byte[2 + random.nextInt(8)];
            random.nextBytes(input);
            for (int at = 1; at < input.length; at++) {
                input[at] |= random.nextInt(4) == 0 ? 0 : (byte) 0x80;
            }
            assertThatNoException().isThrownBy(() -> FuzzTargets.Markup.fuzzerTestOneInput(input));
        }
    }

    private static List<String> shape(String html) {
        return Jsoup.parse(html).getAllElements().stream()
                .map(element -> element.parents().size()
                        + element.tagName()
                        + element.attributes().asList().stream()
                                .map(Attribute::getKey)
                                .toList()
                        + element.childNodes().stream()
                                .filter(node -> node.nodeName().equals("#comment"))
                                .count())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>{{a}}{{b}}</p>",
                "<title>{{a}}{{b}}</title>",
                "<textarea>{{a}}{{b}}</textarea>",
                "<!--{{a}}{{b}}-->",
                "<xmp>{{a}}{{b}}</xmp>",
                "<noscript><p id='{{a}}'>{{b}}</p></noscript>",
                "<p title=\"{{a}}\" id='{{b}}'>",
                "<a href=\"{{a}}{{b}}\">",
                "<a href='/{{a}}?{{b}}'>",
                "<a href='https://{{a}}{{b}}'>",
                "<script src='{{a}}'></script>",
                "<img srcset='{{a}} 1x, {{b}} {{a}}'>",
                "<img srcset='{{a}}'>",
                "<a ping='{{a}}'>",
                "<meta http-equiv=refresh content='{{a}};url={{b}}'><meta http-equiv=refresh content='{{a}}'>",
                "<script>f({{a}}, '{{a}}{{b}}', `${{a}}{{b}}`, a <{{b}}) /* {{a}} */ // {{b}}</script>",
                "<script><!--\nf('{{a}}{{b}}')\n//--></script>",
                "<script type=text/template><a href='{{a}}'>{{b}}</a></script>",
                "<script type=text/plain>{{a}}{{b}}</script>",
                "<p onclick='f({{a}}, \"{{b}}\")' x-data=\"{{a | Json}}\">",
                "<p hx-trigger='{{a}}' hx-vals='{\"a\": {{b}} }'>",
                "<p style='a: {{a}}; b: \"{{b}}\"; c: url({{a}})'>",
                "<style>a { b: {{a}}; c: '{{a}}{{b}}'; d: url('{{b}}') } /* {{a}} */</style>",
                "<svg><title>{{a}}</title><style>a { b: '{{b}}' }</style><script>f({{a}})</script><![CDATA[{{a}}{{b}}]]></svg>",
                "<svg><a><animate values='{{a}}' to='{{b}}'/></a></svg><math><mtext>{{a}}</mtext></math>",
                "<a {{c | Attributes}}>"
            })
    void noValueChangesThePagesElementsOrAttributes(String template) throws Exception {
        Renderer page = Encoded.compile("a.html", template + "<hr id=end>");
        List<String> harmless = shape(page.render(model("a", "b", map("id", "a", "href", "b", "style", "a"))));

        forAll((a, b) -> {
            String html = page.render(model(a, b, map("id", a, "href", b, "style", a)));
            assertThat(shape(html)).as(html).isEqualTo(harmless);
        });
    }

    @Test
    void textAttributesQueriesAndJsonReadBackUnchanged() throws Exception {
        Renderer page = Encoded.compile("a.html", """
                <a title="{{a}}{{b}}" id='{{a}}' href="?q={{a}}" onclick="[{{a}}, &quot;{{b}}&quot;]">{{a}}{{b}}</a>
                <textarea>.{{a}}</textarea><script type="application/json">[{{a | Json}}, "{{b}}"]</script>""");

        forAll((a, b) -> {
            Document document = Jsoup.parse(page.render(model(a, b)));
            Element link = document.selectFirst("a");
            assertThat(URLDecoder.decode(link.attr("href"), UTF_8)).isEqualTo("?q=" + a);
            assertThat(STRICT.fromJson(link.attr("onclick"), String[].class)).containsExactly(a, b);
            assertThat(STRICT.fromJson(document.selectFirst("script").data(), String[].class))
                    .containsExactly(a, b);
            // HTML cannot carry a NUL.
            if (!(a + b).contains("\0")) {
                assertThat(link.wholeText()).isEqualTo(a + b);
                assertThat(link.attr("title")).isEqualTo(a + b);
                assertThat(link.id()).isEqualTo(a);
                assertThat(document.selectFirst("textarea").wholeText()).isEqualTo("." + a);
            }
        });
    }

    /** The attribute as a browser's URL parser first sees it. */
    private static String url(Renderer page, String attribute, String a, String b) {
        String url = Jsoup.parse(page.render(model(a, b)))
                .selectFirst("[" + attribute + "]")
                .attr(attribute);
        return url.trim().replaceAll("[\t\n\r]", "").replace('\\', '/');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{{a}}", "{{a}}{{b}}", "{{a}}{{b}}{{a}}", "java{{a}}{{b}}", "{{a}}script{{b}}", " {{a}}\n{{b}}"})
    void aLinkNeverGetsASchemeThatRuns(String href) throws Exception {
        Renderer page = Encoded.compile("a.html", "<a href=\"" + href + "\">");

        forAll((a, b) -> {
            Matcher scheme = SCHEME.matcher(url(page, "href", a, b));
            assertThat(scheme.find() ? scheme.group(1) : "relative").isIn("relative", "https", "about");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{a}}",
                "{{a}}{{b}}",
                "{{a}}/{{b}}",
                "{{a}}{{a}}{{b}}",
                "/{{a}}{{b}}",
                "/{{a}}/{{b}}",
                "/{{a}}\n/x",
                "{{a}}&#47;x"
            })
    void codeNeverComesFromAnotherOrigin(String src) throws Exception {
        Renderer page = Encoded.compile("a.html", "<script src=\"" + src + "\"></script>");

        forAll((a, b) -> assertThat(url(page, "src", a, b))
                .doesNotStartWith("//")
                .satisfiesAnyOf(
                        url -> assertThat(url).doesNotContainPattern(SCHEME),
                        url -> assertThat(url).contains("about:invalid#pbars")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xml", "a.svg", "a.xhtml"})
    void xmlReadsBack(String name) throws Exception {
        Renderer page = Encoded.compile(name, """
                <r id="{{a}}{{b}}" style="a: '{{a}}'; b: {{b}}" href="{{a}}" onload="f({{a}})"><!--{{a}}{{b}}-->\
                <t>{{a}}{{b}}</t><t><![CDATA[{{a}}{{b}}]]></t><t><![CDATA[]]{{a}}.{{b}}]>]]></t>\
                <script>f({{a}}, '{{b}}')</script><style>a { b: url({{a}}) '{{b}}' }</style></r>""");
        DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();

        forAll((a, b) -> {
            var root = parser.parse(new InputSource(new StringReader(page.render(model(a, b)))))
                    .getDocumentElement();
            var texts = root.getElementsByTagName("t");
            assertThat(root.getChildNodes().getLength()).isEqualTo(6);
            assertThat(root.getAttribute("id")).isEqualTo(legalXml(a + b).replaceAll("[\\t\\n]", " "));
            assertThat(texts.item(0).getTextContent()).isEqualTo(legalXml(a + b));
            assertThat(texts.item(1).getTextContent()).isEqualTo(legalXml(a + b));
            assertThat(texts.item(2).getTextContent()).isEqualTo(legalXml("]]" + a + "." + b + "]>"));
        });
    }

    /** As a parser reads it, which makes each line break an LF. */
    private static String legalXml(String text) {
        return text.replaceAll("\\r\\n?", "\n").replaceAll("[\\x00\\x01\\f\\uFFFE]", "\uFFFD");
    }

    @Test
    void jsonReadsBack() throws Exception {
        Renderer page = Encoded.compile("a.json", "[{{a}}, \"{{a}}{{b}}\", {{b | Json}}]");

        forAll((a, b) -> assertThat(STRICT.fromJson(page.render(model(a, b)), String[].class))
                .containsExactly(a, a + b, b));
    }

    @Test
    void csvReadsBackWithNoFormula() throws Exception {
        Renderer page = Encoded.compile("a.csv", "{{a}},{{a}}{{b}},x{{a}} {{b}}y,\"{{a}}\",\"x{{b}}\"\r\n");

        forAll((a, b) -> {
            List<CSVRecord> rows =
                    CSVParser.parse(page.render(model(a, b)), CSVFormat.RFC4180).getRecords();
            assertThat(rows).hasSize(1);
            assertThat(rows.get(0).toList())
                    .containsExactly(guarded(a), guarded(a + b), "x" + a + " " + b + "y", guarded(a), "x" + b);
        });
    }

    private static String guarded(String field) {
        return field.matches("(?s)[=+@\t\r-].*") ? "'" + field : field;
    }
}
