package dev.pbars.internal.pipes;

import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.format.habits.Habit;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The warnings for one literal format that follows another language's rules. Each method gives null if all is well.
 *
 * @param yields whether a converter of the application's that takes a format gets this one, and may give it any meaning
 */
public record FormatWarnings(Expr.PipeArgument argument, boolean yields) {
    /** What the format alone shows. */
    public @Nullable Fault ofLiteral(Converters converters) {
        return yields && converters.anyTakesAFormat() ? null : warning(Habit.of(format()));
    }

    /** What it shows on values of one class. */
    public @Nullable Fault ofType(Converters.Choice choice) {
        FormatFamily family = family(choice);
        return family == null ? null : warning(Habit.of(format(), family));
    }

    /** Whether {@link #ofValue} can find anything that the type does not show. */
    public boolean dependsOnValue(Converters.Choice choice) {
        return family(choice) == FormatFamily.DATE && Habit.outsideUtc(format()) != null;
    }

    /** What it shows on this date. */
    public @Nullable Fault ofValue(Object date, FormatContext context) {
        return FormatFamily.isOutsideUtc(date, context) ? warning(Habit.outsideUtc(format())) : null;
    }

    private @Nullable FormatFamily family(Converters.Choice choice) {
        return yields && choice.takesAFormat() ? null : choice.family();
    }

    private String format() {
        return Objects.requireNonNull(argument.literal());
    }

    private @Nullable Fault warning(@Nullable Habit habit) {
        if (habit == null) {
            return null;
        }
        Span whole = argument.span();
        int length = Math.min(format().length() + (argument.bare() ? 0 : 2), whole.end() - whole.start());
        Span place = whole.source().span(whole.end() - length, whole.end());
        String meant = habit.meant() == null
                ? null
                : quoted(habit.meant(), place.text().charAt(0));
        Fault fault =
                new Fault(Code.FOREIGN_FORMAT, place, habit.problem() + (meant == null ? "" : ". Write " + meant));
        return meant == null ? fault : fault.suggest(place.text(), meant);
    }

    /** Keeps the author's quotes where it can. Null if the format holds both kinds, since text has no escapes. */
    private static @Nullable String quoted(String format, char written) {
        if (format.length() <= 3 && format.chars().allMatch(Character::isLetterOrDigit)) {
            return written == '\'' || written == '"' ? written + format + written : format;
        }
        char quote = format.contains("\"") || (written == '\'' && !format.contains("'")) ? '\'' : '"';
        return format.indexOf(quote) >= 0 ? null : quote + format + quote;
    }
}
