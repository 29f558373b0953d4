package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expression. Runs of operators, steps and pipes are flat lists, so only real nesting makes the tree deep. */
public sealed interface Expr {
    Span span();

    /** A list is never null, so before {@code ??} or {@code Default} brackets that read like words can only be a key. */
    default Expr beforeFallback() {
        return this instanceof KeyOrList either && !either.names().isEmpty()
                ? new Name(either.span(), either.key(), 0)
                : this;
    }

    /** Stands for what could not be read. A tree that holds one is checked, and never rendered. */
    record Invalid(Span span) implements Expr {}

    /** Text, a number, a boolean or null. */
    record Literal(Span span, @Nullable Object value) implements Expr {}

    /** A name to look for in the locals and the scopes, leaving out the {@code up} innermost scopes. */
    record Name(Span span, String name, int up) implements Expr {}

    /** The scope itself, or the one {@code up} levels out. */
    record This(Span span, int up) implements Expr {}

    /** The model. */
    record Root(Span span) implements Expr {}

    /** An {@code @} name: of the loop {@code up} levels out, of the engine, or of the application. */
    record Variable(Span span, String name, int up) implements Expr {}

    /** Steps into a value. */
    record Steps(Span span, Expr start, List<Step> steps) implements Expr {}

    /** {@code .name} has a literal text as its key, and {@code [key]} any expression. */
    record Step(Span span, Expr key) {}

    /** {@code [a, b]}. */
    record ListOf(Span span, List<Expr> items) implements Expr {}

    /** <code>{a: 1, b}</code>, in the order written. */
    record MapOf(Span span, Map<String, Expr> entries) implements Expr {}

    /**
     * Brackets such as {@code [Last, First]}, which are the key of that spelling if it is there, and otherwise a list.
     *
     * @param names the name that each item begins with, if the whole reads like words; else empty
     */
    record KeyOrList(Span span, String key, ListOf list, List<Name> names) implements Expr {}

    /** {@code not} and its symbol. */
    record Not(Span span, Expr operand) implements Expr {}

    /** The unary minus. */
    record Negate(Span span, Expr operand) implements Expr {}

    /** Operators of one precedence, applied from left to right. */
    record Operations(Span span, Expr first, List<Operation> rest) implements Expr {
        public Expr operand(int index) {
            return index == 0 ? first : rest.get(index - 1).operand();
        }
    }

    /** An operator, at {@code span}, and the operand on its right. */
    record Operation(Span span, Operator operator, Expr operand) {}

    /** {@code condition ? then : otherwise}. */
    record Choice(Span span, Expr condition, Expr then, Expr otherwise) implements Expr {}

    /** A value and the pipes that it goes through. */
    record Piped(Span span, Expr input, List<PipeUse> pipes) implements Expr {
        public PipeUse last() {
            return pipes.get(pipes.size() - 1);
        }
    }

    /** One pipe; the span is that of its name. */
    record PipeUse(Span span, String name, List<PipeArgument> arguments) {}

    /**
     * An argument of a pipe. A quoted one has only {@code literal}, one in brackets only {@code data}, and a bare word
     * has both when it can be read as data.
     */
    record PipeArgument(
            Span span,
            @Nullable String name,
            @Nullable String literal,
            @Nullable Expr data,
            boolean bare) {}

    /** The binary operators. */
    enum Operator {
        FALLBACK,
        OR,
        AND,
        EQUAL,
        NOT_EQUAL,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        REMAINDER,
        IN,
        NOT_IN;

        public boolean isMembership() {
            return this == IN || this == NOT_IN;
        }
    }
}
