package dev.pbars;

import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.pipes.CompilerPipe;
import dev.pbars.internal.pipes.CustomConverter;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.spi.DeferredConverter;
import dev.pbars.internal.values.Coercions;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How values become text. Immutable. Format strings are those of .NET.
 *
 * <pre>{@code
 * var settings = ConverterSettings.builder().culture(Locale.GERMANY).decimalFormatString("N2").build();
 * var options = CompilerOptions.builder().converterSettings(settings).build();
 * }</pre>
 */
public final class ConverterSettings {
    private final @Nullable Locale culture;
    private final @Nullable ZoneId timeZone;
    private final @Nullable Currency currency;
    private final String integerFormatString;
    private final String decimalFormatString;
    private final String dateTimeFormatString;
    private final String dateFormatString;
    private final String timeFormatString;
    private final String dateTimeOffsetFormatString;
    private final String timeSpanFormatString;
    private final String guidFormatString;
    private final String booleanTrueValue;
    private final String booleanFalseValue;
    private final Map<Class<?>, Pipe> customConverters;

    private ConverterSettings(Builder builder) {
        culture = builder.culture;
        timeZone = builder.timeZone;
        currency = builder.currency;
        integerFormatString = builder.integerFormatString;
        decimalFormatString = builder.decimalFormatString;
        dateTimeFormatString = builder.dateTimeFormatString;
        dateFormatString = builder.dateFormatString;
        timeFormatString = builder.timeFormatString;
        dateTimeOffsetFormatString = builder.dateTimeOffsetFormatString;
        timeSpanFormatString = builder.timeSpanFormatString;
        guidFormatString = builder.guidFormatString;
        booleanTrueValue = builder.booleanTrueValue;
        booleanFalseValue = builder.booleanFalseValue;
        customConverters = Collections.unmodifiableMap(new LinkedHashMap<>(builder.customConverters));
    }

    /** Starts from the defaults, and the machine's locale and time zone. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these settings. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.culture = culture;
        builder.timeZone = timeZone;
        builder.currency = currency;
        builder.integerFormatString = integerFormatString;
        builder.decimalFormatString = decimalFormatString;
        builder.dateTimeFormatString = dateTimeFormatString;
        builder.dateFormatString = dateFormatString;
        builder.timeFormatString = timeFormatString;
        builder.dateTimeOffsetFormatString = dateTimeOffsetFormatString;
        builder.timeSpanFormatString = timeSpanFormatString;
        builder.guidFormatString = guidFormatString;
        builder.booleanTrueValue = booleanTrueValue;
        builder.booleanFalseValue = booleanFalseValue;
        builder.customConverters.putAll(customConverters);
        return builder;
    }

    /** The culture, or null for the machine's. */
    public @Nullable Locale culture() {
        return culture;
    }

    /** The time zone, or null for the machine's. */
    public @Nullable ZoneId timeZone() {
        return timeZone;
    }

    /** The currency, or null for that of the culture. */
    public @Nullable Currency currency() {
        return currency;
    }

    /** See {@link Builder#integerFormatString}. */
    public String integerFormatString() {
        return integerFormatString;
    }

    /** See {@link Builder#decimalFormatString}. */
    public String decimalFormatString() {
        return decimalFormatString;
    }

    /** See {@link Builder#dateTimeFormatString}. */
    public String dateTimeFormatString() {
        return dateTimeFormatString;
    }

    /** See {@link Builder#dateFormatString}. */
    public String dateFormatString() {
        return dateFormatString;
    }

    /** See {@link Builder#timeFormatString}. */
    public String timeFormatString() {
        return timeFormatString;
    }

    /** See {@link Builder#dateTimeOffsetFormatString}. */
    public String dateTimeOffsetFormatString() {
        return dateTimeOffsetFormatString;
    }

    /** See {@link Builder#timeSpanFormatString}. */
    public String timeSpanFormatString() {
        return timeSpanFormatString;
    }

    /** See {@link Builder#guidFormatString}. */
    public String guidFormatString() {
        return guidFormatString;
    }

    /** See {@link Builder#booleanTrueValue}. */
    public String booleanTrueValue() {
        return booleanTrueValue;
    }

    /** See {@link Builder#booleanFalseValue}. */
    public String booleanFalseValue() {
        return booleanFalseValue;
    }

    /** The custom converter that was given for just this type, or null. */
    public @Nullable Pipe customConverter(Class<?> type) {
        return customConverters.get(Coercions.boxed(type));
    }

    /** The custom converters by type. */
    public Map<Class<?>, Pipe> customConverters() {
        return customConverters;
    }

    /**
     * Collects settings. Each method changes this builder and returns it; one that is given a format that is not valid
     * throws an {@code IllegalArgumentException}.
     */
    public static final class Builder {
        private @Nullable Locale culture;
        private @Nullable ZoneId timeZone;
        private @Nullable Currency currency;
        private String integerFormatString = "";
        private String decimalFormatString = "";
        private String dateTimeFormatString = "G";
        private String dateFormatString = "d";
        private String timeFormatString = "T";
        private String dateTimeOffsetFormatString = "G";
        private String timeSpanFormatString = "c";
        private String guidFormatString = "D";
        private String booleanTrueValue = "true";
        private String booleanFalseValue = "false";
        private final Map<Class<?>, Pipe> customConverters = new LinkedHashMap<>();

        private Builder() {}

        /** Sets the separators, names and standard patterns. A render may bring its own locale. */
        public Builder culture(Locale value) {
            culture = Objects.requireNonNull(value, "culture");
            return this;
        }

        /** Sets the zone in which instants are shown. A render may bring its own. */
        public Builder timeZone(ZoneId value) {
            timeZone = Objects.requireNonNull(value, "timeZone");
            return this;
        }

        /** Sets the currency of the format {@code C}, which no render's locale changes. */
        public Builder currency(Currency value) {
            currency = Objects.requireNonNull(value, "currency");
            return this;
        }

        /** Sets the format of whole numbers; by default digits with no grouping. */
        public Builder integerFormatString(String format) {
            integerFormatString = checked("integerFormatString", FormatFamily.NUMBER, format);
            return this;
        }

        /** Sets the format of floats, doubles and decimals; by default their shortest form. */
        public Builder decimalFormatString(String format) {
            decimalFormatString = checked("decimalFormatString", FormatFamily.NUMBER, format);
            return this;
        }

        /** Sets the format of a date with a time; {@code G} by default. */
        public Builder dateTimeFormatString(String format) {
            dateTimeFormatString = checked("dateTimeFormatString", FormatFamily.DATE, format);
            return this;
        }

        /** Sets the format of a date; {@code d} by default. */
        public Builder dateFormatString(String format) {
            dateFormatString = checked("dateFormatString", FormatFamily.DATE, format);
            return this;
        }

        /** Sets the format of a time of day; {@code T} by default. */
        public Builder timeFormatString(String format) {
            timeFormatString = checked("timeFormatString", FormatFamily.DATE, format);
            return this;
        }

        /** Sets the format of a moment with an offset or zone; {@code G} by default. */
        public Builder dateTimeOffsetFormatString(String format) {
            dateTimeOffsetFormatString = checked("dateTimeOffsetFormatString", FormatFamily.DATE, format);
            return this;
        }

        /** Sets the format of a duration; {@code c} by default. */
        public Builder timeSpanFormatString(String format) {
            timeSpanFormatString = checked("timeSpanFormatString", FormatFamily.DURATION, format);
            return this;
        }

        /** Sets the format of a UUID; {@code D} by default. */
        public Builder guidFormatString(String format) {
            guidFormatString = checked("guidFormatString", FormatFamily.UUID, format);
            return this;
        }

        /** Sets the text of {@code true}. */
        public Builder booleanTrueValue(String text) {
            booleanTrueValue = Objects.requireNonNull(text, "text");
            return this;
        }

        /** Sets the text of {@code false}. */
        public Builder booleanFalseValue(String text) {
            booleanFalseValue = Objects.requireNonNull(text, "text");
            return this;
        }

        /**
         * Adds a converter whose class has {@link ConverterPipe}, in place of any other for its type.
         *
         * @throws IllegalArgumentException if it lacks the annotation, or has a required parameter
         */
        public Builder customConverter(Pipe converter) {
            if (converter instanceof DeferredConverter deferred) {
                return add(deferred.type(), new CustomConverter(CompilerPipe.requireFree(deferred.name()), converter));
            }
            ConverterPipe declared = converter.getClass().getAnnotation(ConverterPipe.class);
            if (declared == null) {
                throw new IllegalArgumentException(
                        converter.getClass().getName()
                                + " needs @ConverterPipe(name, type) to be a converter. Or use customConverter(type, function)");
            }
            CustomConverter named = new CustomConverter(CompilerPipe.requireFree(declared.name()), converter);
            named.requireOptionalParameters();
            return add(declared.type(), named);
        }

        /**
         * Prints a type and its subtypes with this function, which is never given null. As a pipe it is named after the
         * type: {@code MoneyConverter} for {@code Money}.
         */
        public <T> Builder customConverter(Class<T> type, Function<T, String> converter) {
            return add(type, CustomConverter.of(type, Objects.requireNonNull(converter, "converter")));
        }

        private Builder add(Class<?> type, CustomConverter converter) {
            customConverters.put(Coercions.boxed(type), converter);
            return this;
        }

        private static String checked(String setting, FormatFamily family, String format) {
            try {
                family.parse(Objects.requireNonNull(format, setting));
                return format;
            } catch (Fault fault) {
                throw new IllegalArgumentException(setting + ": " + fault.description());
            }
        }

        /** Makes the settings. Later changes to the builder do not reach them. */
        public ConverterSettings build() {
            return new ConverterSettings(this);
        }
    }
}
