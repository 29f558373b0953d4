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

    /** How its bodies run. */
    default Flow flow() {
        return Flow.NONE;
    }

    /** Whether it may print something where it stands. */
    default boolean prints() {
        return true;
    }

    /** What a message calls its body. */
    default String describeBody() {
        return "the block's body";
    }

    void accept(Visitor visitor);

    /** For a stage that must know each kind of node. Any other goes by {@link #flow} and {@link #prints}. */
    interface Visitor {
        void visit(Text node);

        void visit(Print node);

        void visit(If node);

        void visit(Switch node);

        void visit(Scoped node);

        void visit(Let node);

        void visit(Capture node);

        void visit(Include node);

        void visit(Parent node);

        void visit(Block node);

        void visit(Component node);

        void visit(Section node);

        void visit(Fragment node);

        void visit(Param node);

        void visit(Model node);

        void visit(Try node);

        void visit(Markdown node);
    }

    /** The control flow of a node. */
    enum Flow {
        /** It has no body. */
        NONE,
        /** Exactly one of its bodies runs, in place. */
        CHOICE,
        /** Its first body runs in place, and if that fails, the second replaces what it wrote. */
        ATTEMPT,
        /** Its first body runs in place once or more, or else the second runs. */
        LOOP,
        /** Its bodies are written apart from the text around it, for something else to print. */
        APART,
        /** Its body runs once in place, and can be rendered alone. */
        FRAGMENT,
        /** Its body is Markdown, and so not in the language of the text around it. */
        MARKDOWN;

        boolean takesElse() {
            return this == CHOICE || this == ATTEMPT || this == LOOP;
        }
    }

    /** Text to copy. Trimming, escapes and Markdown can make it differ from the span's. */
    record Text(Span span, String text) implements Node {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** Prints a value. It is {@code raw}, and so not encoded, in triple braces and after {@code &}. */
    record Print(Span span, Expr value, boolean raw) implements Node {
        /** Whether it is {@code @newline}, which is the template's own text and no value. */
        public boolean isNewline() {
            return !raw
                    && value instanceof Expr.Variable variable
                    && variable.name().equals("newline");
        }

        /** The name of the last pipe as it was written. Null if there is none, or if {@code raw} has the last word. */
        public @Nullable String lastPipe() {
            return !raw && value instanceof Expr.Piped piped ? piped.last().name() : null;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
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

        @Override
        public Flow flow() {
            return Flow.CHOICE;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** One condition of an {@link If}. */
    record Branch(Expr condition, List<Node> body) {}

    /**
     * Runs the first case that has a value equal to {@code value}.
     *
     * @param lead what stands before the first case, which may only be white space
     */
    record Switch(Span span, Expr value, List<Node> lead, List<Case> cases, List<Node> otherwise, boolean hasElse)
            implements Node {
        @Override
        public List<List<Node>> bodies() {
            List<List<Node>> bodies = new ArrayList<>(cases.size() + 1);
            for (Case one : cases) {
                bodies.add(one.body());
            }
            bodies.add(otherwise);
            return bodies;
        }

        @Override
        public Flow flow() {
            return Flow.CHOICE;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** One case of a {@link Switch}. */
    record Case(List<Expr> values, List<Node> body) {}

    /** A block that gives its body a new scope. */
    record Scoped(Span span, Entry entry, Expr value, List<String> aliases, List<Node> body, List<Node> otherwise)
            implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body, otherwise);
        }

        @Override
        public Flow flow() {
            return entry == Entry.WITH ? Flow.CHOICE : Flow.LOOP;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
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
    record Let(Span span, String name, Expr value) implements Node {
        @Override
        public boolean prints() {
            return false;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** Names the output of its body until the enclosing block ends. */
    record Capture(Span span, String name, List<Node> body) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body);
        }

        @Override
        public Flow flow() {
            return Flow.APART;
        }

        @Override
        public boolean prints() {
            return false;
        }

        @Override
        public String describeBody() {
            return "the capture '" + name + "'";
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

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
            @Nullable String indent) implements Node {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /**
     * Mustache's {@code {{<layout}}}: a call that replaces blocks of what it calls. An override is no body of this node,
     * since it runs, and is encoded, where the block that it replaces stands.
     */
    record Parent(Include call, List<Block> overrides) implements Node {
        @Override
        public Span span() {
            return call.span();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** Mustache's {@code {{$name}}}. It runs its body, or else {@code call}, which stands for the override. */
    record Block(String name, List<Node> body, Include call) implements Node {
        @Override
        public Span span() {
            return call.span();
        }

        @Override
        public List<List<Node>> bodies() {
            return List.of(body, List.of(call));
        }

        @Override
        public Flow flow() {
            return Flow.CHOICE;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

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

        @Override
        public Flow flow() {
            return Flow.APART;
        }

        @Override
        public String describeBody() {
            return "the component's body";
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** A named piece for the layout or component. It prints nothing where it stands. */
    record Section(Span span, String name, List<Node> body) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body);
        }

        @Override
        public Flow flow() {
            return Flow.APART;
        }

        @Override
        public boolean prints() {
            return false;
        }

        @Override
        public String describeBody() {
            return "the section '" + name + "'";
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** Renders in place, and can be rendered alone. */
    record Fragment(Span span, String name, List<Node> body) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body);
        }

        @Override
        public Flow flow() {
            return Flow.FRAGMENT;
        }

        @Override
        public String describeBody() {
            return "the fragment '" + name + "'";
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** Declares a parameter; {@code rest} collects the arguments that no other takes. */
    record Param(
            Span span,
            String name,
            @Nullable TypeName type,
            @Nullable Expr fallback,
            boolean rest) implements Node {
        @Override
        public boolean prints() {
            return false;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** Declares the type of the model. */
    record Model(Span span, TypeName type) implements Node {
        @Override
        public boolean prints() {
            return false;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** A Java type as it was written; a wildcard is its upper bound. */
    record TypeName(Span span, String name, List<TypeName> arguments, int dimensions) {}

    /** Drops the body's output and runs {@code otherwise} when the body fails. */
    record Try(Span span, List<Node> body, List<Node> otherwise) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body, otherwise);
        }

        @Override
        public Flow flow() {
            return Flow.ATTEMPT;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** A block of Markdown, or a whole Markdown template. */
    record Markdown(Span span, List<Node> body) implements Node {
        @Override
        public List<List<Node>> bodies() {
            return List.of(body);
        }

        @Override
        public Flow flow() {
            return Flow.MARKDOWN;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }
}
