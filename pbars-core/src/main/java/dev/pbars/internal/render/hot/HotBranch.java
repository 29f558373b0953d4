package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.Condition;
import java.lang.invoke.MethodHandles;

/** One condition with its two ways, to be copied by {@link HiddenClasses}. */
final class HotBranch implements Op {
    /** The constants of one copy. */
    record Data(Condition condition, Op then, Op otherwise) {}

    private static final Data DATA = HiddenClasses.data(MethodHandles.lookup(), Data.class);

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
