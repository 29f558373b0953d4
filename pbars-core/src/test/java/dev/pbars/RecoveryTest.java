package dev.pbars;

import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One mistake gives one diagnostic, and hides no other. */
class RecoveryTest {
    record Pet(String name, List<String> tags) {}

    record Shop(String title, boolean open, List<Pet> pets) {}

    private static final String MODEL = "{{#model dev.pbars.RecoveryTest.Shop}}";

    private static List<Diagnostic> diagnose(String name, String page) {
        return Compilers.of(site(name, page, "card.html", "{{#param label}}<b>{{label}}{{@body}}</b>"))
                .diagnose(name);
    }

    private static List<Diagnostic> diagnose(String page) {
        return diagnose("page.html", page);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p>{{title.</p> => unclosed-tag
            <a title="{{title." href="{{title}}">x</a> => unclosed-tag
            <a title="{{title | Default "x"" href="{{title}}">x</a> => invalid-syntax
            <p>{{title}</p> => unclosed-tag
            <p id={{1 +}}></p> => invalid-syntax
            {{{title}} => unclosed-tag
            {{> card label="x" <p></p> => invalid-syntax
            {{!-- {{title}} => unclosed-tag
            {{#let n = }}{{n.x}} => invalid-syntax
            {{#set n = 1}}{{n}} => foreign-syntax
            {{#param n: List<}}{{n}} => invalid-syntax
            {{#if open ==}}a{{else}}b{{/if}} => invalid-syntax
            {{#if open ==}}a => invalid-syntax
            {{#iff open}}a{{else}}b{{/if}} => invalid-syntax
            {{#iff open}}a{{/iff}} => invalid-syntax
            {{if open}}a{{/if}} => foreign-syntax
            {{#if open}}{{if open}}a{{/if}} => foreign-syntax
            {{#for p in pets}}{{p.name}}{{p | IsFirst}}{{/for}} => foreign-syntax
            {{#if open}}a{{elif title}}b{{else}}c{{/if}} => foreign-syntax
            {{#if open}}a{{else title}}b{{else}}c{{/if}} => invalid-syntax
            {{#if open}}a{{endif}} => foreign-syntax
            {{#if open}}a{{#endif}} => foreign-syntax
            {{#if open}}a{{/fi}} => stray-tag
            {{#if open}}a{{/each}}b{{/if}} => stray-tag
            {{#if open}}{{#each pets}}a{{/if}}{{/if}} => unclosed-block
            {{#if open}}{{#each pets}}a{{/if}}{{/each}} => unclosed-block
            a{{else}}b{{/if}} => stray-tag
            a{{else if open}}b{{else}}c{{/if}} => stray-tag
            {{#each pets}}a{{else}}{{name}}{{/if}}{{else}}b{{/each}} => stray-tag
            {{#if open}}{{#if title}}a{{else}}b{{else}}c{{/if}} => stray-tag
            {{#if open}}a{{#section s}}b{{/section}} => misplaced-tag
            {{#section s}}a{{#section t}}b{{/section}} => misplaced-tag
            {{#if open}}{{#section s}}b{{/section}}{{/if}} => misplaced-tag
            {{#fragment f}}{{/fragment}}{{#fragment f}}{{/fragment}} => duplicate-name
            {{#component card label=}}{{#section s}}b{{/section}}{{/component}} => invalid-syntax
            {{#verbatim x}}{{ ) }}{{/verbatim}} => invalid-syntax
            {{#let n = 1}}{{/let}} => stray-tag
            """)
    void laterMistakesOfEveryKindAreStillFound(String broken, String code) {
        String page = MODEL + broken + "\n{{title | Nope}}\n{{titel}}\n<p id={{title}}></p>\n{{1 +}}";

        assertThat(diagnose(page))
                .extracting(found -> found.line() + " " + found.code())
                .containsExactly(
                        "1 " + code, "2 unknown-pipe", "3 unknown-name", "4 unsafe-position", "5 invalid-syntax");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{#if a}}x{{endif}} => {{/if}}
            {{#each a}}x{{~/if}} => {{~/each}}
            {{a ?? “x"}} => "x"
            {{a ?? „it’s“}} => "it’s"
            {{a | Default ‘it’s’}} => 'it’s'
            """)
    void aCertainMendComesAsAReplacement(String page, String replacement) {
        assertThat(diagnose(page))
                .singleElement()
                .satisfies(found -> assertThat(found.replacement()).contains(replacement));
    }

    @Test
    void aStrayClosingTagHasNoReplacement() {
        assertThat(diagnose("{{#if a}}{{/each}}{{/if}}"))
                .singleElement()
                .satisfies(found -> assertThat(found.replacement()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"{{#param b = }}{{#param c = }}", "{{#param b, c}}", "{{#parm b}}", "{{#verbatim}}{{#param b}}"})
    void aBrokenComponentGivesItsCallerNoErrors(String declarations) {
        var options = site("page.html", "{{#component c a=1 b=2 /}}", "c.html", "{{#param a}}" + declarations);

        assertThat(Compilers.of(options).diagnose("page.html"))
                .extracting(Diagnostic::templateName)
                .containsOnly("c.html");
    }

    @Test
    void theParserStopsAfterAHundredMistakesAndAtTheNestingLimit() {
        assertThat(diagnose("{{1 +}}\n".repeat(5000))).hasSize(100);
        assertThat(diagnose("{{/if}}\n".repeat(5000))).hasSize(100);
        assertThat(diagnose("{{#if a}}\n".repeat(5000)))
                .extracting(Diagnostic::code)
                .containsExactly("limit");
    }

    @Test
    void anyTextGivesDiagnosticsInsideTheSource() {
        String[] pieces =
                ("{{;{{;{{#;{{/;}};}};}};{{{;}}};~;!;--;^;>;&;=;|;.;(;);[;];\";';“;\\; ; ;\n;\r\n;😀;a;1;@;,;if ;if"
                                + ";each ; as ;else;else if ;let ;param ;model ;section ;fragment ;component ;template ;try;for "
                                + ";markdown;verbatim;endif;{{#if a}};{{/if}};{{else}};{{#each a}};{{/each}};{{#section s}}"
                                + ";{{/section}};{{#try}};{{/try}};{{#markdown}};{{/markdown}};{{#endif}};{{else each a}};{{a}}"
                                + ";{{=< >=}};<;<p ;<a href=\";<script>;<!--; pbars-ignore x")
                        .split(";");
        List<String> names = List.of("page.html", "page.html", "page.md", "page.csv", "page.txt", "page.json");
        Random random = new Random(15);
        int found = 0;
        for (int round = 0; round < 4000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(20), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            String[] lines = text.toString().split("\r\n|\n", -1);
            for (Diagnostic one : diagnose(names.get(round % names.size()), text.toString())) {
                found++;
                String what = text + "\n" + one;
                assertThat(one.line()).as(what).isBetween(1, one.endLine());
                assertThat(one.endLine()).as(what).isLessThanOrEqualTo(lines.length);
                assertThat(one.column()).as(what).isBetween(1, width(lines[one.line() - 1]) + 1);
                assertThat(one.endColumn())
                        .as(what)
                        .isBetween(one.line() == one.endLine() ? one.column() : 1, width(lines[one.endLine() - 1]) + 1);
            }
        }
        assertThat(found).isGreaterThan(3000);
    }

    private static int width(String line) {
        return line.codePointCount(0, line.length());
    }

    private record Damage(String pattern, String replacement) {}

    private static final List<Damage> DAMAGES = List.of(
            new Damage("}}", ""),
            new Damage("\\{\\{/\\w+}}", ""),
            new Damage("(?<=== |\\| |label=|let n = )\\w+(?=}})", ""),
            new Damage("(?<=\\{\\{#)(?=if|unless|each|with|let|component|template|section)", "x"),
            new Damage("(?<=\\{\\{)#(?=if|unless|each|with|let|component|section)", ""),
            new Damage("(?<=\\{\\{/)", "x"));

    @Test
    void oneDamageAndOneLaterMistakeGiveTwoDiagnostics() {
        Random random = new Random(15);
        for (int round = 0; round < 1500; round++) {
            String valid = body(random, 3) + "{{#section s}}" + body(random, 1) + "{{/section}}";
            if (round % 10 == 0) {
                assertThat(diagnose(MODEL + valid)).as(valid).isEmpty();
            }
            Damage damage = DAMAGES.get(round % DAMAGES.size());
            List<MatchResult> places =
                    Pattern.compile(damage.pattern()).matcher(valid).results().toList();
            if (places.isEmpty()) {
                continue;
            }
            MatchResult place = places.get(random.nextInt(places.size()));
            String page = MODEL + valid.substring(0, place.start()) + damage.replacement()
                    + valid.substring(place.end()) + "\n{{title | Nope}}";

            List<Diagnostic> found = diagnose(page);

            assertThat(found).as(page).hasSize(2);
            assertThat(found.get(1).code()).as(page).isEqualTo("unknown-pipe");
            assertThat(found.get(1).line()).as(page).isEqualTo(page.lines().count());
        }
    }

    /** Valid text, in which each {@code %} of a form became another body. */
    private static String body(Random random, int depth) {
        List<String> forms = new ArrayList<>(List.of(
                "<p>{{title}}</p>\n",
                "<a href=\"/shop/{{title}}\" title='{{title | ToUpper}}'>x</a>",
                "<p class=\"{{#if open}}on{{else}}off{{/if}}\">{{title}}</p>\n",
                "{{#let n = title}}\n<i>{{n}}</i>",
                "{{#template card label=title}}\n"));
        if (depth > 0) {
            forms.addAll(List.of(
                    "{{#if title == title}}%{{/if}}",
                    "{{#if open}}\n%{{else if title}}%{{else}}%{{/if}}\n",
                    "{{#unless open}}%{{else}}%{{/unless}}",
                    "<ul>{{#each pets as p}}<li>{{p.name}}{{name}}%</li>{{else}}%{{/each}}</ul>",
                    "{{#with pets | First}}{{name}}%{{/with}}",
                    "{{#try}}\n%{{else}}%{{/try}}",
                    "{{#component card label=title}}\n%{{/component}}\n"));
        }
        StringBuilder text = new StringBuilder();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            for (char c : forms.get(random.nextInt(forms.size())).toCharArray()) {
                text.append(c == '%' ? body(random, depth - 1) : String.valueOf(c));
            }
        }
        return text.toString();
    }
}
