package dev.pbars.internal.render.op;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.OpenControls;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.Map;

/** {@code #try}. */
public record Attempt(Op body, int errorSlot, Op otherwise) implements Op {
    @Override
    public void run(Scope scope) {
        Output out = scope.out;
        Render render = scope.frame.render;
        int formStart = render.formStart;
        OpenControls.Control control = render.controls.innermost;
        boolean atLineStart = scope.frame.atLineStart;
        int mark = out.hold();
        int holds = out.holds();
        try {
            body.run(scope);
            out.release();
        } catch (Fault fault) {
            if (fault.code() == Code.LIMIT) {
                throw fault;
            }
            String message = message(fault, scope);
            // The dropped output counts toward no other limit, and working out the message may have taken long.
            scope.values().budget().checkTime();
            scope.values().budget().payForText((long) out.position() - mark + message.length());
            out.unwind(holds);
            out.drop(mark);
            render.formStart = formStart;
            render.controls.innermost = control;
            scope.frame.atLineStart = atLineStart;
            scope.frame.slots[errorSlot] = Map.of("message", message);
            otherwise.run(scope);
        }
    }

    /** The author asks for it, so the application's own words are given; but not to the sandbox. */
    private static String message(Fault fault, Scope scope) {
        Throwable cause = scope.values().budget().isSandbox() ? null : fault.getCause();
        return cause == null || cause.getMessage() == null ? fault.description() : cause.getMessage();
    }
}
