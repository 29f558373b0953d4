package dev.pbars.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatFamilyTest {
    private static final String ALPHABET = "00##..,,;%‰Ee+-'\"\\/: dMyHhmsfFtzKgGNCXDPRaSuVYé19\uD83D";
    private static final List<Object> EXTREMES = List.of(
            0,
            Long.MIN_VALUE,
            -0.004,
            Double.MAX_VALUE,
            Double.MIN_VALUE,
            Float.NaN,
            BigInteger.TEN.pow(40).negate(),
            new BigDecimal(BigInteger.valueOf(995), Integer.MIN_VALUE),
            new BigDecimal(BigInteger.valueOf(-995), Integer.MAX_VALUE),
            new BigDecimal("0E+999999999"),
            LocalDate.MIN,
            LocalTime.MAX,
            LocalDateTime.MAX,
            OffsetDateTime.MIN,
            OffsetTime.MAX,
            Instant.MAX,
            YearMonth.of(0, 1),
            new Date(Long.MIN_VALUE),
            new java.sql.Timestamp(Long.MAX_VALUE),
            Duration.ofSeconds(Long.MIN_VALUE),
            Duration.ofSeconds(Long.MAX_VALUE, 999_999_999),
            new UUID(-1, 0));

    @Test
    void anyStringAsAFormatGivesWholeCharactersOrAFault() {
        Random random = new Random(5);
        int printed = 0;
        for (int i = 0; i < 3_000; i++) {
            String format = random.ints(random.nextInt(10), 0, ALPHABET.length())
                    .mapToObj(at -> ALPHABET.substring(at, at + 1))
                    .collect(Collectors.joining());
            for (Object value : EXTREMES) {
                printed += prints(value, format) ? 1 : 0;
            }
        }
        assertThat(printed).isGreaterThan(10_000);
    }

    @Test
    void aHugeFormatIsRefused() {
        for (FormatFamily family : FormatFamily.values()) {
            assertThatThrownBy(() -> family.parse("0".repeat(1 << 20)))
                    .isInstanceOf(Fault.class)
                    .hasMessageContaining("longer than 1000 characters");
        }
    }

    @Test
    void aValueOfAnotherFamilyIsAFaultThatNamesOnlyItsType() {
        for (FormatFamily family : FormatFamily.values()) {
            assertThatThrownBy(() -> family.parse("").format("secret", Samples.context("en-US")))
                    .isInstanceOf(Fault.class)
                    .hasMessageContaining("java.lang.String")
                    .hasMessageNotContaining("secret");
        }
    }

    @Test
    void textAndEnumsHaveNoFamily() {
        assertThat(FormatFamily.of(String.class)).isNull();
        assertThat(FormatFamily.of(DayOfWeek.class)).isNull();
    }

    @Test
    void everyLanguageOfTheJdkHasAShortDateWithAFourDigitYear() {
        LocalDateTime moment = LocalDateTime.of(2031, 8, 14, 17, 42);
        List<String> languages = Stream.of(Locale.getAvailableLocales())
                .map(Locale::getLanguage)
                .distinct()
                .toList();

        assertThat(languages)
                .allSatisfy(language -> assertThat(Samples.format(moment, "g", language))
                        .contains("2031", "14", "42")
                        .doesNotContain("\u202F"));
    }

    @Test
    void culturesAreSharedButNotKeptWithoutEnd() {
        Culture first = Culture.of(Locale.CANADA);
        assertThat(Culture.of(Locale.CANADA)).isSameAs(first);

        for (int i = 0; i < 1_000; i++) {
            Culture.of(Locale.forLanguageTag("en-x-v" + i));
        }

        assertThat(Culture.of(Locale.CANADA)).isNotSameAs(first);
    }

    private static boolean prints(Object value, String format) {
        // A buffer with no spare room shows up any write beyond what was reserved.
        Output out = Output.inMemory(0);
        try {
            FormatFamily.of(value.getClass()).parse(format).write(value, Samples.context("fr-FR"), out);
        } catch (Fault refused) {
            return false;
        }
        assertThat(out.toString().getBytes(UTF_8)).as(format).isEqualTo(Arrays.copyOf(out.buffer(), out.position()));
        return true;
    }
}
