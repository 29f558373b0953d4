package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A block whose closing tag has not come yet. */
final class OpenBlock {
    final String word;
    final Span span;

    /** Its node with empty bodies. */
    final Node head;

    /** Whether an {@code else} opened it, so that it closes together with the block around it. */
    final boolean chained;

    final Set<String> sections = new HashSet<>();

    /** Whether its closing tag came before that of a block inside it. */
    boolean closedEarly;

    private final Tag.Open tag;
    private final @Nullable String indent;
    private final List<Parts.Clause> clauses = new ArrayList<>(1);
    private @Nullable List<Node> otherwise;

    OpenBlock(String word, Tag.Open tag, Token token, boolean chained) {
        this.word = word;
        this.span = token.span();
        this.head = tag.build().apply(Parts.empty(null));
        this.chained = chained;
        this.tag = tag;
        this.indent = token.indent();
        clauses.add(
                new Parts.Clause(tag.first() == null ? List.of() : tag.first().values(), new ArrayList<>()));
    }

    List<Node> current() {
        return otherwise != null ? otherwise : clauses.get(clauses.size() - 1).body();
    }

    List<List<Node>> bodies() {
        List<List<Node>> bodies = new ArrayList<>();
        clauses.forEach(clause -> bodies.add(clause.body()));
        if (otherwise != null) {
            bodies.add(otherwise);
        }
        return bodies;
    }

    boolean takes(Tag.Clause clause) {
        return tag.first() != null && tag.first().directive() == clause.directive();
    }

    boolean isInElse() {
        return otherwise != null;
    }

    void begin(Tag.Clause clause) {
        clauses.add(new Parts.Clause(clause.values(), new ArrayList<>()));
    }

    void beginElse() {
        otherwise = new ArrayList<>();
    }

    /** For an {@code else} that turns out to belong to a block with no opening tag. */
    void undoElse() {
        List<Node> nodes = otherwise;
        if (nodes != null) {
            otherwise = null;
            current().addAll(nodes);
        }
    }

    /** A closing tag may repeat the name of a component, section or fragment. */
    boolean isClosedBy(String closing) {
        return !closedEarly
                && (closing.equals(word)
                        || (closing.startsWith(word + " ") && span.text().contains(closing)));
    }

    String describe() {
        return opening() + " on line " + span.line();
    }

    /** Its opening tag, with no arguments. */
    String opening() {
        return (head instanceof Node.Parent ? "{{<" : head instanceof Node.Block ? "{{$" : "{{#") + word + "}}";
    }

    boolean takesElse() {
        return head.flow().takesElse() && !(head instanceof Node.Block);
    }

    Node complete() {
        List<Parts.Clause> finished = new ArrayList<>(clauses.size());
        for (Parts.Clause clause : clauses) {
            finished.add(new Parts.Clause(clause.values(), List.copyOf(clause.body())));
        }
        return tag.build()
                .apply(new Parts(finished, otherwise == null ? List.of() : List.copyOf(otherwise), isInElse(), indent));
    }
}
