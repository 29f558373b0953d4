package dev.pbars.internal.pipes.builtin;

import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.pipes.PipeDescription;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The names under which {@link FormatPipe} runs. */
enum BuiltInConverter {
    FORMAT("Format", 0, "The input's converter, with that format", "{{price | Format N2}}", "1,234.50"),
    SIGNED_BYTE(
            "SByteConverter",
            0,
            "Prints a Byte: `integerFormatString`",
            "{{7 | SByteConverter D3}}",
            "007",
            Byte.class),
    SHORT(
            "ShortConverter",
            0,
            "Prints a Short: `integerFormatString`",
            "{{1200 | ShortConverter N0}}",
            "1,200",
            Short.class),
    INTEGER(
            "IntegerConverter",
            0,
            "Prints an Integer: `integerFormatString`",
            "{{255 | IntegerConverter X4}}",
            "00FF",
            Integer.class),
    LONG(
            "LongConverter",
            0,
            "Prints a Long or BigInteger: `integerFormatString`",
            "{{5000000000 | LongConverter N0}}",
            "5,000,000,000",
            Long.class,
            BigInteger.class),
    UNSIGNED_BYTE("ByteConverter", 8, "By name only: 8 bits, unsigned", "{{-1 | ByteConverter}}", "255", Byte.class),
    UNSIGNED_SHORT(
            "UShortConverter", 16, "By name only: 16 bits, unsigned", "{{-1 | UShortConverter}}", "65535", Short.class),
    UNSIGNED_INTEGER(
            "UIntConverter",
            32,
            "By name only: 32 bits, unsigned",
            "{{-1 | UIntConverter}}",
            "4294967295",
            Integer.class),
    UNSIGNED_LONG(
            "ULongConverter",
            64,
            "By name only: 64 bits, unsigned",
            "{{-1 | ULongConverter}}",
            "18446744073709551615",
            Long.class),
    FLOAT(
            "FloatConverter",
            0,
            "Prints a Float: `decimalFormatString`",
            "{{0.25 | FloatConverter F1}}",
            "0.3",
            Float.class),
    DOUBLE(
            "DoubleConverter",
            0,
            "Prints a Double: `decimalFormatString`",
            "{{price | DoubleConverter N1}}",
            "1,234.5",
            Double.class),
    DECIMAL(
            "DecimalConverter",
            0,
            "Prints a BigDecimal: `decimalFormatString`",
            "{{price | DecimalConverter F0}}",
            "1235",
            BigDecimal.class),
    LOCAL_TIME(
            "DateTimeConverter",
            0,
            "Prints local dates and times: `dateTimeFormatString` (`G`), `dateFormatString` (`d`), `timeFormatString` (`T`)",
            "{{day}}",
            "3/7/2026",
            LocalDateTime.class,
            LocalDate.class,
            LocalTime.class),
    OFFSET_TIME(
            "DateTimeOffsetConverter",
            0,
            "Prints times with an offset, and Instant, Date and Calendar in `timeZone`: `dateTimeOffsetFormatString` (`G`)",
            "{{at | DateTimeOffsetConverter t}}",
            "9:05 PM",
            OffsetDateTime.class,
            ZonedDateTime.class,
            Instant.class,
            Date.class,
            Calendar.class),
    DURATION(
            "TimeSpanConverter",
            0,
            "Prints a Duration: `timeSpanFormatString` (`c`)",
            "{{took}}",
            "01:30:00",
            Duration.class),
    GUID(
            "GuidConverter",
            0,
            "Prints a UUID: `guidFormatString` (`D`)",
            "{{id | GuidConverter N | Truncate 9}}",
            "0f8fad5b…",
            UUID.class);

    private final String pipeName;
    private final int unsignedBits;

    @SuppressWarnings("ImmutableEnumChecker") // Its list cannot be changed.
    private final PipeDescription description;

    @SuppressWarnings("ImmutableEnumChecker") // Nor can this one.
    private final List<Class<?>> types;

    BuiltInConverter(
            String pipeName, int unsignedBits, String summary, String example, String prints, Class<?>... types) {
        this.pipeName = pipeName;
        this.unsignedBits = unsignedBits;
        this.description = new PipeDescription(summary, example, prints, LastPipe.FORMAT);
        this.types = List.of(types);
    }

    String pipeName() {
        return pipeName;
    }

    /** How many bits of a whole number are read as unsigned; 0 for a signed converter. */
    int unsignedBits() {
        return unsignedBits;
    }

    PipeDescription description() {
        return description;
    }

    /** The types that it prints with no pipe written. */
    List<Class<?>> printedTypes() {
        return unsignedBits == 0 ? types : List.of();
    }

    /** The type whose setting gives a number its default format; null for {@code Format}, which takes any. */
    @Nullable
    Class<?> type() {
        return types.isEmpty() ? null : types.get(0);
    }

    @Nullable
    FormatFamily family() {
        return types.isEmpty() ? null : FormatFamily.of(types.get(0));
    }
}
