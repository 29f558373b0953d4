package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.url.UrlEncoder;
import dev.pbars.internal.encoding.url.UrlListEncoder;
import dev.pbars.internal.encoding.url.WrittenUrl;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/** {@code Raw} where a program reads it. It turns the encoding off, but not the machine form. */
enum RawEncoder implements Encoder {
    FOR_MACHINES,
    /** In a URL, which the values after it read back. */
    IN_URL;

    /** The encoder for a tag that ends in {@code Raw}. */
    static Encoder at(Position position, ValueContext context) {
        try {
            for (State state : position.states()) {
                Encoder encoder = state.encoder(context);
                if (!encoder.isForPeople()) {
                    return encoder instanceof UrlEncoder || encoder instanceof UrlListEncoder ? IN_URL : FOR_MACHINES;
                }
            }
            return UNENCODED;
        } catch (Fault onlyRawMayStandHere) {
            return FOR_MACHINES;
        }
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (this == IN_URL) {
            WrittenUrl.keepInBuffer(out);
        }
        if (value != null) {
            out.write(forms.forMachines(value));
        }
    }
}
