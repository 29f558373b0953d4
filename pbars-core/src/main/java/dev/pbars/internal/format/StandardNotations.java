package dev.pbars.internal.format;

import dev.pbars.internal.format.NumberFormat.Notation;
import dev.pbars.internal.format.NumberStyle.Affixes;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The standard number formats: {@code B C D E F G N P R X}. */
final class StandardNotations {
    static final int NO_PRECISION = -1;

    private StandardNotations() {}

    static Notation of(char letter, int precision) {
        int decimals = precision == NO_PRECISION ? 2 : precision;
        char e = Character.isUpperCase(letter) ? 'E' : 'e';
        return switch (Character.toUpperCase(letter)) {
            case 'F' -> new Fixed(DigitLayout.fixed(decimals, 0, false));
            case 'N' -> new Fixed(DigitLayout.fixed(decimals, 0, true));
            case 'P' -> new Percentage(DigitLayout.fixed(decimals, 2, true));
            case 'C' -> new Amount(precision == NO_PRECISION ? null : DigitLayout.fixed(precision, 0, true));
            case 'D' -> new Whole(new DigitLayout(Math.max(precision, 1), 0, 0, 0, false, null));
            case 'X', 'B' -> new Bits(letter, precision);
            case 'E' -> new Scientific(precision == NO_PRECISION ? 6 : precision, new Exponent(e, true, 3));
            case 'G' -> new General(precision, new Exponent(e, true, 2));
            case 'R' -> new General(NO_PRECISION, new Exponent(e, true, 2));
            default ->
                throw new Fault(
                        Code.INVALID_FORMAT,
                        "'" + letter + "' is not a number format. Write one of B C D E F G N P R X with an"
                                + " optional precision, such as N2, or a pattern such as \"#,##0.00\"");
        };
    }

    private static void writeFixed(Number value, DigitLayout layout, NumberStyle style, Output out) {
        long rounded = layout.round(value);
        Affixes affixes = style.affixes(rounded < 0);
        affixes.open(out);
        layout.write(value, rounded, style, out);
        affixes.close(out);
    }

    private static BigInteger whole(Number value, char letter) {
        BigDecimal decimal = Decimals.of(value);
        BigInteger whole = Decimals.roundWidely(decimal, 0);
        if (decimal.compareTo(new BigDecimal(whole)) != 0) {
            throw new Fault(
                    Code.INVALID_VALUE,
                    "the format " + letter + " needs a whole number, and this one has a fraction."
                            + " Write F0 or N0 to round it");
        }
        return whole;
    }

    private record Fixed(DigitLayout layout) implements Notation {
        @Override
        public void write(Number value, FormatContext context, Output out) {
            writeFixed(value, layout, context.culture().numbers(), out);
        }
    }

    private record Percentage(DigitLayout layout) implements Notation {
        @Override
        public void write(Number value, FormatContext context, Output out) {
            writeFixed(value, layout, context.culture().percentages(), out);
        }
    }

    /** Without a layout of its own, it has the currency's decimals. */
    private record Amount(@Nullable DigitLayout layout) implements Notation {
        private static final DigitLayout[] BY_DECIMALS = new DigitLayout[10];

        static {
            for (int decimals = 0; decimals < BY_DECIMALS.length; decimals++) {
                BY_DECIMALS[decimals] = DigitLayout.fixed(decimals, 0, true);
            }
        }

        @Override
        public void write(Number value, FormatContext context, Output out) {
            Currency currency = context.currency();
            if (currency == null) {
                throw new Fault(
                        Code.INVALID_VALUE,
                        "the format C needs a currency, and the culture has none. Give the currency setting"
                                + " (pbars.converters.currency), or name one: {{price | Currency EUR}}");
            }
            // Gold and the like have no minor unit, and say -1.
            int decimals = currency.getDefaultFractionDigits();
            DigitLayout chosen = layout != null ? layout : BY_DECIMALS[decimals < 0 ? 2 : decimals];
            writeFixed(value, chosen, context.culture().amounts(currency), out);
        }
    }

    private record Whole(DigitLayout layout) implements Notation {
        @Override
        public void write(Number value, FormatContext context, Output out) {
            writeFixed(
                    Decimals.isLong(value) ? value : whole(value, 'D'),
                    layout,
                    context.culture().numbers(),
                    out);
        }
    }

    /** Hexadecimal or binary. A negative number is in two's complement, as wide as its type. */
    private record Bits(char letter, int width) implements Notation {
        @Override
        public void write(Number value, FormatContext context, Output out) {
            BigInteger bits = whole(value, letter);
            if (bits.signum() < 0) {
                bits = bits.add(BigInteger.ONE.shiftLeft(size(value, bits)));
            }
            String digits = bits.toString(letter == 'X' || letter == 'x' ? 16 : 2);
            Digits.writeZeros(Math.max(width - digits.length(), 0), out);
            out.write(letter == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
        }

        private static int size(Number value, BigInteger bits) {
            if (value instanceof Byte) {
                return Byte.SIZE;
            }
            if (value instanceof Short) {
                return Short.SIZE;
            }
            return value instanceof Integer ? Integer.SIZE : (bits.bitLength() / Long.SIZE + 1) * Long.SIZE;
        }
    }

    private record Scientific(int decimals, Exponent exponent) implements Notation {
        @Override
        public void write(Number value, FormatContext context, Output out) {
            NumberStyle style = context.culture().numbers();
            BigDecimal decimal = Decimals.of(value);
            Significand significand = Significand.of(decimal, decimals + 1);
            style.affixes(decimal.signum() < 0).open(out);
            significand.writeMantissa(decimals, style.decimalSeparator(), out);
            exponent.write(significand.exponent(), style, out);
        }
    }

    /** Has an exponent only when the number is tiny, or has more whole digits than the precision. */
    private record General(int precision, Exponent exponent) implements Notation {
        private static final int LOWEST_PLAIN_EXPONENT = -4;

        @Override
        public void write(Number value, FormatContext context, Output out) {
            NumberStyle style = context.culture().numbers();
            BigDecimal decimal = Decimals.of(value);
            style.affixes(decimal.signum() < 0).open(out);
            if (precision == NO_PRECISION && !Decimals.isFloatingPoint(value)) {
                Numbers.write(decimal.abs(), style.decimalSeparator(), out);
                return;
            }
            Significand significand = Significand.of(decimal, Math.max(precision, 0));
            int digits =
                    precision > 0 ? precision : Math.max(significand.digits().length(), precisionOf(value));
            long power = significand.exponent();
            if (power < LOWEST_PLAIN_EXPONENT || power >= digits) {
                significand.writeMantissa(0, style.decimalSeparator(), out);
                exponent.write(power, style, out);
            } else {
                Numbers.write(significand.withWholeDigits((int) power + 1), style.decimalSeparator(), out);
            }
        }

        /** The digits of .NET's double, float and decimal. */
        private static int precisionOf(Number value) {
            if (value instanceof Double) {
                return 15;
            }
            return value instanceof Float ? 7 : 29;
        }
    }
}
