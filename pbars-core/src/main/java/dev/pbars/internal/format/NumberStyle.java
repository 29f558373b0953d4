package dev.pbars.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.output.Output;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;

/** How a culture writes numbers, percentages or amounts of one currency: the separators, and the text on each side. */
record NumberStyle(char decimalSeparator, char groupSeparator, boolean lakhs, Affixes positive, Affixes negative) {

    /** What goes before and after the digits, in UTF-8. */
    record Affixes(byte[] prefix, byte[] suffix) {
        Affixes(String prefix, String suffix) {
            this(prefix.getBytes(UTF_8), suffix.getBytes(UTF_8));
        }

        void open(Output out) {
            if (prefix.length > 0) {
                out.write(prefix);
            }
        }

        void close(Output out) {
            if (suffix.length > 0) {
                out.write(suffix);
            }
        }
    }

    static NumberStyle ofNumbers(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        return new NumberStyle(
                symbols.getDecimalSeparator(),
                symbols.getGroupingSeparator(),
                countsInLakhs(locale),
                new Affixes("", ""),
                new Affixes(String.valueOf(symbols.getMinusSign()), ""));
    }

    static NumberStyle ofPercentages(Locale locale) {
        DecimalFormat format = withPattern(NumberFormat.getPercentInstance(locale), "0%", locale);
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        return of(format, symbols.getDecimalSeparator(), symbols.getGroupingSeparator(), locale);
    }

    static NumberStyle ofAmounts(Locale locale, Currency currency) {
        DecimalFormat format = withPattern(NumberFormat.getCurrencyInstance(locale), "¤0", locale);
        format.setCurrency(currency);
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        return of(format, symbols.getMonetaryDecimalSeparator(), symbols.getMonetaryGroupingSeparator(), locale);
    }

    private static NumberStyle of(DecimalFormat format, char decimalSeparator, char groupSeparator, Locale locale) {
        return new NumberStyle(
                decimalSeparator,
                groupSeparator,
                countsInLakhs(locale),
                new Affixes(format.getPositivePrefix(), format.getPositiveSuffix()),
                new Affixes(format.getNegativePrefix(), format.getNegativeSuffix()));
    }

    /** An installed locale provider may answer with a class that does not show its pattern. */
    private static DecimalFormat withPattern(NumberFormat format, String otherwise, Locale locale) {
        return format instanceof DecimalFormat decimal
                ? decimal
                : new DecimalFormat(otherwise, DecimalFormatSymbols.getInstance(locale));
    }

    /** India writes 12,34,567. The JDK keeps only one group size, so it cannot say so. */
    private static boolean countsInLakhs(Locale locale) {
        return locale.getCountry().equals("IN");
    }

    /** Whether a group separator comes before the last {@code digits} whole digits. */
    boolean groupsAt(int digits) {
        return digits >= 3 && (lakhs ? digits % 2 == 1 : digits % 3 == 0);
    }

    boolean isAsciiInThrees() {
        return (decimalSeparator | groupSeparator) < 0x80 && !lakhs;
    }

    Affixes affixes(boolean isNegative) {
        return isNegative ? negative : positive;
    }

    void writeMinus(Output out) {
        negative.open(out);
    }
}
