package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.Operators;
import dev.pbars.internal.syntax.Expr.Operator;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** An operator whose everyday operands need no general rules, to be copied by {@link HiddenClasses}. */
final class HotOperation implements Eval {
    /** The constants of one copy. */
    record Data(Eval left, Operators.Binary operation) {}

    private static final Data DATA = HiddenClasses.data(MethodHandles.lookup(), Data.class);
    private static final Operator OPERATOR = DATA.operation().operator();
    private static final boolean COMPARES = Operators.isComparison(OPERATOR);

    @Override
    public @Nullable Object eval(Scope scope) {
        Object left = DATA.left().eval(scope);
        Object right = DATA.operation().right().eval(scope);
        if (right instanceof Integer b && !scope.values().budget().isMetered()) {
            if (COMPARES) {
                if (left instanceof Integer a) {
                    return Operators.holds(OPERATOR, Integer.compare(a, b));
                } else if (left instanceof Double a && !a.isNaN()) {
                    return Operators.holds(OPERATOR, Double.compare(a + 0.0, b));
                }
            } else if (OPERATOR == Operator.REMAINDER && left instanceof Integer a && b != 0) {
                return a % b;
            }
        }
        return DATA.operation().combine(left, right, scope);
    }
}
