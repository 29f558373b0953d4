package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.UUID;

/** The formats of a UUID. In a shape, each {@code #} is the next hexadecimal digit. */
enum UuidFormat implements ValueFormat {
    N("################################"),
    D("########-####-####-####-############"),
    B("{########-####-####-####-############}"),
    P("(########-####-####-####-############)"),
    X("{0x########,0x####,0x####,{0x##,0x##,0x##,0x##,0x##,0x##,0x##,0x##}}");

    private final String shape;

    UuidFormat(String shape) {
        this.shape = shape;
    }

    static UuidFormat parse(String format) {
        for (UuidFormat candidate : values()) {
            if (candidate.name().equalsIgnoreCase(format)) {
                return candidate;
            }
        }
        if (!format.isEmpty()) {
            throw new Fault(Code.INVALID_FORMAT, "'" + format + "' is not a UUID format. Write N, D, B, P or X");
        }
        return D;
    }

    @Override
    public void write(Object value, FormatContext context, Output out) {
        if (!(value instanceof UUID uuid)) {
            throw new Fault(
                    Code.INVALID_FORMAT,
                    "a UUID format needs a UUID, not a " + value.getClass().getName());
        }
        byte[] into = out.reserve(shape.length());
        int at = out.position();
        int digit = 0;
        for (int i = 0; i < shape.length(); i++) {
            char c = shape.charAt(i);
            if (c == '#') {
                long half = digit < 16 ? uuid.getMostSignificantBits() : uuid.getLeastSignificantBits();
                c = "0123456789abcdef".charAt((int) (half >>> (60 - 4 * (digit++ % 16))) & 0xF);
            }
            into[at + i] = (byte) c;
        }
        out.moveTo(at + shape.length());
    }
}
