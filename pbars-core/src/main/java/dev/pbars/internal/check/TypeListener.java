package dev.pbars.internal.check;

import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.values.StaticType;

/** Is told each type that a check works out. */
interface TypeListener {
    TypeListener NONE = new TypeListener() {};

    default void typed(Expr expr, StaticType type, TypeScope here) {}

    default void stepped(StaticType owner, Expr.Step step) {}
}
