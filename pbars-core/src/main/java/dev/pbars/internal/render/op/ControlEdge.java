package dev.pbars.internal.render.op;

import dev.pbars.internal.encoding.html.WrittenControl;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.OpenControls;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Span;
import java.util.Objects;

/** Either end of a bound form control. Its type, value and options may be data, so only the written element tells them. */
record ControlEdge(Span span, boolean opens) implements Op {
    @Override
    public void run(Scope scope) {
        OpenControls controls = scope.frame.render.controls;
        Output out = scope.out;
        if (opens) {
            controls.innermost = new OpenControls.Control(out.hold(), null, controls.innermost);
            return;
        }
        OpenControls.Control open = Objects.requireNonNull(controls.innermost);
        controls.innermost = open.outer();
        if (open.completion() == null) {
            out.release();
            return;
        }
        try {
            String written = out.take(open.start());
            scope.values().budget().payForText(written.length());
            WrittenControl control = WrittenControl.of(written);
            open.completion().accept(control);
            control.write(out);
        } catch (Exception e) {
            throw Render.placed(e, span, "binding a form control");
        }
    }
}
