package dev.pbars.internal.syntax;

import org.jspecify.annotations.Nullable;

/** JMustache's {@code -first}, {@code -last} and {@code -index}, which read as a minus and a name. */
public final class LoopNames {
    private LoopNames() {}

    /** The {@code @} name that means the same, or null for any other expression. */
    public static Expr.@Nullable Variable variableFor(Expr expr) {
        if (!(expr instanceof Expr.Negate negate && negate.operand() instanceof Expr.Name)) {
            return null;
        }
        return switch (expr.span().text()) {
            case "-first" -> new Expr.Variable(expr.span(), "first", 0);
            case "-last" -> new Expr.Variable(expr.span(), "last", 0);
            case "-index" -> new Expr.Variable(expr.span(), "number", 0);
            default -> null;
        };
    }
}
