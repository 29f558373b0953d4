package dev.pbars.internal.render;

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
