package dev.pbars.internal.inferred;

import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.StaticType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One use of a pipe whose input is known.
 *
 * @param pipe its name as it was written
 * @param span the input, the pipe and its arguments
 * @param isLast whether no other pipe follows
 * @param positional how many arguments have no name
 * @param model that of the view being checked, if it has one
 * @param isConditional whether the use may well not run
 */
public record LiteralUse(
        String pipe,
        KnownText input,
        Span span,
        boolean isLast,
        int positional,
        Map<String, Argument> named,
        @Nullable ViewModel model,
        boolean isConditional) {
    /** An argument's type, and the texts that it is known to be. */
    public record Argument(StaticType type, List<KnownText> texts) {}
}
