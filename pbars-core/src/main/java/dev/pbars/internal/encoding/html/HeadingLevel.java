package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/** Writes the digit in <code>&lt;h{{level}}&gt;</code>. */
enum HeadingLevel implements Encoder {
    INSTANCE;

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        String text = value == null ? "" : forms.forMachines(value);
        if (text.length() != 1 || text.charAt(0) < '1' || text.charAt(0) > '6') {
            throw new Fault(
                    Code.UNSAFE_VALUE, "the level of a heading must be a number from 1 to 6, and this value is not");
        }
        out.write(text);
    }
}
