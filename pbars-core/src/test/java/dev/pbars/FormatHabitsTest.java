package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.options;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.settings;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Java's formats, which work, and those of other languages, which get a warning. */
class FormatHabitsTest {
    private static final OffsetDateTime AT = OffsetDateTime.parse("2026-03-07T21:05:03+01:00");
    private static final Map<Object, Object> MODEL = map(
            "at", AT,
            "utc", AT.withOffsetSameInstant(ZoneOffset.UTC),
            "local", AT.toLocalDateTime(),
            "day", AT.toLocalDate(),
            "time", AT.toLocalTime(),
            "offsetTime", AT.toOffsetTime(),
            "zoned", AT.atZoneSameInstant(ZoneId.of("Europe/Berlin")),
            "instant", AT.toInstant(),
            "month", YearMonth.from(AT),
            "took", Duration.ofMinutes(1505),
            "n", 1234.5,
            "i", 42,
            "short", "a name",
            "f", "yyyy-mm-dd");

    @ParameterizedTest
    @EnumSource(FormatStyle.class)
    void aStyleIsJavasInEveryLocale(FormatStyle style) {
        LocalDateTime local = AT.toLocalDateTime();
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.JAPAN, Locale.forLanguageTag("ru"))) {
            var options = options().converterSettings(settings().culture(locale).build());
            DateTimeFormatter both =
                    DateTimeFormatter.ofLocalizedDateTime(style).withLocale(locale);
            String expected = String.join(
                    "|",
                    DateTimeFormatter.ofLocalizedDate(style).withLocale(locale).format(local),
                    both.format(AT.atZoneSameInstant(ZoneId.of("Europe/Berlin"))),
                    both.format(AT.toZonedDateTime()),
                    both.format(local.atZone(ZoneOffset.UTC)),
                    both.format(AT.toInstant().atZone(ZoneOffset.UTC)));

            assertThat(render(
                            options,
                            "{{day | Format X}}|{{zoned | Format X}}|{{at | Format X}}|{{local | Format X}}|{{instant | Format X}}"
                                    .replace("X", style.name()),
                            MODEL))
                    .isEqualTo(expected.replace('\u202F', ' '));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{day | Format short}} {{day | Format Medium}} {{time | Format full}} {{month | Format long}} => 3/7/26 Mar 7, 2026 9:05:03 PM March 2026
            {{offsetTime | Format long}} => 9:05:03 PM +01:00
            {{at | Format 'LLL LLLL QQQ cccc'}} {{month | Format 'QQQ/yy'}} => Mar March Q1 Saturday Q1/26
            {{at | Format 'Le d MMMM, aLLL LL Qccc'}} => Le 7 March, aLLL LL Qccc
            {{at | Format 'HH:mm'}} {{at | Format 'mm:ss'}} {{n | Format 0.0%}} {{at | Format mm}} => 21:05 05:03 123450.0% 05
            {{at | Format yyyyMMddHHmmss}} {{at | Format 'HH:mm dd/MM'}} {{at | Format 'dd HH:mm'}} => 20260307210503 21:05 07/03 07 21:05
            {{at | Format "HH'h' MM/dd"}} {{at | Format 'yyyy-MM-dd_HH-mm'}} {{at | Format 'MM-dd HH'}} => 21h 03/07 2026-03-07_21-05 03-07 21
            {{at | Format %d}} {{at | Format '%h:%m'}} {{at | Format '%d.%M.'}} {{at | Format H00}} {{at | Format 'HH:00'}} => 7 9:5 7.3. 2100 21:00
            {{utc | Format HH:mmZ}} {{local | Format "HH:mm'Z'"}} {{instant | Format HH:mmZ}} {{at | Format u}} => 20:05Z 21:05Z 20:05Z 2026-03-07 20:05:03Z
            {{took | Format "d'd 'm'm'"}} {{took | Format %d}} {{took | Format 'dd\\.mm'}} => 1d 5m 1 01.05
            {{i | Format "0' mm'"}} {{i | Format '%0'}} {{i | Format 'yes;no;none'}} {{n | Format '#,##0.00 €'}} => 42 mm %4200 yes 1,234.50 €
            {{at | Format [f]}} {{! pbars-ignore foreign-format }}{{at | Format yyyy-mm}} => 2026-05-07 2026-05
            """)
    void aRightFormatIsQuiet(String template, String expected) {
        assertThat(render(options().strict(true), template, MODEL)).isEqualTo(expected);
    }

    @Test
    void aStandaloneMonthIsNotInflected() {
        var russian = options()
                .converterSettings(
                        settings().culture(Locale.forLanguageTag("ru")).build());

        assertThat(render(russian, "{{at | Format 'd MMMM, LLLL'}}", MODEL)).isEqualTo("7 марта, март");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            at => 'yyyy-mm-dd' => 2026-03-07
            at => format=dd.mm.yyyy => 07.03.2026
            at => "dd-mmm-yyyy HH:mm" => 07-Mar-2026 21:05
            at => 'yyyy-mm-dd HH:MM:SS' => 2026-03-07 21:05:03
            at => yyyymmdd => 20260307
            local => 'h:MM tt' => 9:05 PM
            at => "yyyy-MM-dd'T'HH:mm:ssZ" => 2026-03-07T21:05:03+01:00
            zoned => "HH:mm:ss.SSS'Z'" => 21:05:03.000+01:00
            at => '%Y-%m-%d' => 2026-03-07
            at => '%H:%M' => 21:05
            at => '%d/%m' => 07/03
            at => '%-d %B %Y at %I:%M %p' => 7 March 2026 at 09:05 PM
            at => %Y => 2026
            n => '%.2f' => 1234.50
            n => '%,.1f' => 1,234.5
            n => '.2f' => 1234.50
            n => '$%.2f each' => $1234.50 each
            n => '%.2e' => 1.23e+03
            i => '%05d' => 00042
            i => %d => 42
            i => %x => 2a
            i => '%04X' => 002A
            """)
    void theAdviceForAHabitGivesWhatWasMeant(String value, String format, String meant) {
        String template = "{{" + value + " | Format " + format + "}}";
        Diagnostic warning = failure(options().strict(true), template, MODEL).diagnostic();
        String mended = template.substring(0, warning.column() - 1)
                + warning.replacement().orElseThrow() + "}}";

        assertThat(warning.code()).isEqualTo("foreign-format");
        assertThat(warning.description())
                .contains("Write " + warning.replacement().orElseThrow());
        assertThat(render(options().strict(true), mended, MODEL)).isEqualTo(meant);
        assertThat(render(template, MODEL)).isNotEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{at | Format N2}}",
                "{{day | Format '#,##0.00' | ToUpper}}",
                "<a href=\"/{{i | Format yyyy-MM-dd}}\"></a>",
                "{{i | Format short}}",
                "{{at | DateTimeOffsetConverter F2}}",
                "{{at | Format '%Y %j'}}"
            })
    void aFormatForAnotherTypeIsFoundWhereverItStands(String template) {
        assertThat(failure(site().strict(true), template, MODEL).diagnostic().code())
                .isEqualTo("foreign-format");
    }

    @Test
    void aCheckFindsWhatTheFormatOrADeclaredTypeShows() {
        String page =
                "{{#param d: LocalDate}}{{d | Format N2}}\n{{d | Format dd/mm/yy}}\n{{x | Format %.2f}}{{x | Format N2}}";
        PBarsCompiler compiler = Compilers.of(site("a.html", page));

        assertThat(compiler.diagnoseAll())
                .allMatch(found -> found.code().equals("foreign-format"))
                .map(Diagnostic::line)
                .containsExactlyInAnyOrder(1, 2, 3);
    }

    @Test
    void strictLooksAtEveryValueEvenWhenHot() {
        Renderer renderer = Compilers.of(options().strict(true)).compile("{{this | Format HH:mmZ}}");
        for (int i = 0; i < 3100; i++) {
            renderer.render(AT.toInstant());
        }

        assertThat(failure(() -> renderer.render(AT))).hasMessageContaining("zzz");
    }
}
