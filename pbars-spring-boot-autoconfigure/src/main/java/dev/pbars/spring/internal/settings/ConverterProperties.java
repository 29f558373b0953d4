package dev.pbars.spring.internal.settings;

import dev.pbars.ConverterSettings;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.StringUtils;

/**
 * The settings of {@link ConverterSettings}.
 *
 * @param culture Locale of numbers and dates, such as "de-DE". Without it, views use the request's.
 * @param timeZone Time zone in which instants are shown. Without it, views use the request's.
 * @param currency Currency of the format C, such as "EUR". Without it, that of the culture.
 * @param integerFormatString Format of whole numbers. Digits with no grouping by default.
 * @param decimalFormatString Format of floats, doubles and decimals. Their shortest form by default.
 * @param dateTimeFormatString Format of a date with a time.
 * @param dateFormatString Format of a date.
 * @param timeFormatString Format of a time of day.
 * @param dateTimeOffsetFormatString Format of a moment with an offset or zone.
 * @param timeSpanFormatString Format of a duration.
 * @param guidFormatString Format of a UUID.
 * @param booleanTrueValue Text of true.
 * @param booleanFalseValue Text of false.
 */
@ConfigurationProperties("pbars.converters")
public record ConverterProperties(
        @Nullable String culture,
        @Nullable ZoneId timeZone,
        @Nullable Currency currency,
        @Nullable String integerFormatString,
        @Nullable String decimalFormatString,
        @DefaultValue("G") String dateTimeFormatString,
        @DefaultValue("d") String dateFormatString,
        @DefaultValue("T") String timeFormatString,
        @DefaultValue("G") String dateTimeOffsetFormatString,
        @DefaultValue("c") String timeSpanFormatString,
        @DefaultValue("D") String guidFormatString,
        @DefaultValue("true") String booleanTrueValue,
        @DefaultValue("false") String booleanFalseValue) {

    public ConverterSettings toSettings() {
        ConverterSettings.Builder builder = ConverterSettings.builder();
        apply("culture", StringUtils.hasText(culture) ? culture : null, tag -> builder.culture(locale(tag)));
        apply("time-zone", timeZone, builder::timeZone);
        apply("currency", currency, builder::currency);
        apply("integer-format-string", integerFormatString, builder::integerFormatString);
        apply("decimal-format-string", decimalFormatString, builder::decimalFormatString);
        apply("date-time-format-string", dateTimeFormatString, builder::dateTimeFormatString);
        apply("date-format-string", dateFormatString, builder::dateFormatString);
        apply("time-format-string", timeFormatString, builder::timeFormatString);
        apply("date-time-offset-format-string", dateTimeOffsetFormatString, builder::dateTimeOffsetFormatString);
        apply("time-span-format-string", timeSpanFormatString, builder::timeSpanFormatString);
        apply("guid-format-string", guidFormatString, builder::guidFormatString);
        return builder.booleanTrueValue(booleanTrueValue)
                .booleanFalseValue(booleanFalseValue)
                .build();
    }

    private static <T> void apply(String name, @Nullable T value, Consumer<T> setting) {
        SetupException.applyProperty("pbars.converters." + name, value, setting);
    }

    /** Spring's own conversion makes a locale of any word, and the JDK then formats as if none had been given. */
    private static Locale locale(String tag) {
        String dashed = tag.replace('_', '-');
        Locale locale = Locale.forLanguageTag(dashed);
        boolean wellFormed = locale.toLanguageTag().length() == dashed.length();
        boolean known = Arrays.stream(Locale.getAvailableLocales())
                .anyMatch(available -> available.getLanguage().equals(locale.getLanguage()));
        if (!wellFormed || !known) {
            throw new IllegalArgumentException(
                    "it must be the tag of a language that the JDK knows, such as de or en-GB");
        }
        return locale;
    }
}
