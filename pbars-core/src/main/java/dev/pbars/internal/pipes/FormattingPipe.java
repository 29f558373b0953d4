package dev.pbars.internal.pipes;

import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A pipe that only formats its input, so that a tag which ends in it can write straight into the output. */
public interface FormattingPipe {
    /** For a use with no argument that is data: the format for every input of this class, or null to evaluate the pipe. */
    @Nullable
    ValueFormat formatFor(Class<?> type, Converters converters);

    /** The warnings that this use's literal format may get, or null. */
    default @Nullable FormatWarnings warnings(Expr.PipeUse use) {
        return null;
    }
}
