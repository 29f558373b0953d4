package dev.pbars.internal.render;

record PrintValue(Eval value, Printer printer) implements Op {
    @Override
    public void run(Scope scope) {
        printer.print(value.eval(scope), scope);
    }
}
