package dev.pbars.internal.pipes.builtin;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Arithmetic;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts the whole units between two dates or times. With a unit alone, the second is {@code @now}. */
@Described(
        summary = "The whole units from the input to the other, or to `@now`; negative if that is earlier",
        example = "{{day | Until 2026-12-24 weeks}}",
        prints = "41",
        result = "Number",
        traits = PipeTrait.YIELDS_TO_RESOLVER)
record UntilPipe(
        boolean toNow, @Nullable Temporal other, @Nullable ChronoUnit unit) implements DescribedPipe {
    private static final String OTHER = "other";
    private static final String UNIT = "unit";

    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.optional(OTHER, null), PipeParameter.optional(UNIT, null));
    }

    @Override
    public Pipe prepare(DescribedPipe.Literals use) {
        String first = use.literals().get(OTHER);
        if (use.omitted().contains(UNIT)) {
            if (Moments.findUnit(first) == null) {
                throw new Fault(Code.MISSING_ARGUMENT, "the unit is missing. Write Until [other] days, or Until days");
            }
            return new UntilPipe(true, null, Moments.unit(first));
        }
        Temporal date = first == null ? null : Moments.parse(first);
        if (first != null && date == null) {
            throw new Fault(
                    Code.INVALID_ARGUMENT,
                    "'" + first + "' is no date such as 2026-03-07. Data goes in square brackets: [" + first + "]");
        }
        String word = use.literals().get(UNIT);
        return new UntilPipe(use.omitted().contains(OTHER), date, word == null ? null : Moments.unit(word));
    }

    @Override
    public boolean isKeyword(String parameter, String word) {
        return true;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext pipeContext) {
        RenderContext context = RenderContext.of(pipeContext);
        Temporal start = Moments.of(input, "Until", context);
        if (start == null) {
            return null;
        }
        try {
            Temporal end = toNow
                    ? Moments.now(context)
                    : other != null ? other : Moments.of(context.argument(OTHER), "Until", context);
            ChronoUnit step = unit != null ? unit : Moments.unit(context.argument(UNIT));
            return end == null ? null : Arithmetic.whole(between(start, end, step, context.timeZone()));
        } catch (DateTimeException | ArithmeticException e) {
            throw Moments.outOfRange("Until");
        }
    }

    private static long between(Temporal start, Temporal end, ChronoUnit unit, ZoneId zone) {
        if (start.getClass() == end.getClass() && !(start instanceof Instant) && start.isSupported(unit)) {
            return start.until(end, unit);
        }
        ZonedDateTime from = Moments.zoned(start, zone, "Until");
        ZonedDateTime to = Moments.zoned(end, zone, "Until");
        // Tomorrow is one day away at any hour of today.
        return unit.isDateBased() && (start instanceof LocalDate || end instanceof LocalDate)
                ? from.toLocalDate().until(to.toLocalDate(), unit)
                : from.until(to, unit);
    }
}
