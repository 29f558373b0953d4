package dev.pbars;

import dev.pbars.internal.output.Escapes;
import org.jspecify.annotations.Nullable;

/** Encodes the five characters {@code & < > " '}. As the auto encoder it treats every position in HTML alike. */
@PipeName("HtmlEncode")
public final class HtmlEncodePipe implements Pipe {
    /** Makes the pipe. */
    public HtmlEncodePipe() {}

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        return input == null ? null : Escapes.HTML.apply(context.toText(input));
    }
}
