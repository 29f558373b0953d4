package dev.pbars.internal.pipes.builtin;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.util.ULocale;
import dev.pbars.internal.format.Locales;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A language as ICU4J knows it. This is the only class that names that library, and is loaded only if it is there. */
final class IcuGrammar implements Grammar {
    /** No rule looks further, and ICU refuses very long fractions. */
    private static final int MOST_DECIMALS = 15;

    private static final Set<String> LANGUAGES = Arrays.stream(ULocale.getAvailableLocales())
            .map(ULocale::getLanguage)
            .collect(Collectors.toUnmodifiableSet());
    private static final Map<Locale, IcuGrammar> KNOWN = new ConcurrentHashMap<>();

    private final ULocale locale;
    private final PluralRules plurals;
    private volatile @Nullable RelativeDateTimeFormatter times;

    private IcuGrammar(Locale given) {
        // The digits stay those that the formats print.
        locale = ULocale.forLocale(given).setKeywordValue("numbers", "latn");
        plurals = PluralRules.forLocale(locale);
    }

    /** Null for a language that ICU lacks. The locale must be a {@link Locales#bounded} one, since it is kept. */
    static @Nullable Grammar of(Locale locale) {
        return LANGUAGES.contains(locale.getLanguage()) ? KNOWN.computeIfAbsent(locale, IcuGrammar::new) : null;
    }

    @Override
    public String pluralForm(BigDecimal number) {
        if (number.scale() <= 0) {
            return plurals.select(number.abs().doubleValue());
        }
        return plurals.select(NumberFormatter.withLocale(ULocale.ROOT)
                .precision(Precision.fixedFraction(Math.min(number.scale(), MOST_DECIMALS)))
                .format(number.abs()));
    }

    @Override
    public String relative(long count, ChronoUnit unit) {
        return times().formatNumeric((double) count, unitOf(unit));
    }

    @Override
    public String nearby(int count, ChronoUnit unit) {
        return times().format(count, unitOf(unit));
    }

    private static RelativeDateTimeFormatter.RelativeDateTimeUnit unitOf(ChronoUnit unit) {
        return RelativeDateTimeFormatter.RelativeDateTimeUnit.valueOf(
                Moments.singular(unit).toUpperCase(Locale.ROOT));
    }

    private RelativeDateTimeFormatter times() {
        RelativeDateTimeFormatter known = times;
        if (known == null) {
            known = RelativeDateTimeFormatter.getInstance(locale);
            times = known;
        }
        return known;
    }
}
