package dev.pbars.internal.render.op;

import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.render.Body;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Frame;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Part;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.values.Budget;

/** The value of a {@code #capture}: a body that has run once already, and prints the same text each time. */
public record Capture(Op body, Language language) implements Eval {
    @Override
    public Object eval(Scope scope) {
        Frame frame = scope.frame;
        byte[] indent = frame.indent;
        boolean atLineStart = frame.atLineStart;
        int mark = scope.out.hold();
        // The text is a value, and a call's indent is not for values.
        frame.indent = Frame.NO_INDENT;
        try {
            body.run(scope);
        } finally {
            frame.indent = indent;
            frame.atLineStart = atLineStart;
        }
        Budget budget = scope.values().budget();
        budget.allowText(scope.out.position() - mark);
        String text = scope.out.take(mark);
        return new Body(new Part(at -> at.out.write(text), text.isBlank(), language), scope, budget);
    }
}
