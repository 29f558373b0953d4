package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tries every pipe, operator and JDK getter on the largest values that the limits allow, and holds the steps that it
 * was charged against the memory that it allocated. Allocation stands in for work, since it does not depend on how busy
 * the machine is.
 */
class SandboxCostTest {
    /** Lower than the sandbox's own, to keep the test quick. */
    private static final int LARGEST = Integer.getInteger("pbars.test.largest", 1 << 15);

    private static final int BYTES_A_STEP = 2048;
    private static final int FREE_BYTES = 100_000;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final Map<Object, Object> VALUES = map(
            "latin", "a b ".repeat(LARGEST / 4),
            "euros", "€".repeat(LARGEST),
            "quotes", "\"<\n&".repeat(LARGEST / 4),
            "sharp", "ßİ".repeat(LARGEST / 4),
            "greek", "1".repeat(LARGEST - 1) + "Σ",
            "markup", Html.trusted("<i>".repeat(LARGEST / 3)),
            "builder", new StringBuilder("€".repeat(LARGEST)),
            "whole", new BigInteger("7".repeat(9000)),
            "decimal", new BigDecimal("1" + "0".repeat(4000) + "." + "3".repeat(4000)),
            "numbers", IntStream.range(0, LARGEST / 8).boxed().toList(),
            "texts", Collections.nCopies(8, "é".repeat(LARGEST)),
            "table", IntStream.range(0, LARGEST / 8).boxed().collect(Collectors.toMap(i -> "k" + i, i -> false)),
            "uri", URI.create("https://example.com/" + "%E2%82%AC".repeat(LARGEST / 9)),
            "moment", ZonedDateTime.parse("2026-03-07T10:15:30+01:00[Europe/Paris]"));

    private static final List<String> NAMES =
            VALUES.keySet().stream().map(String.class::cast).toList();

    private final List<String> unpaid = new ArrayList<>();
    private long steps;
    private long bytes;

    private final PBarsCompiler compiler = Compilers.of(site().sandbox()
            .limits(Limits.sandbox().withValueSize(LARGEST).withTime(Duration.ofMinutes(1)))
            .customPipe("Meter", (input, context) -> {
                steps = ((RenderContext) context).budget().spent() - steps;
                bytes = THREADS.getCurrentThreadAllocatedBytes() - bytes;
                return null;
            }));

    /** Runs the tag and notes it if it paid too little. False if it does not compile, as when a pipe takes no such argument. */
    private boolean measure(String tag) {
        Renderer renderer;
        try {
            renderer = compiler.compile("{{0 | Meter}}{{#try}}" + tag + "{{/try}}{{0 | Meter}}");
        } catch (TemplateException e) {
            return false;
        }
        // The first runs also load classes and grow buffers.
        for (int run = 0; run < 3; run++) {
            steps = 0;
            bytes = 0;
            try {
                renderer.render(VALUES);
            } catch (TemplateException e) {
                assertThat(e).hasMessageContaining("limit");
                return true;
            }
            if (bytes <= FREE_BYTES + BYTES_A_STEP * steps) {
                return true;
            }
        }
        unpaid.add(tag + " allocated " + bytes + " bytes for " + steps + " steps");
        return true;
    }

    @AfterEach
    void allWasPaid() {
        assertThat(unpaid).isEmpty();
    }

    private static String any(Random random) {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    @Test
    void everyPipePaysForWhatItAllocates() {
        Random random = new Random(7);
        Hooks.of(compiler).pipes().forEach((pipe, usage) -> {
            int parameters = usage.split(" ").length - 1;
            boolean tried = false;
            for (String input : NAMES) {
                for (int count = 0; count <= parameters; count++) {
                    String arguments = Stream.generate(
                                    () -> List.of("[" + any(random) + "]", "[this]", "[2]", "[" + LARGEST + "]")
                                            .get(random.nextInt(4)))
                            .limit(count)
                            .collect(Collectors.joining(" "));
                    tried |= pipe.equals("Meter")
                            || measure("{{#let r = " + input + " | " + pipe + " " + arguments + "}}");
                }
            }
            if (!tried && !PipeDescription.of(BuiltInPipes.all().get(pipe)).has(PipeTrait.TRUSTED_ONLY)) {
                assertThat(pipe).isIn("Raw", "Attributes", "Even", "Odd", "IsFirst", "IsLast");
            }
        });
    }

    /** Random arguments seldom get past these pipes' first check. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s | WordWrap 1",
                "%s | Chunk 1",
                "[%1$s, %1$s] | Flatten",
                "[%1$s, {a: %1$s}] | Classes",
                "[1,] | Concat [%1$s] [%1$s]",
                "%s | Round -1000",
                "%s | Round 1000",
                "%s | AddTime 1 day",
                "%s | Until days",
                "moment | Until [%s] days",
                "moment | InZone [%s]",
                "%s | Plural a b"
            })
    void thePipesForNumbersTimesAndCollectionsPayWhenTheyWork(String pipeline) {
        for (String name : NAMES) {
            assertThat(measure("{{#let r = " + pipeline.formatted(name) + "}}")).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "and", "or", "??", "in", "not in"})
    void everyOperatorPaysForWhatItAllocates(String operator) {
        Random random = new Random(operator.hashCode());
        for (String left : NAMES) {
            for (String right : List.of(left, any(random), "-" + left, "3")) {
                assertThat(measure("{{#let r = " + left + " " + operator + " " + right + "}}"))
                        .isTrue();
            }
        }
    }

    @Test
    void everyGetterAndKeyPaysForWhatItAllocates() {
        Random random = new Random(7);
        VALUES.forEach((name, value) -> {
            for (Method method : value.getClass().getMethods()) {
                if (method.getParameterCount() == 0) {
                    String property = method.getName().replaceFirst("^get(?=.)", "");
                    assertThat(measure(("{{#let r = " + name + "." + property + " ?? 0}}").repeat(4)))
                            .isTrue();
                }
            }
            assertThat(measure("{{#let r = " + name + "[" + any(random) + "] ?? 0}}"))
                    .isTrue();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "<a href=\"%s\"></a>", "<p style=\"top: %s\"></p>", "<script>/* %s */</script>"})
    void aTagThatPrintsLittleOfALargeValuePaysForReadingIt(String place) {
        Limits few = Limits.sandbox().withSteps(2000).withOutputSize(1 << 30);
        String dropped = "{{#try}}" + place.formatted("{{this}}") + "{{1 / 0}}{{/try}}";

        assertThat(failure(site().sandbox().limits(few), dropped.repeat(100), "javascript:" + "(".repeat(100_000)))
                .hasMessageContaining("Limits.steps");
    }

    public static class Archive {
        private final String kept = "k".repeat(100_000);

        public String getKept() {
            return kept;
        }

        public String getBuilt() {
            return "b".repeat(100_000);
        }
    }

    record Copier(byte[] content) {
        @Override
        public byte[] content() {
            return content.clone();
        }
    }

    @Test
    void whatAGetterBuildsIsPaidForEachTimeAndWhatItKeepsOnce() {
        var options = site().sandbox(Archive.class).limits(Limits.sandbox().withTime(Duration.ofMinutes(1)));
        Object model = map("archive", new Archive(), "copier", new Copier(new byte[100]));
        String loop = "{{#each 1 | To %d}}{{#let r = %s}}{{/each}}done";

        assertThat(render(options, loop.formatted(5000, "archive.kept"), model)).isEqualTo("done");
        assertThat(failure(options, loop.formatted(5000, "archive.built"), model))
                .hasMessageContaining("Limits.steps");
        // This one is hot long before it reaches the limit.
        assertThat(failure(options, loop.formatted(300_000, "copier.content"), model))
                .hasMessageContaining("Limits.steps");
    }

    public static class Slow {
        public boolean isBusy() throws InterruptedException {
            Thread.sleep(5);
            return false;
        }
    }

    @Test
    void timeIsLookedAtBetweenPlainTagsAndInsideOne() {
        var options = site().sandbox(Slow.class).limits(Limits.sandbox().withTime(Duration.ofMillis(20)));

        assertThat(failure(options, "{{busy}}".repeat(1000), new Slow())).hasMessageContaining("Limits.time");
        assertThat(failure(options, "{{" + "busy or ".repeat(1000) + "0}}", new Slow()))
                .hasMessageContaining("Limits.time");
    }

    @Test
    void longTextChangesCaseAsShortTextDoes() {
        Random random = new Random(7);
        List<String> words = List.of("ΟΔΟΣ", "ΣΟΦΟΣ.", "Straße", "İSTANBUL", "e\u0301", "𐐀𐐨", "ΑΣ-Α", "\n");
        String prose = Stream.generate(() -> words.get(random.nextInt(words.size())))
                .limit(2000)
                .collect(Collectors.joining(" "));
        for (String text : List.of(prose, "ΑΣ".repeat(500), "Σ".repeat(1001), "𐐀".repeat(301) + "ß".repeat(300))) {
            assertThat(render("{{this | ToLower}}", text)).isEqualTo(text.toLowerCase(Locale.US));
            assertThat(render("{{this | ToUpper}}", text)).isEqualTo(text.toUpperCase(Locale.US));
        }
    }
}
