package dev.pbars.internal.pipes.builtin;

import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Reading and placing dates and times. Null stays null. */
final class TimePipes {
    @PipeMethod
    @Described(
            summary = "The date or time that ISO 8601 text spells; other text is an error",
            example = "{{'2026-03-07' | ToDate | Format 'd MMM'}}",
            prints = "7 Mar",
            result = "?",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable Temporal toDate(@Nullable Object text, RenderContext context) {
        return Moments.of(text, "ToDate", context);
    }

    @PipeMethod
    @Described(
            summary = "How long before or after `@now`, in the largest unit that fits, in the locale",
            example = "{{@now | AddTime -3 minutes | RelativeTime}}",
            prints = "3 minutes ago",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable String relativeTime(@Nullable Object input, RenderContext context) {
        Temporal moment = Moments.of(input, "RelativeTime", context);
        if (moment == null) {
            return null;
        }
        boolean wholeDay = !moment.isSupported(ChronoField.INSTANT_SECONDS) && !moment.isSupported(ChronoUnit.HOURS);
        try {
            ZonedDateTime now = Moments.now(context);
            ZonedDateTime then = Moments.zoned(moment, now.getZone(), "RelativeTime");
            if (wholeDay) {
                return relative(now.toLocalDate(), then.toLocalDate(), ChronoUnit.DAYS, context);
            }
            // An hour after a moment that a controller read just now is "in 1 hour", and not "in 59 minutes".
            return relative(now, then.plusNanos(then.isAfter(now) ? 500_000_000 : 0), ChronoUnit.SECONDS, context);
        } catch (DateTimeException | ArithmeticException e) {
            throw Moments.outOfRange("RelativeTime");
        }
    }

    private static String relative(Temporal now, Temporal then, ChronoUnit smallest, RenderContext context) {
        int index = Moments.UNITS.size() - 1;
        while (Moments.UNITS.get(index) != smallest && now.until(then, Moments.UNITS.get(index)) == 0) {
            index--;
        }
        ChronoUnit unit = Moments.UNITS.get(index);
        long count = now.until(then, unit);
        boolean named = unit == ChronoUnit.DAYS ? smallest == unit && Math.abs(count) <= 1 : count == 0;
        Grammar grammar = Grammars.of("RelativeTime", context);
        return named ? grammar.nearby((int) count, unit) : grammar.relative(count, unit);
    }
}
