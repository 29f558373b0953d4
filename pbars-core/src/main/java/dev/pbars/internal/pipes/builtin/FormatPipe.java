package dev.pbars.internal.pipes.builtin;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.pipes.Converters;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.FormatWarnings;
import dev.pbars.internal.pipes.FormattingPipe;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.StaticType;
import dev.pbars.internal.values.Values;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code Format}, and the built-in converters for numbers, dates, durations and UUIDs when they are called by name. */
final class FormatPipe implements DescribedPipe, FormattingPipe {
    private static final String FORMAT = "format";

    private final BuiltInConverter kind;
    private final @Nullable String literal;
    private final Map<FormatFamily, ValueFormat> parsed;

    private FormatPipe(BuiltInConverter kind, @Nullable String literal, Map<FormatFamily, ValueFormat> parsed) {
        this.kind = kind;
        this.literal = literal;
        this.parsed = parsed;
    }

    static Map<String, Pipe> all() {
        Map<String, Pipe> pipes = new LinkedHashMap<>();
        for (BuiltInConverter kind : BuiltInConverter.values()) {
            pipes.put(kind.pipeName(), new FormatPipe(kind, null, Map.of()));
        }
        return pipes;
    }

    @Override
    public PipeDescription description() {
        return kind.description();
    }

    /** A standard format, such as {@code d} or {@code N2}, or a style such as {@code short}. */
    @Override
    public boolean isKeyword(String parameter, String word) {
        return word.chars().skip(1).allMatch(Character::isDigit) || FormatFamily.isDateStyle(word);
    }

    @Override
    public Pipe prepare(Literals use) {
        FormatPipe bound = bind(use.literals());
        // A converter of the application's that takes a format may give any text a meaning.
        if (use.options().converterSettings().customConverters().values().stream()
                .allMatch(converter -> converter.parameters().isEmpty())) {
            bound.requireUsable();
        }
        return bound;
    }

    @Override
    public List<PipeParameter> parameters() {
        return List.of(kind.type() == null ? PipeParameter.required(FORMAT) : PipeParameter.optional(FORMAT, null));
    }

    /** The input's type is not known yet, so the format is parsed for each family that it may belong to. */
    @Override
    public FormatPipe bind(Map<String, String> literals) {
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
    private void requireUsable() {
        if (literal == null || kind.type() != null) {
            return;
        }
        boolean numeric = literal.matches("(?s)[A-Za-z]\\d*|.*[0#].*|");
        if (parsed.isEmpty() || (!numeric && parsed.keySet().equals(Set.of(FormatFamily.NUMBER)))) {
            throw Objects.requireNonNull(refusal(numeric ? FormatFamily.NUMBER : FormatFamily.DATE, literal));
        }
    }

    /** Fails as a render would for an input of this type. */
    @Override
    public StaticType check(Types use) {
        Converters.Choice choice = use.converters().choose(use.input().raw());
        if (use.input().isOpen() || goesToCustom(choice)) {
            return StaticType.UNKNOWN;
        }
        FormatFamily family = family(choice, use.input().name());
        for (Expr.PipeArgument format : use.use().arguments()) {
            Fault refusal = format.literal() == null ? null : refusal(family, format.literal());
            if (refusal != null) {
                throw refusal.reworded(use.use().name() + ": " + refusal.description())
                        .at(format.span());
            }
        }
        FormatWarnings warnings = warnings(use.use());
        Fault warning = warnings == null ? null : warnings.ofType(choice);
        if (warning != null) {
            use.problems().accept(warning);
        }
        return StaticType.UNKNOWN;
    }

    @Override
    public @Nullable FormatWarnings warnings(Expr.PipeUse use) {
        String format = use.arguments().size() == 1 ? use.arguments().get(0).literal() : null;
        return format == null || format.length() < 2
                ? null
                : new FormatWarnings(use.arguments().get(0), kind.type() == null);
    }

    @Override
    public @Nullable ValueFormat formatFor(Class<?> type, Converters converters) {
        Converters.Choice choice = converters.choose(type);
        return choice.family() == null || kind.unsignedBits() > 0 || goesToCustom(choice)
                ? null
                : parsed.get(choice.family());
    }

    private boolean goesToCustom(Converters.Choice choice) {
        return kind.type() == null && choice.takesAFormat();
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
            throw new Fault(Code.TYPE_MISMATCH, kind.pipeName() + " needs a " + takes + ", but got " + type);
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
