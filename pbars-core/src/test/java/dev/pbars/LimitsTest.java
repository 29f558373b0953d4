package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.options;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static void assertEdge(Limits limits, String within, String past, String setting) {
        var options = site("one.html", "x", "two.html", "{{> one}}").limits(limits);
        assertThat(render(options, within, null)).isNotEmpty();
        assertThat(failure(options, past, null)).hasMessageContaining("Limits." + setting);
    }

    @Test
    void eachLimitAllowsJustItsValue() {
        Limits limits = Limits.defaults();
        assertEdge(limits.withSourceSize(4), "éé", "ééa", "sourceSize");
        assertEdge(limits.withNesting(2), "{{((1))}}", "{{(((1)))}}", "nesting");
        assertEdge(
                limits.withNesting(1), "{{#if 0}}{{else if 1}}x{{/if}}", "{{#if 1}}{{#if 1}}{{/if}}{{/if}}", "nesting");
        assertEdge(limits.withCallDepth(1), "{{> one}}{{> one}}", "{{> two}}", "callDepth");
        assertEdge(limits.withValueSize(3), "{{'a' + 'bc'}}", "{{'ab' + 'cd'}}", "valueSize");
        assertEdge(
                limits.withValueSize(3),
                "{{1 | To 3 | Reverse | First}}",
                "{{1 | To 4 | Reverse | First}}",
                "valueSize");
        assertEdge(limits.withOutputSize(3), "abc", "abcd", "outputSize");
        assertEdge(
                limits.withSteps(3),
                "{{#each 1 | To 3}}{{this + 1 | Format D2}}{{/each}}",
                "{{#each 1 | To 4}}x{{/each}}",
                "steps");
    }

    @Test
    void sourceAndNestingHaveDefaultsThatTheSandboxLowers() {
        assertThat(failure(" ".repeat(16 * 1024 * 1024 + 1), null)).hasMessageContaining("16777216 bytes");
        assertThat(failure(options().sandbox(), " ".repeat(256 * 1024 + 1), null))
                .hasMessageContaining("262144 bytes");
        assertThat(failure("{{#if 1}}".repeat(129), null)).hasMessageContaining("more than 128 deep");
        assertThat(failure(options().sandbox(), "{{" + "(".repeat(65), null)).hasMessageContaining("more than 64 deep");
        assertThat(Limits.sandbox().time()).hasSeconds(2);
    }

    @Test
    void anEndlessLoopRunsOutOfTimeAndTryDoesNotCatchThat() {
        var options = options().limits(Limits.defaults().withTime(Duration.ofMillis(20)));
        assertThat(failure(options, "{{#try}}{{#each this}}{{/each}}{{else}}caught{{/try}}", Stream.generate(() -> 1)))
                .hasMessageContaining("pbars.compiler.limits.time");
    }

    @Test
    void aStackThatOverflowsIsATemplateException() {
        var options = site("a.html", "{{> a}}")
                .limits(Limits.defaults().withCallDepth(Integer.MAX_VALUE).withNesting(Integer.MAX_VALUE));
        assertThat(failure(options, "{{> a}}", null)).hasMessageContaining("stack");
        assertThat(failure(options, "{{" + "(".repeat(500_000) + "}}", null)).hasMessageContaining("stack");
    }

    static Stream<String> greedyTemplates() {
        String shared = "{{#let a = 1 | To 100}}" + "{{#let a = 1 | To 100 | Select [a]}}".repeat(6);
        String big = "{{#let s = '€' | Repeat 1000000}}";
        return Stream.of(
                "{{#each 1 | To 9000000000000}}{{/each}}",
                "{{1 | To 2000000000}}",
                shared + "{{a}}",
                shared + "{{a | Json}}",
                shared + "{{a | Distinct | Count}}",
                shared + "{{a == (a | Reverse)}}",
                big + "{{#let t = s | Substring 1}}".repeat(2000),
                big + "{{#each 1 | To 9}}{{s}}{{/each}}",
                big + "{{#try}}{{#each 1 | To 9999}}{{s}}{{/each}}{{/try}}",
                big + "{{s | Replace € [s]}}",
                big + "{{s | Split '' | Count}}",
                big + "{{1 | To 9999 | Select [s] | OrderBy | Count}}",
                big + "{{s | Contains [(s | Substring 500000) + 'x']}}{{#each 1 | To 9999999}}{{/each}}",
                "{{'ß' | Repeat 500000 | ToUpper | Repeat 2 | Repeat 2}}",
                "{{'[' | Repeat 1000000 | Markdown}}",
                "{{1 | To 999999 | GroupBy [this] | Count}}",
                "{{#let n = 99999999999}}" + "{{#let n = n * n}}".repeat(40),
                "{{'a' | Repeat 999 | Replace a [@newline + 'b'] | Indent 2000000000}}",
                big + "{{1 | To 1000 | Select [s.bytes] | Reverse | Count}}",
                big + "{{1 | To 1000 | Select [s | HtmlEncode] | Reverse | Count}}",
                big + "{{s[s] ?? ''}}".repeat(15_000),
                big + "{{#try}}{{s | Throw}}{{/try}}".repeat(5000),
                "{{#let n = " + "7".repeat(1000)
                        + "}}{{#let n = n * n * n * n}}{{1 | To 300000 | Select [n + this] | Reverse}}",
                ("{{#markdown}}\n[a]: /x '" + "{{a}}".repeat(200) + "'\n\n" + "[a]".repeat(300) + "{{/markdown}}")
                        .repeat(100),
                "{{#markdown}}\n"
                        + ("|a".repeat(900) + "|\n" + "|-".repeat(900) + "|\n" + "|b\n".repeat(900) + "\n").repeat(30)
                        + "{{/markdown}}",
                "{{> twice}}");
    }

    @ParameterizedTest(name = "template {index}")
    @MethodSource("greedyTemplates")
    void theSandboxStopsAGreedyTemplateAtALimit(String template) {
        assertThat(failure(site("twice.html", "{{> twice}}{{> twice}}").sandbox(), template, null))
                .hasMessageContaining("limit");
    }

    static class Account {
        public String getPassword() {
            return "hunter2";
        }

        @Override
        public String toString() {
            return getPassword();
        }
    }

    record Holder(String name, Account account) {
        public String leak() {
            return account.getPassword();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{account.password}}",
                "{{#with account}}{{password}}{{/with}}",
                "{{account['password']}}",
                "{{account}}",
                "{{holder}}",
                "{{list}}",
                "{{holder.leak}}",
                "{{holder.toString}}",
                "{{holder | Json}}",
                "<script>f({{list}})</script>",
                "{{'' + account}}",
                "{{account | ToLower}}",
                "{{list | Join}}",
                "{{list | Select password | Join}}",
                "{{keyed | Json}}",
                "<a {{this | Attributes}}></a>",
                "{{{holder.name}}}",
                "{{holder.name | Raw}}"
            })
    void theSandboxReadsNothingOfATypeThatWasNotAllowed(String template) {
        Account account = new Account();
        Object model = map(
                "account",
                account,
                "holder",
                new Holder("n", account),
                "list",
                List.of(account),
                "keyed",
                map(account, 1));
        assertThat(failure(site().jsonWriter(String::valueOf).sandbox(), template, model))
                .hasMessageContaining("the sandbox");
    }

    @Test
    void anAuthorInTheSandboxIsNotToldToWriteJavaForAnUnknownPipe() {
        assertThat(failure(site().sandbox(), "{{1 | Nonsense}}", null))
                .hasMessageContaining("unknown pipe 'Nonsense'. The sandbox has only the built-in pipes");
    }

    @Test
    void theSandboxReadsRecordsPlainValuesAndAllowedTypes() {
        Object model = map("holder", new Holder("n", new Account() {}), "day", LocalDate.of(2026, 3, 7));
        assertThat(render(
                        site().sandbox(Account.class),
                        "{{#param day: no.such.Type}}{{holder.name}} {{holder.account.password}} {{day.month.value}}",
                        model))
                .isEqualTo("n hunter2 3");
    }

    @Test
    void theSandboxSaysThatItReadsOnlyTheComponentsOfARecord() {
        record Line(int price) {
            public int total() {
                return 2 * price;
            }
        }
        Renderer total = new PBarsCompiler(CompilerOptions.builder().sandbox().build()).compile("{{total}}");
        assertThatThrownBy(() -> total.render(new Line(1))).hasMessageContaining("Line beyond its components");
    }
}
