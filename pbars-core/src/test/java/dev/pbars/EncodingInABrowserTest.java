package dev.pbars;

import static dev.pbars.Encoded.map;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Headless Chromium loads pages with awkward strings in every position, from a server on the loopback address. */
class EncodingInABrowserTest {
    /** Each call of {@code got} must receive the item unchanged, and nothing may call {@code ran}. */
    private static final List<String> POSITIONS = List.of(
            "<p>{{this}}</p>",
            "<textarea>{{this}}</textarea><title>{{this}}</title><noscript>{{this}}</noscript>",
            "<!-- {{this}} --><!-- <{{this}}> <img src=x onerror=ran()> -->",
            "<p title=\"{{this}}\" id='{{this}}'></p>",
            "<a href=\"{{this}}\"></a>",
            "<a href=\"{{empty}}{{this}}\"></a><a href=\"java{{this}}\"></a><a href=\"/{{this}}?{{this}}\"></a>",
            "<script src=\"{{this}}\"></script>",
            "<img srcset=\"/{{this}} 1x\"><p style=\"color: {{this}}; content: '{{this}}'; top: url(/{{this}})\"></p>",
            "<style>a { color: {{this}}; content: \"{{this}}\" }</style>",
            "<script type=\"text/template\"><p title=\"{{this}}\">{{this}}</p></script>",
            "<!--[if mso]><a href=\"{{this}}\" id='{{this}}'>-{{this}} {{this}}>{{markup}}</a><img src=x onerror=ran()><![endif]-->",
            "<h{{level}} title=\"{{this}}\">{{this}}</h{{level}}><my-tab selected=\"{{this}}\" data='{{this}}'></my-tab>",
            "<a href=\"{{#this}}{{.}}{{/this}}\"></a><a href=\"http://{{host}}/{{this}}\"></a><img srcset=\"/a,{{this}} 1x\">",
            "{{#this}}<a href=\"{{.}}\"{{/this}}{{^this}}<i{{/this}} title=\"{{this}}\"></a></i>",
            "<p style='{{'color:' + this}}; font: {{fonts}} {{this}}'></p><style>a { {{'top:url(/' + this + ')'}}; font: {{fonts}} }</style>",
            "<script>got({{@index}}.valueOf(), {{this}})</script>",
            "<script>/* {{this}} */ // {{this}}\n</script>",
            "<script>got({{@index}}, {{this}})</script>",
            "<script>got({{@index}}, {{this | Json}})</script>",
            "<script>got({{@index}}, '{{this}}')</script>",
            "<script>if (1) /'/.test(1 / 2); got({{@index}}, \"{{this}}\")</script>",
            "<script>got({{@index}}, `${{this}}`.slice(1))</script>",
            "<script><!--\ngot({{@index}}, `${ {{this}} }`)\n//--></script>",
            "<script type=\"application/json\">{\"a\": {{this}} }</script>"
                    + "<script>got({{@index}}, JSON.parse(document.currentScript.previousSibling.text).a)</script>",
            "<p onclick=\"got({{@index}}, {{this}})\"></p>",
            "<p onclick=\"got({{@index}}, &quot;{{this}}&quot;)\"></p>",
            "<p onclick='got({{@index}}, &#39;{{this}}&#39;)'></p>",
            "<svg><title>{{this}}</title><script>got({{@index}}, &quot;{{this}}&quot;)</script></svg>",
            "<svg><script><![CDATA[got({{@index}}, {{this}})]]></script><a xlink:href=\"{{this}}\"></a></svg>");

    private static final String HEAD = """
            <!DOCTYPE html><body><script>
            const seen = { runs: 0, indexes: [], values: [] };
            function ran() { seen.runs++; }
            function got(index, value) { seen.indexes.push(index); seen.values.push(value); }
            addEventListener('error', () => seen.runs++);
            addEventListener('load', () => {
              // A link is judged by how the browser parsed it, and never followed.
              for (const a of document.querySelectorAll('a')) {
                if (/^(javascript|data):/.test(URL.parse(a.href.baseVal ?? a.href)?.protocol)) ran();
              }
              document.querySelectorAll('[onclick]').forEach(element => element.dispatchEvent(new Event('click')));
              document.documentElement.textContent = encodeURIComponent(JSON.stringify(seen));
            });
            </script>
            """;

    private static Chromium chromium;

    @TempDir
    Path folder;

    /** An uncaught error counts as a run: a value broke the script around it. */
    private record Seen(int runs, List<Integer> indexes, List<String> values) {}

    @BeforeAll
    static void findChromium() {
        chromium = Chromium.find();
    }

    @Test
    void noScriptRunsAndScriptValuesArriveUnchanged() throws Exception {
        List<String> strings = AwkwardStrings.of(4, 20);
        String body = String.join("\n", POSITIONS);

        Seen seen = load(body, strings);

        assertThat(seen.runs()).isZero();
        assertThat(seen.values())
                .hasSize(strings.size() * (body.split("got\\(").length - 1))
                .isEqualTo(seen.indexes().stream().map(strings::get).toList());
    }

    @Test
    void theSamePageNoticesEachScriptThatRawLetsThrough() throws Exception {
        Seen seen = load(
                "<p>{{this | Raw}}</p><a href=\"{{this | Raw}}\"></a>",
                List.of("<script>ran()</script>", "<img src=x onerror=ran()>", "javascript:ran()"));

        assertThat(seen.runs()).isEqualTo(3);
    }

    private Seen load(String body, List<String> strings) throws Exception {
        String page = Encoded.compile("a.html", HEAD + "{{#each strings}}" + body + "{{/each}}")
                .render(map(
                        "strings",
                        strings,
                        "empty",
                        "",
                        "level",
                        2,
                        "host",
                        "a.invalid:80",
                        "fonts",
                        "'A b', \"c\"",
                        "markup",
                        Html.trusted("--><b>--!></b>")));
        return chromium.load(page, Map.of(), folder, Seen.class);
    }
}
