package dev.pbars.tools.lsp;

import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word of a template that an editor can colour, explain, complete or follow. */
sealed interface Symbol {
    Span span();

    /** The first word of a path, with the place that declares it if it is a local. */
    record Name(Span span, Expr.Name name, @Nullable Span declaration) implements Symbol {}

    /** A word after a dot. */
    record Step(Span span, String name, Expr.Step step) implements Symbol {}

    /** An {@code @} name. */
    record Variable(Span span) implements Symbol {}

    /** A local where it is declared, with its value if it has one. */
    record Local(Span span, @Nullable Expr value, Node node) implements Symbol {}

    /** Quoted text, and the pipe that it goes into, if any. */
    record Text(Span span, String value, @Nullable String pipe) implements Symbol {
        boolean isMessageKey() {
            return "Message".equalsIgnoreCase(pipe);
        }
    }

    /** A number, a boolean or null. */
    record Constant(Span span, boolean isNumber) implements Symbol {}

    record PipeName(Span span, String name) implements Symbol {}

    /** The name of a pipe's argument, or a bare word, which may be the beginning of one. */
    record PipeArgument(Span span, Expr.PipeUse use, boolean isName) implements Symbol {}

    /** The name of a template, without its quotes. */
    record Callee(Span span, String name) implements Symbol {}

    /** The name of a template's argument, or a bare word where one could stand. */
    record Parameter(Span span, String callee, List<Node.Binding> given, boolean isName) implements Symbol {}

    record TypeName(Span span, Node.TypeName type) implements Symbol {}
}
