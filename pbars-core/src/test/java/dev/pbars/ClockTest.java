package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.net.URL;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code @now}, and what goes by it. */
class ClockTest {
    private static final Instant NOW = Instant.parse("2026-03-07T21:08:00Z");

    private static CompilerOptions.Builder fixed() {
        return Compilers.options().clock(Clock.fixed(NOW, ZoneOffset.UTC));
    }

    @Test
    void aRenderReadsTheClockOnceAndOnlyIfAsked() {
        AtomicInteger readings = new AtomicInteger();
        InstantSource ticking = () -> Instant.ofEpochSecond(readings.incrementAndGet());
        PBarsCompiler compiler =
                Compilers.of(Compilers.site("p.html", "{{@now.epochSecond}}").clock(ticking.withZone(ZoneOffset.UTC)));
        Renderer renderer = compiler.compile("{{@now.epochSecond}} {{#component p /}} {{@today.year}}");

        assertThat(compiler.compile("plain").render(Map.of())).isEqualTo("plain");
        assertThat(List.of(renderer.render(Map.of()), renderer.render(Map.of())))
                .containsExactly("1 1 1970", "2 2 1970");
    }

    @Test
    void todayIsInTheZoneOfTheRender() {
        Renderer today = Compilers.of(fixed()).compile("{{@today.dayOfMonth}}");

        assertThat(today.render(Map.of())).isEqualTo("7");
        assertThat(today.withTimeZone(ZoneId.of("Asia/Tokyo")).render(Map.of())).isEqualTo("8");
    }

    @Test
    void theApplicationsVariablesComeFirst() {
        String template = "{{@now | Truesy}} {{@today.year}} {{this | RelativeTime}}";

        assertThat(Compilers.render(fixed().variable("now", NOW.plus(Duration.ofDays(800))), template, NOW))
                .isEqualTo("true 2028 2 years ago");
        assertThat(Compilers.render(fixed().variable("now", ""), template, NOW)).isEqualTo("false 2026 now");
        assertThat(Compilers.render(fixed().variable("today", "Saturday"), "{{@today}}", NOW))
                .isEqualTo("Saturday");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-07T21:08:00Z, now",
        "2026-03-07T21:07:59Z, 1 second ago",
        "2026-03-07T21:05:00Z, 3 minutes ago",
        "2026-03-07T22:07:59.900Z, in 1 hour",
        "2026-03-06T21:08:01Z, 23 hours ago",
        "2026-03-06T20:00, 1 day ago",
        "2026-03-22T00:00:00Z, in 2 weeks",
        "2025-03-08T00:00:00Z, 11 months ago",
        "2026-03-06, yesterday",
        "2026-03-07, today",
        "2026-03-08, tomorrow",
        "2026-03-09, in 2 days",
        "2027-03-07, in 1 year"
    })
    void relativeTimeTakesTheLargestUnitThatFits(String moment, String words) {
        assertThat(Compilers.render(fixed(), "{{this | RelativeTime}}", moment)).isEqualTo(words);
    }

    @Test
    void withoutIcuEnglishWorksAndAnotherLanguageNamesTheLibrary() throws Exception {
        URL[] coreAlone = {
            PBarsCompiler.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (var loader = new java.net.URLClassLoader(coreAlone, ClassLoader.getPlatformClassLoader())) {
            Object compiler = loader.loadClass(PBarsCompiler.class.getName())
                    .getConstructor()
                    .newInstance();
            Object renderer = compiler.getClass()
                    .getMethod("compile", String.class)
                    .invoke(compiler, "{{1 | Plural day days}} {{@now | RelativeTime}}");
            Method withLocale = renderer.getClass().getMethod("withLocale", Locale.class);
            Method render = renderer.getClass().getMethod("render", Object.class);

            assertThat(render.invoke(withLocale.invoke(renderer, Locale.UK), Map.of()))
                    .isEqualTo("day now");
            assertThatThrownBy(() -> render.invoke(withLocale.invoke(renderer, Locale.GERMAN), Map.of()))
                    .cause()
                    .hasMessageContaining("com.ibm.icu:icu4j");
        }
    }
}
