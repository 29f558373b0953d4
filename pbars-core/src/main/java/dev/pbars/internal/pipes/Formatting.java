package dev.pbars.internal.pipes;

import dev.pbars.internal.format.ValueFormat;
import org.jspecify.annotations.Nullable;

/** A pipe that only formats its input, so that a tag which ends in it can write straight into the output. */
public interface Formatting {
    /** The format for every input of this class in this use of the pipe, or null if the pipe must be evaluated. */
    @Nullable
    ValueFormat formatFor(Class<?> type, Converters converters);
}
