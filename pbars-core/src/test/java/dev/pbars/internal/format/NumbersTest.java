package dev.pbars.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumbersTest {
    private static final FormatContext ENGLISH = Samples.context("en-US");

    @Test
    void aPrintedDoubleReadsBackAndNoShorterOneDoes() {
        for (double value : doubles()) {
            BigDecimal printed = new BigDecimal(Numbers.PLAIN.format(value, ENGLISH));

            assertThat(Double.parseDouble(printed.toString())).isEqualTo(value);
            assertThat(Numbers.shortest(value)).isEqualByComparingTo(printed);
            assertThat(shorterThan(printed)).noneMatch(shorter -> Double.parseDouble(shorter) == value);
        }
    }

    @Test
    void aPrintedFloatReadsBackAndNoShorterOneDoes() {
        Random random = new Random(2);
        for (int i = 0; i < 5_000; i++) {
            float value = Float.intBitsToFloat(random.nextInt(Float.floatToIntBits(Float.MAX_VALUE)));
            BigDecimal printed = new BigDecimal(Numbers.PLAIN.format(value, ENGLISH));

            assertThat(Float.parseFloat(printed.toString())).isEqualTo(value);
            assertThat(Numbers.shortest(value)).isEqualByComparingTo(printed);
            assertThat(shorterThan(printed)).noneMatch(shorter -> Float.parseFloat(shorter) == value);
        }
    }

    @Test
    void aDoubleRoundsAsItsShortestFormDoes() {
        Random random = new Random(3);
        for (double value : doubles()) {
            int decimals = random.nextInt(random.nextBoolean() ? 5 : 25);

            assertThat(Samples.format(value, "F" + decimals, "en-US"))
                    .isEqualTo(Numbers.shortest(value)
                            .setScale(decimals, RoundingMode.HALF_UP)
                            .toPlainString());
        }
    }

    @Test
    void aDecimalOfAnySizePrintsAndRoundsAsBigDecimalDoes() {
        Random random = new Random(4);
        for (int i = 0; i < 5_000; i++) {
            BigDecimal size = new BigDecimal(new BigInteger(random.nextInt(90), random), random.nextInt(40) - 10);
            BigDecimal value = random.nextBoolean() ? size : size.negate();
            int decimals = random.nextInt(22);
            BigDecimal rounded = value.setScale(decimals, RoundingMode.HALF_UP);

            assertThat(Numbers.PLAIN.format(value, ENGLISH)).isEqualTo(value.toPlainString());
            assertThat(Samples.format(value, "N" + decimals, "en-US"))
                    .isEqualTo(String.format(Locale.US, "%,." + decimals + "f", rounded));
        }
    }

    @Test
    void anUnknownKindOfNumberKeepsItsFraction() {
        DoubleAdder sum = new DoubleAdder();
        sum.add(1.25);

        assertThat(Numbers.PLAIN.format(sum, ENGLISH)).isEqualTo("1.25");
    }

    @Test
    void aDecimalSeparatorNeedNotBeAscii() {
        Output out = Output.inMemory(1);
        Numbers.write(1.5, '٫', out);
        Numbers.write(new BigDecimal("-2.50"), '⎖', out);

        assertThat(out).hasToString("1٫5-2⎖50");
    }

    @Test
    void anAmountHasTheDecimalsOfItsCurrency() {
        assertThat(amount(Currency.getInstance("JPY"))).isEqualTo("¥1,235");
        assertThat(amount(Currency.getInstance("KWD"))).endsWith("1,234.500");
        assertThat(amount(Currency.getInstance("XAU"))).endsWith("1,234.50");
    }

    @Test
    void anAmountWithNoCurrencyNamesTheSetting() {
        assertThatThrownBy(() -> amount(null))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("pbars.converters.currency");
    }

    private static String amount(Currency currency) {
        return FormatFamily.NUMBER
                .parse("C")
                .format(1234.5, new FormatContext(ENGLISH.culture(), Samples.ZONE, currency));
    }

    /** The neighbours on each side that have one digit fewer. */
    private static List<String> shorterThan(BigDecimal value) {
        int digits = value.stripTrailingZeros().precision() - 1;
        return Stream.of(RoundingMode.FLOOR, RoundingMode.CEILING)
                .filter(mode -> digits > 0)
                .map(mode -> value.round(new MathContext(digits, mode)).toString())
                .toList();
    }

    private static List<Double> doubles() {
        Random random = new Random(1);
        List<Double> values = new ArrayList<>();
        for (int power = -1074; power <= 1023; power++) {
            values.add(Math.scalb(1.0, power));
        }
        for (int i = 0; i < 2_000; i++) {
            double everyday = random.nextInt() / Math.pow(10, random.nextInt(9));
            values.add(everyday);
            values.add(Math.nextDown(everyday));
            values.add(Math.scalb(random.nextDouble(), random.nextInt(120) - 50));
            values.add(Double.longBitsToDouble(random.nextLong(Double.doubleToLongBits(Double.MAX_VALUE))));
        }
        return values;
    }
}
