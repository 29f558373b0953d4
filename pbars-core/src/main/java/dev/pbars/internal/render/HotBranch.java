package dev.pbars.internal.render;

import java.lang.invoke.MethodHandles;

/** One condition with its two ways, to be copied by {@link Clones}. */
final class HotBranch implements Op {
    /** The constants of one copy. */
    record Data(Condition condition, Op then, Op otherwise) {}

    private static final Data DATA = Clones.data(MethodHandles.lookup(), Data.class);

    @Override
    public void run(Scope scope) {
        Object value = DATA.condition().value().eval(scope);
        if (value instanceof Boolean truth ? truth : DATA.condition().isTrue(value, scope)) {
            DATA.then().run(scope);
        } else {
            DATA.otherwise().run(scope);
        }
    }
}
