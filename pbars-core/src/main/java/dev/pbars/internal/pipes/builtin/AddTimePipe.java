package dev.pbars.internal.pipes.builtin;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.JavaArguments;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.StaticType;
import dev.pbars.internal.values.Values;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves a date or time. Days and longer units go by the calendar, so that a change of the clocks keeps the hour. */
@Described(
        summary = "That much later, or earlier if n is negative",
        example = "{{day | AddTime 1 month}}",
        prints = "4/7/2026",
        traits = PipeTrait.YIELDS_TO_RESOLVER)
record AddTimePipe(@Nullable Long count, @Nullable ChronoUnit unit) implements DescribedPipe {
    private static final String COUNT = "n";
    private static final String UNIT = "unit";

    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.required(COUNT), PipeParameter.required(UNIT));
    }

    @Override
    public Pipe bind(Map<String, String> literals) {
        String number = literals.get(COUNT);
        return new AddTimePipe(
                number == null ? null : (Long) JavaArguments.literal(number, Long.class, COUNT),
                literals.containsKey(UNIT) ? Moments.unit(literals.get(UNIT)) : null);
    }

    @Override
    public boolean isKeyword(String parameter, String word) {
        return true;
    }

    @Override
    public StaticType check(Types use) {
        // A date becomes a date and time when hours are added, and the older types become those of java.time.
        Class<?> type = use.input().raw();
        return Temporal.class.isAssignableFrom(type) && type != LocalDate.class ? use.input() : StaticType.UNKNOWN;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        Temporal moment = Moments.of(input, "AddTime", RenderContext.of(context));
        if (moment == null) {
            return null;
        }
        Long n = count != null ? count : context.argument(COUNT, Long.class);
        if (n == null) {
            throw new Fault(Code.INVALID_ARGUMENT, "the argument 'n' must be a whole number, but is null");
        }
        ChronoUnit step = unit != null ? unit : Moments.unit(context.argument(UNIT));
        try {
            if (moment instanceof Instant instant && step.isDateBased()) {
                return instant.atZone(context.timeZone()).plus(n, step).toInstant();
            } else if (moment instanceof LocalDate date && step.isTimeBased()) {
                return date.atStartOfDay().plus(n, step);
            } else if (moment.isSupported(step)) {
                return moment.plus(n, step);
            }
        } catch (DateTimeException | ArithmeticException e) {
            throw Moments.outOfRange("AddTime");
        }
        throw new Fault(
                Code.TYPE_MISMATCH, "AddTime cannot add a " + Moments.singular(step) + " to " + Values.typeOf(moment));
    }
}
