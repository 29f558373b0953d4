package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/** {@code Raw} where a program reads it. It turns the encoding off, but not the machine form. */
enum RawEncoder implements Encoder {
    FOR_MACHINES;

    /** The encoder for a tag that ends in {@code Raw}. */
    static Encoder at(Position position, ValueContext context) {
        try {
            for (State state : position.states()) {
                if (!state.encoder(context).isForPeople()) {
                    return FOR_MACHINES;
                }
            }
            return UNENCODED;
        } catch (Fault onlyRawMayStandHere) {
            return FOR_MACHINES;
        }
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {

        if (value != null) {
            out.write(forms.forMachines(value));
        }
    }
}
