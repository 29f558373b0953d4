package dev.pbars.internal.render;

public record OpSequence(Op[] ops) implements Op {
    @Override
    public void run(Scope scope) {
        for (Op op : ops) {
            op.run(scope);
        }
    }
}
