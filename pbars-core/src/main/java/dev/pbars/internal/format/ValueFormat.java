package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;

/** A parsed format string. Immutable, and safe to share between threads. */
public interface ValueFormat {
    /** Writes a value of the format's own {@link FormatFamily}, in whole UTF-8 characters. */
    void write(Object value, FormatContext context, Output out);

    default String format(Object value, FormatContext context) {
        Output out = Output.inMemory(64);
        write(value, context, out);
        return out.toString();
    }
}
