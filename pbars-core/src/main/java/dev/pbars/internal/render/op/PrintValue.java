package dev.pbars.internal.render.op;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;

public record PrintValue(Eval value, Printer printer) implements Op {
    @Override
    public void run(Scope scope) {
        printer.print(value.eval(scope), scope);
    }
}
