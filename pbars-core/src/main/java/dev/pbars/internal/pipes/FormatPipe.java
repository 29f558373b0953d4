package dev.pbars.internal.pipes;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code Format}, and the built-in converters for numbers, dates, durations and UUIDs when they are called by name. */
public final class FormatPipe implements Pipe, FormattingPipe {
    private static final String FORMAT = "format";

    /** The types that each converter prints by itself. */
    static final Map<String, List<Class<?>>> TYPES = Map.ofEntries(
            Map.entry("SByteConverter", List.of(Byte.class)),
            Map.entry("ShortConverter", List.of(Short.class)),
            Map.entry("IntegerConverter", List.of(Integer.class)),
            Map.entry("LongConverter", List.of(Long.class, BigInteger.class)),
            Map.entry("FloatConverter", List.of(Float.class)),
            Map.entry("DoubleConverter", List.of(Double.class)),
            Map.entry("DecimalConverter", List.of(BigDecimal.class)),
            Map.entry("DateTimeConverter", List.of(LocalDateTime.class, LocalDate.class, LocalTime.class)),
            Map.entry(
                    "DateTimeOffsetConverter",
                    List.of(OffsetDateTime.class, ZonedDateTime.class, Instant.class, Date.class, Calendar.class)),
            Map.entry("TimeSpanConverter", List.of(Duration.class)),
            Map.entry("GuidConverter", List.of(UUID.class)));

    /**
     * What a name stands for.
     *
     * @param type the type whose setting gives a number its default format; null for {@code Format}, which takes any
     * @param unsignedBits how many bits of a whole number are read as unsigned; 0 for a signed converter
     */
    private record Kind(String name, @Nullable Class<?> type, int unsignedBits) {
        @Nullable
        FormatFamily family() {
            return type == null ? null : FormatFamily.of(type);
        }
    }

    private final Kind kind;
    private final @Nullable String literal;
    private final Map<FormatFamily, ValueFormat> parsed;

    private FormatPipe(Kind kind, @Nullable String literal, Map<FormatFamily, ValueFormat> parsed) {
        this.kind = kind;
        this.literal = literal;
        this.parsed = parsed;
    }

    static Map<String, Pipe> all() {
        List<Kind> kinds = new ArrayList<>(List.of(
                new Kind("Format", null, 0),
                new Kind("ByteConverter", Byte.class, Byte.SIZE),
                new Kind("UShortConverter", Short.class, Short.SIZE),
                new Kind("UIntConverter", Integer.class, Integer.SIZE),
                new Kind("ULongConverter", Long.class, Long.SIZE)));
        TYPES.forEach((name, types) -> kinds.add(new Kind(name, types.get(0), 0)));
        Map<String, Pipe> pipes = new HashMap<>();
        kinds.forEach(kind -> pipes.put(kind.name(), new FormatPipe(kind, null, Map.of())));
        return pipes;
    }

    @Override
    public List<PipeParameter> parameters() {
        return List.of(kind.type() == null ? PipeParameter.required(FORMAT) : PipeParameter.optional(FORMAT, null));
    }

    /** The input's type is not known yet, so the format is parsed for each family that it may belong to. */
    @Override
    public Pipe bind(Map<String, String> literals) {
        String format = literals.get(FORMAT);
        FormatFamily only = kind.family();
        if (format == null) {
            return this;
        } else if (only != null) {
            return new FormatPipe(kind, format, Map.of(only, only.parse(format)));
        }
        Map<FormatFamily, ValueFormat> formats = new EnumMap<>(FormatFamily.class);
        for (FormatFamily family : FormatFamily.values()) {
            if (refusal(family, format) == null) {
                formats.put(family, family.parse(format));
            }
        }
        return new FormatPipe(kind, format, formats);
    }

    private static @Nullable Fault refusal(FormatFamily family, String format) {
        try {
            family.parse(format);
            return null;
        } catch (Fault fault) {
            return fault;
        }
    }

    /**
     * Fails if the literal format suits no built-in converter. Almost any text is a custom number format, so one with no
     * place for a digit counts as meant for a date.
     */
    public void requireUsable() {
        if (literal == null || kind.type() != null) {
            return;
        }
        boolean numeric = literal.matches("(?s)[A-Za-z]\\d*|.*[0#].*|");
        if (parsed.isEmpty() || (!numeric && parsed.keySet().equals(Set.of(FormatFamily.NUMBER)))) {
            throw Objects.requireNonNull(refusal(numeric ? FormatFamily.NUMBER : FormatFamily.DATE, literal));
        }
    }

    /** Fails as a render would for an input of this type. */
    public void requireAccepts(Class<?> type, @Nullable String format, Converters converters) {
        Converters.Choice choice = converters.choose(type);
        if (!goesToCustom(choice)) {
            family(choice, JavaTypes.nameOf(type)).parse(format == null ? "" : format);
        }
    }

    @Override
    public @Nullable ValueFormat formatFor(Class<?> type, Converters converters) {
        Converters.Choice choice = converters.choose(type);
        return choice.family() == null || kind.unsignedBits() > 0 || goesToCustom(choice)
                ? null
                : parsed.get(choice.family());
    }

    private boolean goesToCustom(Converters.Choice choice) {
        return kind.type() == null
                && choice.converter() != null
                && !choice.converter().parameters().isEmpty();
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object given, PipeContext pipeContext) {
        RenderContext context = (RenderContext) pipeContext;
        Object input = given == null || goesToCustom(context.converters().choose(given.getClass()))
                ? given
                : context.values().adapt(given);
        if (input == null) {
            return null;
        }
        Converters.Choice choice = context.converters().choose(input.getClass());
        String text = literal != null ? literal : context.argument(FORMAT, String.class);
        if (goesToCustom(choice)) {
            return context.converters().custom(choice, input, text, context);
        }
        FormatFamily family = family(choice, Values.typeOf(input));
        ValueFormat format;
        if (text != null) {
            format = format(family, text);
        } else {
            Class<?> setting = family == FormatFamily.NUMBER && kind.type() != null ? kind.type() : input.getClass();
            format = Objects.requireNonNull(context.converters().choose(setting).forPeople());
        }
        String result = format.format(unsigned(input), context.formats());
        context.budget().allowText(result.length());
        return result;
    }

    private FormatFamily family(Converters.Choice choice, String type) {
        FormatFamily wanted = kind.family();
        if (choice.family() == null || (wanted != null && wanted != choice.family())) {
            String takes = wanted == null
                    ? "number, date, duration or UUID"
                    : wanted == FormatFamily.UUID ? "UUID" : wanted.name().toLowerCase(Locale.ROOT);
            throw new Fault(Code.TYPE_MISMATCH, kind.name() + " needs a " + takes + ", but got " + type);
        }
        return choice.family();
    }

    private ValueFormat format(FormatFamily family, String text) {
        ValueFormat format = parsed.get(family);
        if (format != null || literal != null) {
            return format != null ? format : family.parse(text);
        }
        try {
            return family.parse(text);
        } catch (Fault quotesTheData) {
            throw new Fault(
                    Code.INVALID_FORMAT,
                    "the format that the data gave is not valid for a "
                            + family.name().toLowerCase(Locale.ROOT));
        }
    }

    private Object unsigned(Object input) {
        int bits = kind.unsignedBits();
        Long whole = bits > 0 && input instanceof Number number ? Arithmetic.asLong(number) : null;
        if (whole == null || whole >= 0) {
            return input;
        }
        return bits == Long.SIZE ? new BigInteger(Long.toUnsignedString(whole)) : (Object) (whole & ((1L << bits) - 1));
    }
}
