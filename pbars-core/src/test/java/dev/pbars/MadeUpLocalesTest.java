package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.internal.format.Locales;
import java.text.DateFormatSymbols;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs after made-up locales have taken all the room that there is for them. */
class MadeUpLocalesTest {
    @BeforeAll
    static void takeTheRoom() {
        IntStream.range(0, 300).forEach(i -> Locales.bounded(Locale.forLanguageTag("en-x-" + i)));
    }

    @Test
    void madeUpLocalesComeDownToAFew() {
        assertThat(IntStream.range(0, 999)
                        .boxed()
                        .flatMap(i -> List.of("de-DE-v%04d", "de-x-%d", "de-u-nu-n%03d", "zzz-%03d").stream()
                                .map(tag -> Locales.bounded(Locale.forLanguageTag(tag.formatted(i)))))
                        .distinct()
                        .map(Locale::toLanguageTag))
                .containsExactlyInAnyOrder("de-DE", "de", "qaa");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "de-US",
                "de-CH-1996",
                "en-JP",
                "en-Latn-GB",
                "es-419-x-a",
                "pt-US",
                "zh-Hant-US",
                "zh-US",
                "zh-TW-x-a",
                "sr-Latn-DE",
                "no-SE",
                "nb-US",
                "tl",
                "iw-US",
                "ca-ES-valencia-x-a",
                "ar-EG-u-nu-latn",
                "fa-u-nu-latn",
                "bho-IN",
                "tlh"
            })
    void theNearestLocaleHasTheSameFormats(String tag) {
        Locale asked = Locale.forLanguageTag(tag);
        assertThat(formatsOf(Locales.bounded(asked))).isEqualTo(formatsOf(asked));
    }

    private static List<String> formatsOf(Locale locale) {
        NumberFormat money = NumberFormat.getCurrencyInstance(locale);
        money.setCurrency(Currency.getInstance("USD"));
        money.setMaximumFractionDigits(0);
        return List.of(
                money.format(-1234.5),
                NumberFormat.getPercentInstance(locale).format(12.5),
                Month.MARCH.getDisplayName(TextStyle.FULL, locale),
                DateFormatSymbols.getInstance(locale).getAmPmStrings()[1],
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.FULL, FormatStyle.SHORT, IsoChronology.INSTANCE, locale));
    }

    @Test
    void aRenderKeepsTheLanguageAndIndiasGroups() {
        Renderer page = new PBarsCompiler().compile("{{n | Format N0}} {{day | Format MMMM}}");
        assertThat(page.withLocale(Locale.forLanguageTag("de-IN-x-a"))
                        .render(Map.of("n", 1234567, "day", LocalDate.of(2026, 3, 7))))
                .isEqualTo("12.34.567 März");
    }
}
