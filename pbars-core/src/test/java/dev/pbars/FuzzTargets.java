package dev.pbars;

import static dev.pbars.Encoded.map;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;

/** What Jazzer runs under the profile {@code fuzz}. Each target throws when its input shows a fault of the engine. */
public final class FuzzTargets {
    private FuzzTargets() {}

    /** Null when the template is refused, which must be for a reason and not by an accident of the engine. */
    private static String render(PBarsCompiler compiler, String name, String template, Object model) {
        try {
            return compiler.compile(name, template).render(model);
        } catch (TemplateException e) {
            Throwable cause = e.getCause();
            if (cause instanceof NullPointerException
                    || cause instanceof ClassCastException
                    || cause instanceof IndexOutOfBoundsException
                    || e.line() < 1
                    || e.column() < 1) {
                throw new AssertionError(template, e);
            }
            return null;
        }
    }

    /** Any text is a template or a TemplateException. */
    public static final class Parser {
        private static final PBarsCompiler COMPILER = new PBarsCompiler(CompilerOptions.builder()
                .templateRegistry(TemplateRegistry.of(Map.of("n", "{{a}}\n{{@body ?? b}}")))
                .sandbox()
                .build());
        private static final Map<String, Object> MODEL =
                map("a", "x", "b", List.of(1, 2.5), "c", map("a", true), "d", null);

        public static void fuzzerTestOneInput(byte[] input) {
            render(COMPILER, "a.txt", new String(input, UTF_8), MODEL);
        }
    }

    /**
     * If a page compiles, no value puts a call where it would run, loads a file from CSS, or loads code from an origin that
     * is not allowed. The first byte chooses the value.
     */
    public static final class Markup {
        private static final String ORIGIN = "https://cdn.invalid";
        private static final String LOADS = "url(ran.png)";
        private static final PBarsCompiler COMPILER =
                new PBarsCompiler(options().build());

        /** Refuses a value that is safe only as the text of a conditional comment. */
        private static final PBarsCompiler STRICT =
                new PBarsCompiler(options().strict(true).build());

        private static final List<String> VALUES = Stream.concat(
                        AwkwardStrings.of(0, 0).stream(),
                        Stream.of(
                                ORIGIN,
                                ORIGIN + ".other.invalid/",
                                ORIGIN + "@other.invalid/",
                                "//other.invalid/",
                                LOADS,
                                "var(--a, " + LOADS + ")",
                                "'a' " + LOADS,
                                "color:red;top:" + LOADS,
                                "'a' onclick='ran()'",
                                "\"a\" onclick=\"ran()\"",
                                ",javascript:ran()",
                                "sms:ran()"))
                .toList();

        private static CompilerOptions.Builder options() {
            return Encoded.options().scriptOrigins(ORIGIN).linkSchemes("sms");
        }

        /** What bytes past ASCII stand for. The delimiters are not ASCII, so the input cannot spell {@code Raw}. */
        private static final List<String> PIECES = List.of(
                "«a»",
                "«a»",
                "«empty»",
                "«a | Json»",
                "«a | UrlEncode»",
                "«attributes | Attributes»",
                "«#if a»",
                "«#if empty»",
                "«else»",
                "«/if»",
                "«#each twice»",
                "«/each»",
                "<a href=\"",
                "\">",
                "<p onclick='",
                "'>",
                "<script>",
                "</script>",
                "<style>",
                "</style>",
                "<svg>",
                "</svg>",
                "<math>",
                "<mi>",
                "<title>",
                "</title>",
                "<textarea>",
                "<foreignObject>",
                "<table>",
                "<select>",
                "<!--",
                "-->",
                "<![CDATA[",
                "]]>",
                "<p style=\"",
                "url(",
                "<img srcset=\"",
                "<input checked=\"",
                "&quot;",
                "&#",
                "https://",
                "<script type=text/template>",
                "<!--[if mso]>",
                "<![endif]-->",
                "<h«level»",
                "</h«level»>",
                "<my-tab selected=\"",
                "<my-tab data=\"",
                "<p x-ref=\"",
                "<script src=\"",
                "«origin»",
                "«host»",
                "«number».a",
                "«markup»",
                "«fonts»",
                "«'color:' + a»",
                "«'url(' + a + ')'»",
                "«empty ? a : 'top:0;'»",
                "«#a»",
                "«/a»",
                "«/a»«^a»",
                "«#twice»",
                "«/twice»",
                "«.»",
                "«#a»<a«/a»«^a»<script«/a»",
                "«#empty»<script«/empty»«^empty»<a«/empty»",
                " href=\"");

        public static void fuzzerTestOneInput(byte[] input) {
            if (input.length == 0) {
                return;
            }
            StringBuilder template = new StringBuilder("{{=« »=}}");
            for (int i = 1; i < input.length; i++) {
                template.append(
                        input[i] >= 0 ? Character.toString(input[i]) : PIECES.get((input[i] & 0x7F) % PIECES.size()));
            }
            String value = VALUES.get((input[0] & 0xFF) % VALUES.size());
            check(COMPILER, template.toString(), value, Markup::runs);
            if (template.indexOf("[if") >= 0) {
                check(STRICT, template.toString(), value, Markup::runsInOutlook);
            }
        }

        private static void check(PBarsCompiler compiler, String template, String value, Predicate<String> isHarmful) {
            String page = pageWith(compiler, template, value);
            if (isHarmful.test(page)
                    && !isHarmful.test(pageWith(compiler, template, ""))
                    && !isHarmful.test(pageWith(compiler, template, "x"))) {
                throw new AssertionError(template + " gives " + page);
            }
        }

        private static String pageWith(PBarsCompiler compiler, String template, String value) {
            Map<String, Object> model = map(
                    "a", value, "empty", "", "twice", List.of(1, 2), "attributes", map("href", value, "open", true));
            model.putAll(
                    map("level", 2, "number", -5, "origin", ORIGIN, "host", "a.invalid:80", "fonts", "'A b', \"c\""));
            model.put("markup", Html.trusted("<b>--></b>"));
            return Objects.requireNonNullElse(render(compiler, "a.html", template, model), "");
        }

        private static boolean runsInOutlook(String page) {
            return Jsoup.parse(page)
                    .nodeStream(Comment.class)
                    .map(Comment::getData)
                    .anyMatch(text -> text.startsWith("[if mso]>") && runs(text.substring("[if mso]>".length())));
        }

        private static boolean loadsElsewhere(Element element) {
            String css = element.attr("style") + (element.nameIs("style") ? element.data() : "");
            return css.contains(LOADS)
                    || (element.nameIs("script")
                            && element.attr("src").matches("(?s)\\s*(https:)?//[^/\\\\?#]*other\\.invalid.*"));
        }

        private static boolean runs(String page) {
            for (Element element : Jsoup.parse(page).getAllElements()) {
                if (loadsElsewhere(element)
                        || (element.nameIs("script")
                                && !element.hasAttr("type")
                                && element.data().contains(AwkwardStrings.CALL))) {
                    return true;
                }
                for (Attribute attribute : element.attributes()) {
                    String value = attribute
                            .getValue()
                            .trim()
                            .replaceAll("[\t\n\r]", "")
                            .toLowerCase(Locale.ROOT);
                    boolean isScript = attribute.getKey().startsWith("on")
                            || (attribute.getKey().equals("href") && value.startsWith("javascript:"));
                    if (isScript && value.contains(AwkwardStrings.CALL)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** Any format string formats each kind of value or is a TemplateException. */
    public static final class Formats {
        private static final PBarsCompiler COMPILER = new PBarsCompiler(CompilerOptions.builder()
                .converterSettings(
                        ConverterSettings.builder().culture(Locale.US).build())
                .sandbox()
                .build());
        private static final List<Object> VALUES = List.of(
                0,
                Long.MIN_VALUE,
                -2.675,
                Double.MIN_VALUE,
                Double.NaN,
                new BigDecimal("1234567.890"),
                LocalDate.MIN,
                LocalTime.MAX,
                LocalDateTime.of(2024, 2, 29, 0, 0),
                ZonedDateTime.parse("2024-10-27T02:30+01:00[Europe/Paris]"),
                Instant.EPOCH,
                Duration.ofSeconds(-90_061, 1),
                Duration.ofSeconds(Long.MIN_VALUE),
                new UUID(-1, 1));

        public static void fuzzerTestOneInput(byte[] input) {
            String template = "{{n | Format \"" + new String(input, UTF_8).replace('"', '\'') + "\"}}";
            for (Object value : VALUES) {
                render(COMPILER, "a.txt", template, Map.of("n", value));
            }
        }
    }
}
