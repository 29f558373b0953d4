package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a template. The span of a block is that of its opening tag. Comments leave no node. */
public sealed interface Node {
    Span span();

    /** Each list of nodes that this one holds. */
    default List<List<Node>> bodies() {
        return List.of();
    }

    /** Text to copy. Trimming, escapes and Markdown can make it differ from the span's. */
    record Text(Span span, String text) implements Node {}

    /** Prints a value. Triple braces arrive here as a last pipe {@code Raw}. */
    record Print(Span span, Expr value) implements Node {
        /** Whether it is {@code @newline}, which is the template's own text and no value. */
        public boolean isNewline() {
            return value instanceof Expr.Variable variable && variable.name().equals("newline");
        }

        /** The name of the last pipe as it was written, if there is a pipe. */
        public @Nullable String lastPipe() {
            return value instanceof Expr.Piped piped ? piped.last().name() : null;
        }
    }

    /** {@code #if}, {@code #unless} and Mustache's inverted section. */
    record If(Span span, List<Branch> branches, List<Node> otherwise) implements Node {
        @Override
        public List<List<Node>> bodies() {
            List<List<Node>> bodies = new ArrayList<>(branches.size() + 1);
            for (Branch branch : branches) {
                bodies.add(branch.body());
            }
            bodies.add(otherwise);
            return bodies;
        }
    }

    /** One condition of an {@link If}. */
    record Branch(Expr condition, List<Node> body) {}

    /** A block that gives its body a new scope. */
    record Scoped(Span span, Entry entry, Expr value, List<String> aliases, List<Node> body, List<Node> otherwise)
            implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body, otherwise);
        }
    }

    /** How a {@link Scoped} block treats its value. */
    enum Entry {
        EACH,
        WITH,
        /** Mustache's section: a loop for a sequence, and one turn for any other true value. */
        SECTION
    }

    /** Names a value until the enclosing block ends. */
    record Let(Span span, String name, Expr value) implements Node {}

    /** A named argument of a template or component. */
    record Binding(Span span, String name, Expr value) {}

    /**
     * {@code #template} and {@code >}.
     *
     * @param name a literal, or data that gives the name
     * @param indent the blanks before the tag when it stands alone on its line, else null
     */
    record Include(
            Span span,
            Expr name,
            @Nullable Expr scope,
            List<Binding> arguments,
            @Nullable String indent) implements Node {}

    /** Renders a template around a body, whose top level may hold sections. */
    record Component(
            Span span,
            Expr name,
            List<Binding> arguments,
            @Nullable String indent,
            List<Node> body) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body);
        }
    }

    /** A named piece for the layout or component. It prints nothing where it stands. */
    record Section(Span span, String name, List<Node> body) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body);
        }
    }

    /** Renders in place, and can be rendered alone. */
    record Fragment(Span span, String name, List<Node> body) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body);
        }
    }

    /** Declares a parameter; {@code rest} collects the arguments that no other takes. */
    record Param(
            Span span,
            String name,
            @Nullable TypeName type,
            @Nullable Expr fallback,
            boolean rest) implements Node {}

    /** Declares the type of the model. */
    record Model(Span span, TypeName type) implements Node {}

    /** A Java type as it was written; a wildcard is its upper bound. */
    record TypeName(Span span, String name, List<TypeName> arguments, int dimensions) {}

    /** Drops the body's output and runs {@code otherwise} when the body fails. */
    record Try(Span span, List<Node> body, List<Node> otherwise) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body, otherwise);
        }
    }

    /** A block of Markdown, or a whole Markdown template. */
    record Markdown(Span span, List<Node> body) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body);
        }
    }
}
