package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.PBarsCompiler;
import dev.pbars.Renderer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DateFormat;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;

class MessagesTest {
    private static final Instant LATE = Instant.parse("2024-03-01T23:30:00Z");
    private static final String DATES = """
            day={0,date,long}
            clock={0,time,HH:mm}
            plain=at {0}
            both={0} is {0,date,d MMM} {0,time,HH:mm z}
            chosen={1,choice,0#never|1#on {0,date,long}}
            """;

    @TempDir
    Path folder;

    private ApplicationContextRunner application(String messages, String... properties) throws Exception {
        Files.writeString(folder.resolve("own.properties"), messages);
        return new ApplicationContextRunner()
                .withClassLoader(new URLClassLoader(
                        new URL[] {folder.toUri().toURL()}, getClass().getClassLoader()))
                .withPropertyValues("spring.messages.basename=own", "pbars.compiler.auto-encoder=none")
                .withPropertyValues(properties)
                .withConfiguration(
                        AutoConfigurations.of(MessageSourceAutoConfiguration.class, PBarsAutoConfiguration.class));
    }

    private static String inTokyo(PBarsCompiler compiler, String key, Object value) {
        return compiler.compile("{{key | Message [value] [1]}}")
                .withLocale(Locale.US)
                .withTimeZone(ZoneId.of("Asia/Tokyo"))
                .render(Map.of("key", key, "value", value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"encoding=UTF-8", "cache-duration=1s", "always-use-message-format=true"})
    void datesAndTimesAreShownInTheRendersZone(String setting) throws Exception {
        application(DATES, "spring.messages." + setting).run(context -> {
            PBarsCompiler compiler = context.getBean(PBarsCompiler.class);
            for (Object value : List.of(
                    LATE,
                    Date.from(LATE),
                    LATE.atOffset(ZoneOffset.ofHours(-5)),
                    LATE.atZone(ZoneId.of("Europe/Paris")),
                    LocalDateTime.of(2024, 3, 2, 8, 30))) {
                assertThat(inTokyo(compiler, "day", value)).isEqualTo("March 2, 2024");
                assertThat(inTokyo(compiler, "clock", value)).isEqualTo("08:30");
                assertThat(inTokyo(compiler, "chosen", value)).isEqualTo("on March 2, 2024");
            }
            assertThat(inTokyo(compiler, "day", LocalDate.of(1850, 3, 1))).isEqualTo("March 1, 1850");
            assertThat(inTokyo(compiler, "day", java.sql.Date.valueOf("2024-03-01")))
                    .isEqualTo("March 1, 2024");
            assertThat(inTokyo(compiler, "clock", LocalTime.of(23, 5))).isEqualTo("23:05");
            assertThat(inTokyo(compiler, "plain", LocalDate.of(2024, 3, 1))).isEqualTo("at 3/1/2024");
            assertThat(inTokyo(compiler, "plain", Date.from(LATE)))
                    .isEqualTo("at "
                            + DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, Locale.US)
                                    .format(Date.from(LATE)));
        });
    }

    @Test
    void oneArgumentServesAPlainElementAndAFormattedOne() throws Exception {
        application(DATES)
                .run(context -> assertThat(
                                inTokyo(context.getBean(PBarsCompiler.class), "both", LocalDate.of(2024, 3, 1)))
                        .isEqualTo("3/1/2024 is 1 Mar 00:00 JST"));
    }

    @Test
    void aKeptMessageIsWhatMessageFormatWouldGive() throws Exception {
        List<String> parts = List.of(
                "a ",
                "''",
                "'{0}'",
                "{0}",
                "{1}",
                "{2}",
                "{7}",
                "{0,number,percent}",
                "{1,number,#.0}",
                "{0,choice,0#none|1#it''s one|1<{0} of {2}}");
        Random random = new Random(18);
        String[] patterns = new String[60];
        StringBuilder bundle = new StringBuilder();
        for (int i = 0; i < patterns.length; i++) {
            patterns[i] = "m"
                    + String.join(
                            "",
                            random.ints(4, 0, parts.size()).mapToObj(parts::get).toList());
            bundle.append("k").append(i).append('=').append(patterns[i]).append('\n');
        }
        application(bundle.toString()).run(context -> {
            Renderer message = context.getBean(PBarsCompiler.class).compile("{{key | Message [a] [b] [c]}}");
            for (String tag : List.of("en-US", "de-DE", "ar-EG", "hi-IN")) {
                Locale locale = Locale.forLanguageTag(tag);
                for (int i = 0; i < patterns.length; i++) {
                    int a = List.of(0, 1, 999, 1000, -4).get(random.nextInt(5));
                    assertThat(message.withLocale(locale).render(Map.of("key", "k" + i, "a", a, "b", 1e6, "c", "{0}")))
                            .isEqualTo(new MessageFormat(patterns[i], locale).format(new Object[] {a, 1e6, "{0}"}));
                }
            }
        });
    }

    @Test
    void aReloadableSourceIsAskedEachTime() throws Exception {
        var source = new ReloadableResourceBundleMessageSource();
        source.setBasename(folder.resolve("own").toUri().toString());
        application("a=old")
                .withBean("messageSource", MessageSource.class, () -> source)
                .run(context -> {
                    Renderer message = context.getBean(PBarsCompiler.class).compile("{{'a' | Message}}");
                    assertThat(message.render(null)).isEqualTo("old");
                    Files.writeString(folder.resolve("own.properties"), "a=new");
                    source.clearCache();
                    assertThat(message.render(null)).isEqualTo("new");
                });
    }

    @Test
    void bootsSourceIsAskedEachTimeWhenItHasACacheDuration() throws Exception {
        application("a=old", "spring.messages.cache-duration=0").run(context -> {
            Renderer message = context.getBean(PBarsCompiler.class).compile("{{'a' | Message}}");
            assertThat(message.render(null)).isEqualTo("old");
            Path file = Files.writeString(folder.resolve("own.properties"), "a=new");
            assertThat(file.toFile().setLastModified(System.currentTimeMillis() + 60_000))
                    .isTrue();
            assertThat(message.render(null)).isEqualTo("new");
        });
    }

    @Test
    void aSubclassIsAskedEachTime() throws Exception {
        AtomicInteger asked = new AtomicInteger();
        MessageSource source = new ResourceBundleMessageSource() {
            @Override
            protected String resolveCodeWithoutArguments(String code, Locale locale) {
                return code + asked.incrementAndGet();
            }
        };
        application("")
                .withBean("messageSource", MessageSource.class, () -> source)
                .run(context -> assertThat(context.getBean(PBarsCompiler.class)
                                .compile("{{#each 1 | To 3}}{{'a' | Message}}{{/each}}")
                                .render(null))
                        .isEqualTo("a1a2a3"));
    }
}
