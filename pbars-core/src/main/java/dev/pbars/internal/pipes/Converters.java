package dev.pbars.internal.pipes;

import dev.pbars.ConverterSettings;
import dev.pbars.Html;
import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.internal.adapters.TreeView;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.format.Numbers;
import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.Models;
import dev.pbars.internal.values.ObjectText;
import dev.pbars.internal.values.Values;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Picks the converter for each type, under one compiler's settings. */
public final class Converters {
    /**
     * How values of one class become text.
     *
     * @param adapted whether the value prints as what its model adapter gives, since it has no converter of its own
     * @param custom the application's converter, bound with no arguments
     * @param forPeople the built-in converter with its setting, also when a custom one replaces it
     */
    public record Choice(
            Class<?> type,
            boolean adapted,
            @Nullable CustomConverter converter,
            @Nullable Pipe custom,
            @Nullable FormatFamily family,
            @Nullable ValueFormat forPeople,
            @Nullable ValueFormat forMachines) {
        /** The format that writes the value straight into the output, if there is one. */
        public @Nullable ValueFormat format(boolean machine) {
            return custom != null ? null : machine ? forMachines : forPeople;
        }

        /** Whether the application's converter has a parameter, to which {@code Format} gives its format. */
        public boolean takesAFormat() {
            return converter != null && !converter.parameters().isEmpty();
        }
    }

    private record Words(String yes, String no) implements ValueFormat {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            out.write((Boolean) value ? yes : no);
        }
    }

    private final ConverterSettings settings;
    private final Models models;
    private final boolean hasCustomOnes;
    private final Map<Class<?>, Choice> choices = new ConcurrentHashMap<>();

    public Converters(ConverterSettings settings, Models models) {
        this.settings = settings;
        this.models = models;
        this.hasCustomOnes = !settings.customConverters().isEmpty();
    }

    boolean anyTakesAFormat() {
        return settings.customConverters().values().stream()
                .anyMatch(converter -> !converter.parameters().isEmpty());
    }

    public Choice choose(Class<?> type) {
        Choice choice = choices.get(type);
        if (choice == null) {
            choice = make(type);
            choices.put(type, choice);
        }
        return choice;
    }

    public boolean hasCustomOnes() {
        return hasCustomOnes;
    }

    private Choice make(Class<?> type) {
        FormatFamily family = FormatFamily.of(type);
        ValueFormat people = null;
        ValueFormat machines = null;
        if (family != null) {
            String format = setting(family, type);
            people = family == FormatFamily.NUMBER && format.isEmpty() ? Numbers.PLAIN : family.parse(format);
            machines = family.machine();
        } else if (type == Boolean.class) {
            people = new Words(settings.booleanTrueValue(), settings.booleanFalseValue());
            machines = new Words("true", "false");
        }
        boolean adapted = models.isAdapted(type);
        CustomConverter converter = mostSpecific(type, people != null || adapted);
        if (converter != null) {
            converter.requireOptionalParameters();
        } else if (adapted) {
            return new Choice(type, true, null, null, null, null, null);
        }
        return new Choice(
                type, false, converter, converter == null ? null : converter.bind(Map.of()), family, people, machines);
    }

    /** One for a kind of value, such as Number, replaces the built-in ones. One for all kinds, such as Comparable, does not. */
    private @Nullable CustomConverter mostSpecific(Class<?> type, boolean hasBuiltIn) {
        Class<?> best = null;
        for (Class<?> candidate :
                settings.customConverters().isEmpty() ? List.<Class<?>>of() : JavaTypes.supertypes(type)) {
            if (settings.customConverters().containsKey(candidate)
                    && !(hasBuiltIn && candidate.isAssignableFrom(String.class))
                    && (best == null || best.isAssignableFrom(candidate))) {
                best = candidate;
            }
        }
        if (best == null || type == String.class || type == Html.class) {
            return null;
        }
        return (CustomConverter) settings.customConverters().get(best);
    }

    private String setting(FormatFamily family, Class<?> type) {
        return switch (family) {
            case NUMBER ->
                Arithmetic.isWholeType(type) ? settings.integerFormatString() : settings.decimalFormatString();
            case DURATION -> settings.timeSpanFormatString();
            case UUID -> settings.guidFormatString();
            case DATE ->
                switch (type.getName()) {
                    case "java.time.LocalDateTime", "java.sql.Timestamp" -> settings.dateTimeFormatString();
                    case "java.time.LocalDate", "java.sql.Date" -> settings.dateFormatString();
                    case "java.time.LocalTime", "java.sql.Time", "java.time.OffsetTime" -> settings.timeFormatString();
                    case "java.time.YearMonth" -> "Y";
                    case "java.time.MonthDay" -> "M";
                    case "java.time.Year" -> "yyyy";
                    default -> settings.dateTimeOffsetFormatString();
                };
        };
    }

    /** The value as a String, or as the {@code Html} that it is or that its converter gave. */
    public Object convert(Object value, boolean machine, RenderContext context) {
        Object plain = Values.captured(value);
        if (plain instanceof String || plain instanceof Html) {
            return plain;
        }
        Choice choice = choose(value.getClass());
        if (choice.adapted()) {
            Object shown = context.values().adapt(value);
            return shown == null ? "" : convert(shown, machine, context);
        }
        return choice.custom() == null ? builtIn(value, machine, context) : custom(choice, value, null, context);
    }

    /** The text that the value would have if the application had no converter for it. */
    public String builtIn(Object value, boolean machine, RenderContext context) {
        Choice choice = choose(value.getClass());
        ValueFormat format = machine ? choice.forMachines() : choice.forPeople();
        return format != null ? format.format(value, context.formats()) : ObjectText.of(value, context.values());
    }

    /** Runs the application's converter, with the format as its first argument if one is given. */
    public Object custom(Choice choice, Object value, @Nullable String format, RenderContext context) {
        CustomConverter converter = Objects.requireNonNull(choice.converter());
        List<PipeParameter> parameters = converter.parameters();
        Map<String, @Nullable Object> arguments = CustomConverter.defaults(parameters);
        Pipe pipe = Objects.requireNonNull(choice.custom());
        try {
            if (format != null) {
                arguments.put(parameters.get(0).name(), format);
                pipe = converter.bind(Map.of(parameters.get(0).name(), format));
            }
            // A converter for any object gets a JSON tree's own node, and one for maps or lists the view of it.
            Object given = value instanceof TreeView view
                            && converter.equals(settings.customConverters().get(Object.class))
                    ? view.node()
                    : value;
            Object result = Values.unwrap(
                    pipe.evaluate(given, context.withArguments(arguments).converting(given)));
            return result == null ? "" : result instanceof Html ? result : builtIn(result, false, context);
        } catch (Exception e) {
            throw Fault.thrownBy("the converter " + converter.name(), e);
        }
    }

    public String forMachines(Object value, RenderContext context) {
        return convert(value, true, context).toString();
    }
}
