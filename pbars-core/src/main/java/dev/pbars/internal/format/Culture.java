package dev.pbars.internal.format;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A locale's symbols, names and standard patterns. Each is read from the JDK on first use, because loading locale data
 * is most of a cold start. They are immutable, so threads that race only repeat the work.
 */
public final class Culture {
    private static final int MOST_CACHED = 256;
    private static final Map<Locale, Culture> CACHE = new ConcurrentHashMap<>();

    private final Locale locale;
    private final Map<Currency, NumberStyle> currencies = new ConcurrentHashMap<>();
    private char decimalSeparator;
    private @Nullable NumberStyle numbers;
    private @Nullable NumberStyle percentages;
    private @Nullable DateNames dateNames;
    private @Nullable LocalePatterns datePatterns;

    private Culture(Locale locale) {
        this.locale = Locales.bounded(locale);
        // The commonest servers print their first number without loading any locale data.
        if (locale.equals(Locale.US) || locale.equals(Locale.ENGLISH) || locale.equals(Locale.ROOT)) {
            decimalSeparator = '.';
        }
    }

    public static Culture of(Locale locale) {
        Culture culture = CACHE.get(locale);
        if (culture == null) {
            // Visitors choose locales, so there is no end to them. Those in real use soon come back.
            if (CACHE.size() >= MOST_CACHED) {
                CACHE.clear();
            }
            culture = new Culture(locale);
            CACHE.put(locale, culture);
        }
        return culture;
    }

    /** The locale whose data this is. Unlike the one that was asked for, it is safe to give to the JDK. */
    public Locale locale() {
        return locale;
    }

    public char decimalSeparator() {
        char known = decimalSeparator;
        if (known == 0) {
            known = numbers().decimalSeparator();
            decimalSeparator = known;
        }
        return known;
    }

    NumberStyle numbers() {
        NumberStyle known = numbers;
        if (known == null) {
            known = NumberStyle.ofNumbers(locale);
            numbers = known;
        }
        return known;
    }

    NumberStyle percentages() {
        NumberStyle known = percentages;
        if (known == null) {
            known = NumberStyle.ofPercentages(locale);
            percentages = known;
        }
        return known;
    }

    NumberStyle amounts(Currency currency) {
        NumberStyle known = currencies.get(currency);
        if (known == null) {
            known = NumberStyle.ofAmounts(locale, currency);
            currencies.put(currency, known);
        }
        return known;
    }

    DateNames dateNames() {
        DateNames known = dateNames;
        if (known == null) {
            known = new DateNames(locale);
            dateNames = known;
        }
        return known;
    }

    LocalePatterns datePatterns() {
        LocalePatterns known = datePatterns;
        if (known == null) {
            known = new LocalePatterns(locale);
            datePatterns = known;
        }
        return known;
    }
}
