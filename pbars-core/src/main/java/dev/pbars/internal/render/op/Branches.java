package dev.pbars.internal.render.op;

import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.Condition;

/** {@code #if}; there is one more body than tests, for {@code else}. */
public record Branches(Condition[] tests, Op[] bodies) implements Op {
    @Override
    public void run(Scope scope) {
        int branch = 0;
        while (branch < tests.length && !tests[branch].holds(scope)) {
            branch++;
        }
        bodies[branch].run(scope);
    }
}
