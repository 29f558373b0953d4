package dev.pbars.internal.encoding.css;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.text.XmlEncoder;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import org.jspecify.annotations.Nullable;

/** Writes a value inside a CSS string. Its escapes hold nothing that HTML or XML would encode. */
enum CssStringEncoder implements Encoder {
    INSTANCE;

    private static final Ascii KEPT = Ascii.ALPHANUMERIC.with(" _.,-");
    private static final Escapes ESCAPES =
            Escapes.of(c -> KEPT.has(c) ? null : "\\" + Ascii.hex(c >> 4) + Ascii.hex(c) + " ");

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value != null) {
            out.write(XmlEncoder.legal(forms.forMachines(value)), ESCAPES);
        }
    }

    @Override
    public Shortcut shortcut() {
        return Shortcut.DIGITS;
    }
}
