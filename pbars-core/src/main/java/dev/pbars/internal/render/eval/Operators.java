package dev.pbars.internal.render.eval;

import dev.pbars.internal.pipes.Search;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr.Operator;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.Ordering;
import dev.pbars.internal.values.Values;
import org.jspecify.annotations.Nullable;

/** The operators of expressions. */
public final class Operators {
    private Operators() {}

    public static boolean isComparison(Operator operator) {
        return operator.ordinal() < Operator.PLUS.ordinal();
    }

    /** Whether the comparison holds between two values whose order is this. It is no switch, so that the JIT folds it. */
    public static boolean holds(Operator comparison, int order) {
        if (order == 0) {
            return comparison == Operator.EQUAL || comparison == Operator.AT_MOST || comparison == Operator.AT_LEAST;
        }
        return comparison == Operator.NOT_EQUAL
                || (order < 0
                        ? comparison == Operator.LESS || comparison == Operator.AT_MOST
                        : comparison == Operator.GREATER || comparison == Operator.AT_LEAST);
    }

    /** {@code not}. */
    public record Not(Condition operand) implements Eval {
        @Override
        public Object eval(Scope scope) {
            return !operand.holds(scope);
        }
    }

    /** {@code condition ? then : otherwise}. */
    public record Choice(Condition condition, Eval then, Eval otherwise) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            return condition.holds(scope) ? then.eval(scope) : otherwise.eval(scope);
        }
    }

    /** A run of {@code or}, which stops at true, or of {@code and}, which stops at false. */
    public record Logic(boolean stopsAt, Condition[] operands) implements Eval {
        @Override
        public Object eval(Scope scope) {
            for (Condition operand : operands) {
                if (operand.holds(scope) == stopsAt) {
                    return stopsAt;
                }
            }
            return !stopsAt;
        }
    }

    /** A run of {@code ??}. */
    public record Fallback(Eval[] operands) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Object value = null;
            for (int i = 0; i < operands.length && scope.values().adapt(value) == null; i++) {
                value = operands[i].eval(scope);
            }
            return value;
        }
    }

    /** A comparison or a piece of arithmetic, whose left side is the value so far; {@code machine} is the form that {@code +} joins. */
    public record Binary(Span span, Operator operator, Eval right, boolean machine) implements Stage {
        @Override
        public @Nullable Object apply(@Nullable Object left, Scope scope) {
            return combine(left, right.eval(scope), scope);
        }

        public @Nullable Object combine(@Nullable Object givenLeft, @Nullable Object givenRight, Scope scope) {
            if (givenLeft instanceof Integer a && givenRight instanceof Integer b && isComparison(operator)) {
                return holds(operator, Integer.compare(a, b));
            }
            try {
                Object left = scope.values().adapt(givenLeft);
                Object other = scope.values().adapt(givenRight);
                if (operator == Operator.PLUS && (Ordering.isText(left) || Ordering.isText(other))) {
                    // Text is made of the values as they were given, since a converter comes before an adapter.
                    return joined(givenLeft, givenRight, scope);
                }
                scope.values().budget().payForReading(left);
                scope.values().budget().payForReading(other);
                return left instanceof Number a && other instanceof Number b && isArithmetic()
                        ? Arithmetic.apply(symbol(), a, b)
                        : ofAny(Values.captured(left), Values.captured(other), scope);
            } catch (Exception e) {
                throw Render.placed(e, span, "the operator " + span.text());
            }
        }

        private boolean isArithmetic() {
            return !isComparison(operator);
        }

        private char symbol() {
            return "+-*/%".charAt(operator.ordinal() - Operator.PLUS.ordinal());
        }

        private @Nullable Object ofAny(@Nullable Object a, @Nullable Object b, Scope scope) {
            if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
                scope.values().weigh(b == null ? null : a);
                return Ordering.equal(a, b) == (operator == Operator.EQUAL);
            }
            if (operator == Operator.PLUS && (Ordering.isText(a) || Ordering.isText(b))) {
                return joined(a, b, scope);
            } else if (operator == Operator.PLUS && a == null && b == null) {
                return null;
            } else if (isArithmetic()) {
                throw new Fault(
                        Code.TYPE_MISMATCH,
                        "'" + symbol() + "' needs numbers, but got " + Values.typeOf(a) + " and " + Values.typeOf(b)
                                + (a == null || b == null ? ". Give null a value, as in (n ?? 0)" : ""));
            }
            if (a == null || b == null) {
                return false;
            }
            int order = Ordering.compare(a, b);
            return !Ordering.isUnordered(a) && !Ordering.isUnordered(b) && holds(operator, order);
        }

        private String joined(@Nullable Object a, @Nullable Object b, Scope scope) {
            scope.values().budget().watchTime();
            String start = scope.context().toText(a, machine);
            String end = scope.context().toText(b, machine);
            scope.values().budget().allowText((long) start.length() + end.length());
            return start.concat(end);
        }
    }

    /** {@code in}, or {@code not in} when it is negated, whose left side is the value so far. */
    public record In(Span span, boolean negated, Eval whole) implements Stage {
        @Override
        public Object apply(@Nullable Object part, Scope scope) {
            Object within = Values.captured(whole.eval(scope));
            try {
                scope.values().budget().payForReading(within);
                scope.values().budget().payForReading(part);
                return Search.contains(within, Values.captured(part), "'in'", scope.context()) != negated;
            } catch (Exception e) {
                throw Render.placed(e, span, "the operator in");
            }
        }
    }

    /** The unary minus. */
    public record Negate(Span span) implements Stage {
        @Override
        public @Nullable Object apply(@Nullable Object given, Scope scope) {
            try {
                Object input = scope.values().adapt(given);
                scope.values().budget().payForReading(input);
                if (input == null || input instanceof Number) {
                    return input == null ? null : Arithmetic.apply('-', 0, (Number) input);
                }
                throw new Fault(Code.TYPE_MISMATCH, "'-' needs a number, but got " + Values.typeOf(input));
            } catch (Fault fault) {
                throw fault.at(span);
            }
        }
    }
}
