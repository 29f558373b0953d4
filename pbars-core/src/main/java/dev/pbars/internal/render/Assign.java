package dev.pbars.internal.render;

/** Gives a slot its value. One that is {@code deferred} may have been given it already, by a section that ran first. */
public record Assign(int slot, Eval value, boolean deferred) implements Op {
    @Override
    public void run(Scope scope) {
        scope.frame.slots[slot] = deferred ? scope.frame.slot(slot) : value.eval(scope);
    }
}
