package dev.pbars;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class EncodingOfCssValuesTest {
    private static DynamicTest style(String content, String output, Object... values) {
        return Encoded.prints("a.html", "<p style=\"" + content + "\">", "<p style=\"" + output + "\">", values);
    }

    private static DynamicTest sheet(String content, String output, Object... values) {
        return Encoded.prints("a.html", "<style>" + content + "</style>", "<style>" + output + "</style>", values);
    }

    @TestFactory
    Stream<DynamicTest> harmlessValuesAreKept() {
        return Stream.of(
                        "var(--brand)",
                        "calc(100% - 2rem)",
                        "calc((1px + 2em) * -3 / 2)",
                        "clamp(1rem, 2vw, 3rem)",
                        "oklch(62% 0.2 250 / .5)",
                        "linear-gradient(90deg,\n#fff, #000)",
                        "0 1px 2px RGBA(0,0,0,.2)",
                        "16 / 9",
                        "translateX(-50%) rotate(3deg)",
                        "'Open Sans', \"微软雅黑\", sans-serif",
                        "red !important",
                        "[start] repeat(2, minmax(0, 1fr)) [end]",
                        "color-mix(in srgb, red, blue)")
                .map(value -> sheet("p { a: {{a}} }", "p { a: " + value + " }", value));
    }

    @TestFactory
    Stream<DynamicTest> othersAreRejected() {
        return Stream.of(
                        "url(/a.png)",
                        "var(--a, url(/a))",
                        "calc(1px",
                        "1px)",
                        ")calc(",
                        "red /* x",
                        "calc(1*/2)",
                        "calc(1/*2)",
                        "image-set('a.png' 1x)",
                        "expression(a)",
                        "écalc(1)",
                        "(a)",
                        "/a",
                        "a/",
                        "a//b",
                        "*",
                        "'a",
                        "'a\"",
                        "'a\nb'",
                        "'//a'",
                        "'</style>'",
                        "a;b",
                        "a:b",
                        "a{",
                        "a}",
                        "\\75rl(a)",
                        "@import 'a'",
                        "[a",
                        "a]",
                        "!",
                        "a&b")
                .map(value -> sheet("p { a: {{a}} }", "p { a: pbars-invalid }", value));
    }

    @TestFactory
    Stream<DynamicTest> aStringIsKeptOnlyWhereItNamesNoFile() {
        return Stream.of(
                style("font: {{a}}", "font: &quot;A b&quot;, &#39;c&#39;", "\"A b\", 'c'"),
                style("top: url(a); font: var(--a), {{a}}", "top: url(a); font: var(--a), &#39;c&#39;", "'c'"),
                sheet("@import {{a}};", "@import pbars-invalid;", "'a.css'"),
                sheet("@import/**/{{a}};", "@import/**/pbars-invalid;", "'a.css'"),
                sheet(
                        "a { b: image-set(url('a') 1x, {{a}}) }",
                        "a { b: image-set(url('a') 1x, pbars-invalid) }",
                        "'a.png'"),
                sheet("a { b: {{a}}({{b}}) }", "a { b: url(pbars-invalid) }", "url", "'a.png'"),
                sheet("@media (a) { b { c: {{a}} } }", "@media (a) { b { c: 'd' } }", "'d'"),
                Encoded.prints(
                        "a.svg",
                        "<style><![CDATA[a[{{a}}]>b{}]]></style>",
                        "<style><![CDATA[a[pbars-invalid]>b{}]]></style>",
                        "[a]"));
    }

    @TestFactory
    Stream<DynamicTest> theTemplatesOwnLiteralsAreKeptAndTheDataBesideThemIsChecked() {
        return Stream.of(
                style("{{a ? 'display:none' : ''}}", "display:none", true),
                style("{{a ? 'display:none' : b}}", "pbars-invalid", false, "display:block"),
                style("{{a ?? 'top:0;left:0'}}", "top:0;left:0", (Object) null),
                style("{{a | Default 'top:0'}}", "top:0", (Object) null),
                style("{{#let s = a ? 'top:0' : 'top:1px'}}{{s}}", "top:1px", false),
                style("{{'width:' + a + '%'}}", "width:12.5%", 12.5),
                style("{{'width:' + a + '%'}}", "width:pbars-invalid%", "0;top:1"),
                style("{{'top:url(' + a + ')'}}", "top:url(/a%29%20b)", "/a) b"),
                style("{{'top:url(' + a + ')'}}", "top:url(about:invalid#pbars)", "javascript:a"),
                style("{{'content:\"a\"'}}", "content:&quot;a&quot;"),
                style("{{'top:url('}}{{a}})", "pbars-invalida)", "a"),
                sheet("{{'a{}</style>'}}", "pbars-invalid"));
    }
}
