package dev.pbars.internal.render.op;

import dev.pbars.internal.render.Frame;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;

/**
 * At most one line of an indented template's text. Only the render knows whether it begins a line, since a branch or a
 * loop's earlier turn may have ended one.
 */
record IndentedText(byte[] utf8, boolean endsLine) implements Op {
    @Override
    public void run(Scope scope) {
        Frame frame = scope.frame;
        if (frame.atLineStart) {
            scope.out.write(frame.indent);
        }
        scope.out.write(utf8);
        frame.atLineStart = endsLine;
    }
}
