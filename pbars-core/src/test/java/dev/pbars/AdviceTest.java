package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what each error says, and holds the result to what the template's author meant. */
class AdviceTest {
    private static final Pattern ADVISED_TAG =
            Pattern.compile("Write (\\{\\{.*?}}+)(?:, and end it with (\\{\\{/\\w+}})|, .*|$)");
    private static final Pattern TAG = Pattern.compile("\\{\\{.*?}}+");

    public record Owner(String name, String url, Owner friend) {}

    private static Map<Object, Object> model() {
        Map<Object, Object> model = LanguageTablesTest.sharedModel();
        model.putAll(Compilers.map("m", Compilers.map("a", 1, "b", 0), "k", "a", "xs", List.of("x", "y"), "p", "part"));
        model.put("owner", new Owner("Ada", "/a", new Owner("Bo", "/b", null)));
        return model;
    }

    private static CompilerOptions.Builder options() {
        return Compilers.options()
                .strict(true)
                .templateRegistry(TemplateRegistry.of(Map.of("part", "<{{label ?? n}}{{@body}}>")))
                .customPipe("Shout", (input, context) -> input + "!");
    }

    private static Stream<DynamicTest> rows(String table, Consumer<String[]> test) {
        return table.lines().map(row -> DynamicTest.dynamicTest(row, () -> test.accept(row.split(" ⇒ "))));
    }

    private static final String WHOLE_TAGS = """
            {{#if (lookup m k)}}y{{else}}n{{/if}} ⇒ y
            {{#if(lookup m 'b')}}y{{else}}n{{/if}} ⇒ n
            {{lookup m k}} ⇒ 1
            {{~lookup (lookup owner 'friend') "name"~}} ⇒ Bo
            {{#with (lookup xs 1) as |x|}}{{x}}{{/with}} ⇒ y
            {{> (lookup . 'p')}} ⇒ <3>
            {{#component part label=(upper name) /}} ⇒ <OUTER>
            {{#if (eq owner.name "Ada King")}}y{{else}}n{{/if}} ⇒ n
            {{#if (and (gt n 1) (or none (ne k 'a b')) xs)}}y{{/if}} ⇒ y
            {{#if (not (eq n 3))}}y{{else}}n{{/if}} ⇒ n
            {{#if (gt (len xs) 1) and n}}y{{/if}} ⇒ y
            {{#if (includes xs 'y')}}y{{/if}} ⇒ y
            {{#eq n 3}}y{{/eq}} ⇒ y
            {{multiply (add n 1) 2}} ⇒ 8
            {{concat n n ' x'}} ⇒ 33 x
            {{if none 'a' 'b'}} ⇒ b
            {{upper (if n k name)}} ⇒ A
            {{#each (array 1 n)}}{{this}}{{/each}} ⇒ 13
            {{uppercase name}} ⇒ OUTER
            {{{json xs}}} ⇒ ["x","y"]
            {{truncate name n}} ⇒ ou…
            {{default none name}} ⇒ outer
            {{formatDate date "d MMM yyyy"}} ⇒ 7 Mar 2026
            {{round 2.345 2}} ⇒ 2.35
            {{pluralize n 'pet' 'pets'}} ⇒ pets
            {{shout name}} ⇒ outer!
            {{name | upper()}} ⇒ OUTER
            {{xs | join(', ') | ToUpper}} ⇒ X, Y
            {{name | replace('o', k)}} ⇒ auter
            {{name | replace: "ou", ") " | ToUpper}} ⇒ ) TER
            {{none | default: owner.name}} ⇒ Ada
            {{price | round(1)}} ⇒ 1234.5
            {{pets | map(attribute='name') | First}} ⇒ Rex
            {{(pets | sort(attribute='age', reverse=true) | Last).age}} ⇒ 2
            {{#each xs | batch(1)}}{{this.size}}{{/each}} ⇒ 11
            {{owner.getName()}} ⇒ Ada
            {{owner.getFriend().getName().toUpperCase()}} ⇒ BO
            {{getName()}} ⇒ outer
            {{name.length() + 1}} ⇒ 6
            {{m.size() * 2}} ⇒ 4
            {{name.substring(1, n)}} ⇒ ut
            {{name.charAt(0)}} ⇒ o
            {{name.replace("t", ", ")}} ⇒ ou, er
            {{#if name.startsWith(k)}}y{{else}}n{{/if}} ⇒ n
            {{#if !m.isEmpty()}}y{{/if}} ⇒ y
            {{#if k.equals("a") and n}}y{{/if}} ⇒ y
            {{k.equalsIgnoreCase('A')}} ⇒ true
            {{#if m.containsKey(k)}}y{{/if}} ⇒ y
            {{#if xs.contains('z')}}y{{else}}n{{/if}} ⇒ n
            {{maybe.isPresent()}} ⇒ true
            {{none.orElse('x')}} ⇒ x
            {{m.get(k)}} ⇒ 1
            {{m.getOrDefault('z', 7)}} ⇒ 7
            {{#each m.keySet() as key}}{{key}}{{/each}} ⇒ ab
            {{n.toString()}} ⇒ 3
            {{Math.max(n, 5) + 1}} ⇒ 6
            {{Math.ceil(n / 2)}} ⇒ 2
            {{len(xs) > 1}} ⇒ true
            {{#each range(1, n)}}{{this}}{{/each}} ⇒ 12
            {{#each 1..n}}{{this}}{{/each}} ⇒ 123
            {{#if n and xs contains 'x'}}y{{/if}} ⇒ y
            {{#if n is not none}}y{{/if}} ⇒ y
            {{#if absent is defined}}y{{else}}n{{/if}} ⇒ n
            {{n is not 3}} ⇒ false
            {{'a' if n > 5 else 'b'}} ⇒ b
            {{${owner.name}}} ⇒ Ada
            {{#if ${n > 1}}}y{{/if}} ⇒ y
            {{#each x in xs}}{{x}}{{/each}} ⇒ xy
            {{#each x of xs | Reverse}}{{x}}{{/each}} ⇒ yx
            {{#for x in xs}}{{x}}{{/for}} ⇒ xy
            {{for (String x : xs)}}{{x}}{{endfor}} ⇒ xy
            {{#for key, value in m}}{{key}}{{value}}{{/for}} ⇒ a1b0
            {{set x = n + 1}}{{x}} ⇒ 4
            {{include 'part'}} ⇒ <3>
            {{if n > 1}}y{{/if}} ⇒ y
            {{#match n}}{{#case 3}}y{{/match}} ⇒ y
            {{switch n}}{{#case 3}}y{{/switch}} ⇒ y
            """;

    /** The first tag is replaced by the one that the error gives, and the last by the closing tag, if it gives one. */
    @TestFactory
    Stream<DynamicTest> aWholeTagThatIsAdvisedMeansWhatWasMeant() {
        return rows(WHOLE_TAGS, row -> {
            String description = Compilers.failure(options(), row[0], model()).description();
            Matcher advice = ADVISED_TAG.matcher(description);
            assertThat(advice.find()).as(description).isTrue();
            String mended = TAG.matcher(row[0]).replaceFirst(Matcher.quoteReplacement(advice.group(1)));
            if (advice.group(2) != null) {
                mended = mended.substring(0, mended.lastIndexOf("{{")) + advice.group(2);
            }
            assertThat(Compilers.render(options(), mended, model())).as(mended).isEqualTo(row[1]);
        });
    }

    /** A row has the template, the wrong part of it, the error's own words for that part, and the output. */
    @TestFactory
    Stream<DynamicTest> aPieceThatIsAdvisedMeansWhatWasMeant() {
        return rows(
                """
                {{n = 3}} ⇒ = ⇒ == ⇒ true
                {{n=3}} ⇒ = ⇒ == ⇒ true
                {{n !== 3}} ⇒ !== ⇒ != ⇒ false
                {{n gte 3}} ⇒ gte ⇒ >= ⇒ true
                {{n mod 2}} ⇒ mod ⇒ % ⇒ 1
                {{n AND k}} ⇒ AND ⇒ and ⇒ true
                {{k ~ n}} ⇒ ~ ⇒ + ⇒ a3
                {{none ?: k}} ⇒ ?: ⇒ ?? ⇒ a
                {{n not 3}} ⇒ not ⇒ != ⇒ false
                {{#if none}}{{elif n}}y{{/if}} ⇒ {{elif n}} ⇒ {{else if n}} ⇒ y
                {{#if none}}{{else n > 1}}y{{/if}} ⇒ {{else n > 1}} ⇒ {{else if n > 1}} ⇒ y
                {{#switch n}}{{#case 1}}{{when 3}}y{{/switch}} ⇒ {{when 3}} ⇒ {{#case 3}} ⇒ y
                {{#if n}}y{{endif}} ⇒ {{endif}} ⇒ {{/if}} ⇒ y
                {{#if n}}y{{/fi}} ⇒ {{/fi}} ⇒ {{/if}} ⇒ y
                {{#try}}{{1 / 0}}{{#catch}}y{{/try}} ⇒ {{#catch}} ⇒ {{else}} ⇒ y
                {{#try n}}y{{/try}} ⇒ {{#try n}} ⇒ {{#try}} ⇒ y
                {{n}a ⇒ } ⇒ }} ⇒ 3a
                a{{}} ⇒ {{ ⇒ \\{{ ⇒ a{{}}
                {{{n}}:1} ⇒ {{{ ⇒ { {{~ ⇒ {3:1}
                {{name | upcase}} ⇒ upcase ⇒ ToUpper ⇒ OUTER
                {{1.2 | ceil}} ⇒ ceil ⇒ Ceiling ⇒ 2
                {{tag | slugify}} ⇒ slugify ⇒ Slug ⇒ a
                <{{absent}}> ⇒ absent ⇒ absent ?? "" ⇒ <>
                <{{absent.city[0]}}> ⇒ absent.city[0] ⇒ absent.city[0] ?? "" ⇒ <>
                {{n-1}} ⇒ n-1 ⇒ n - 1 ⇒ 2
                {{[n + 1] | Join}} ⇒ [n + 1] ⇒ [n + 1,] ⇒ 4
                {{owner.getUrl}} ⇒ getUrl ⇒ url ⇒ /a
                {{n | Even}} ⇒ n | Even ⇒ n % 2 == 0 ⇒ false
                {{none | Default owner.name}} ⇒ owner.name ⇒ [owner.name] ⇒ Ada
                {{date | Until later days}} ⇒ later ⇒ [later] ⇒ 300
                {{date | Format YYYY}} ⇒ YYYY ⇒ yyyy ⇒ 2026
                {{date | Format DD}} ⇒ DD ⇒ dd ⇒ 07
                {{took | Format HH}} ⇒ HH ⇒ hh ⇒ 02
                {{price | Format D}} ⇒ D ⇒ F0 ⇒ 1235
                {{#component part label="In {{owner.name}}" /}} ⇒ "In {{owner.name}}" ⇒ ["In " + owner.name] ⇒ <In Ada>
                {{#template part label='{{n}}{{n + 1}}.'}} ⇒ '{{n}}{{n + 1}}.' ⇒ [n + '' + (n + 1) + '.'] ⇒ <34.>
                {{none | Default "{{ k | ToUpper }}"}} ⇒ "{{ k | ToUpper }}" ⇒ [(k | ToUpper)] ⇒ A
                {{k | Replace a "{{n}}"}} ⇒ "{{n}}" ⇒ [n] ⇒ 3
                """,
                row -> {
                    assertThat(Compilers.failure(options(), row[0], model()).description())
                            .contains(row[2]);
                    String mended = row[0].replace(row[1], row[2]);
                    assertThat(Compilers.render(options(), mended, model()))
                            .as(mended)
                            .isEqualTo(row[3]);
                });
    }

    /** Advice in words, or by an example, which a row follows with its own names. */
    @TestFactory
    Stream<DynamicTest> adviceInWordsLeadsToWhatWasMeant() {
        return rows("""
                {{owner?.name}} ⇒ a dot alone ⇒ {{owner.name}} ⇒ Ada
                {{#(xs) | Take 1}}{{this}}{{/(xs) | Take 1}} ⇒ {{#each (xs) | Take 1}} … {{/each}} ⇒ {{#each (xs) | Take 1}}{{this}}{{/each}} ⇒ x
                {{name | Truncate n}} ⇒ [n] ⇒ {{name | Truncate [n]}} ⇒ ou…
                {{xs | Count > 1}} ⇒ (x | Count) > b ⇒ {{(xs | Count) > 1}} ⇒ true
                {{none | Trim || k}} ⇒ (a | Pipe) or b ⇒ {{(none | Trim) or k}} ⇒ true
                {{xs | Take (n - 2) | Join}} ⇒ [a + b] ⇒ {{xs | Take [n - 2] | Join}} ⇒ x
                {{xs | Select {a: 1} | Json}} ⇒ [{a: 1}] ⇒ {{xs | Select [{a: 1}] | Json}} ⇒ [{"a":1},{"a":1}]
                {{ {a: k | ToUpper}.a }} ⇒ needs parentheses ⇒ {{ {a: (k | ToUpper)}.a }} ⇒ A
                {{n ? k}} ⇒ condition ? a : b ⇒ {{n ? k : name}} ⇒ a
                {{none + 1}} ⇒ (n ?? 0) ⇒ {{(none ?? 0) + 1}} ⇒ 1
                {{n / m.b}} ⇒ n == 0 ? 0 : total / n ⇒ {{m.b == 0 ? 0 : n / m.b}} ⇒ 0
                {{pets | Sum}} ⇒ Sum price ⇒ {{pets | Sum age}} ⇒ 16
                {{name | length}} ⇒ Count ⇒ {{xs | Count}} ⇒ 2
                {{name | Count}} ⇒ .length ⇒ {{name.length}} ⇒ 5
                {{#template part label = k}} ⇒ no space around the = ⇒ {{#template part label=k}} ⇒ <a>
                {{#> part}}b{{/part}} ⇒ {{#component name}} … {{/component}} ⇒ {{#component part label=k}}b{{/component}} ⇒ <ab>
                {{{{raw}}}}{{x}}{{{{/raw}}}} ⇒ {{#verbatim}} … {{/verbatim}} ⇒ {{#verbatim}}{{x}}{{/verbatim}} ⇒ {{x}}
                {{none | Default '{{n}}'}} ⇒ put the quoted text in square brackets ⇒ {{none | Default ['{{n}}']}} ⇒ {{n}}
                """, row -> {
            assertThat(Compilers.failure(options(), row[0], model()).description())
                    .contains(row[1]);
            assertThat(Compilers.render(options(), row[2], model())).isEqualTo(row[3]);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{(k + k) | ToUpper | Raw}}", "{{{(k + k) | ToUpper}}}"})
    void theSandboxsAdviceKeepsTheOtherPipes(String template) {
        String description =
                Compilers.failure(Compilers.site().sandbox(), template, model()).description();

        assertThat(description).endsWith("Write {{(k + k) | ToUpper}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{name | Replace '{{x}}' y}}",
                "{{'{{x}}'}}",
                "{{none | Default '{{ }}'}}",
                "{{=<% %>=}}<% none | Default '{{x}}' %>"
            })
    void bracesThatAreMeantGetNoWarning(String template) {
        assertThat(Compilers.render(options(), template, model())).isNotEmpty();
    }
}
