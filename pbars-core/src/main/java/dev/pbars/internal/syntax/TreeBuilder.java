package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts tags together into blocks, and refuses those that do not fit. */
final class TreeBuilder {

    private final int maxDepth;
    private final Consumer<Fault> problems;
    private final List<Node> top = new ArrayList<>();
    private final Deque<OpenBlock> open = new ArrayDeque<>();
    private final Set<String> declared = new HashSet<>();

    TreeBuilder(int maxDepth, Consumer<Fault> problems) {
        this.problems = problems;
        this.maxDepth = maxDepth;
    }

    private List<Node> current() {
        return open.isEmpty() ? top : open.getLast().current();
    }

    void addText(Node.Text text) {
        current().add(text);
    }

    /** {@code indent} is what stood before a tag that was alone on its line. */
    void add(Tag tag, Span span, @Nullable String indent) {
        if (tag instanceof Tag.Single single) {
            checkPlace(single.node());
            current().add(indented(single.node(), indent));
        } else if (tag instanceof Tag.Open block) {
            checkPlace(block.head());
            push(block.word(), indented(block.head(), indent), false);
        } else if (tag instanceof Tag.Else otherwise) {
            otherwise(otherwise.chained(), span);
        } else if (tag instanceof Tag.Close close) {
            close(close.word(), span);
        }
    }

    private static Node indented(Node node, @Nullable String indent) {
        if (node instanceof Node.Include call) {
            return new Node.Include(call.span(), call.name(), call.scope(), call.arguments(), indent);
        }
        return node instanceof Node.Component call
                ? new Node.Component(call.span(), call.name(), call.arguments(), indent, call.body())
                : node;
    }

    private void checkPlace(Node node) {
        if (node instanceof Node.Section section) {
            if (!open.isEmpty() && !(open.getLast().head instanceof Node.Component)) {
                throw new Fault(
                        node.span(),
                        "a section stands at the top level of a page or of a component's body. Move the {{#"
                                + open.getLast().word + "}} inside the section");
            }
            declare(open.isEmpty() ? declared : open.getLast().sections, "the section '" + section.name() + "'", node);
        } else if (node instanceof Node.Fragment fragment) {
            declare(declared, "the fragment '" + fragment.name() + "'", node);
        } else if (node instanceof Node.Param || node instanceof Node.Model) {
            if (!open.isEmpty()) {
                throw new Fault(
                        node.span(), "a declaration cannot stand inside a block. Move it to the top of the template");
            }
            declare(
                    declared,
                    node instanceof Node.Param param
                            ? (param.rest() ? "a ...rest parameter" : "the parameter '" + param.name() + "'")
                            : "the model",
                    node);
        }
    }

    private static void declare(Set<String> known, String what, Node node) {
        if (!known.add(what)) {
            throw new Fault(node.span(), what + " is declared twice. Remove or rename one");
        }
    }

    private void push(String word, Node head, boolean chained) {
        if (open.size() >= maxDepth) {
            throw Fault.limit("blocks are nested more than " + maxDepth + " deep", "nesting")
                    .at(head.span());
        }
        OpenBlock block = new OpenBlock(word, head, chained);
        if (head instanceof Node.If branch) {
            block.conditions.add(branch.branches().get(0).condition());
        }
        open.add(block);
    }

    private void otherwise(Tag.@Nullable Open chained, Span span) {
        OpenBlock block = open.peekLast();
        if (block == null
                || !(block.head instanceof Node.If
                        || block.head instanceof Node.Scoped
                        || block.head instanceof Node.Try)) {
            throw new Fault(
                    span,
                    "this {{else}} is in no #if, #unless, #each, #with or #try. Open one before it, or remove it");
        }
        if (block.inElse) {
            throw new Fault(
                    span,
                    "the " + block.describe()
                            + " has had its {{else}} already. Give the first a condition, as in {{else if …}}");
        }
        block.bodies.add(new ArrayList<>());
        if (chained != null && block.head instanceof Node.If && chained.head() instanceof Node.If next) {
            block.conditions.add(next.branches().get(0).condition());
            return;
        }
        block.inElse = true;
        if (chained != null) {
            push(block.word, chained.head(), true);
        }
    }

    private void close(String word, Span span) {
        while (open.isEmpty() || !open.getLast().isClosedBy(word)) {
            Fault fault = misplacedClose(word, span);
            if (open.stream().noneMatch(outer -> outer.isClosedBy(word))) {
                throw fault;
            }
            problems.accept(fault);
            abandonInnermost();
        }
        closeInnermost();
    }

    private void closeInnermost() {
        OpenBlock block;
        do {
            block = open.removeLast();
            current().add(block.complete());
        } while (block.chained);
    }

    /** The rest of a branch follows its block, since as an option it could leave a tag or quote open: a false alarm. */
    private void abandonInnermost() {
        OpenBlock block = open.getLast();
        List<Node> rest = new ArrayList<>();
        if (block.head instanceof Node.If && !block.chained) {
            rest.addAll(block.current());
            block.current().clear();
        }
        closeInnermost();
        current().addAll(rest);
    }

    private Fault misplacedClose(String word, Span span) {
        String tag = "{{/" + word + "}}";
        for (Node node : current()) {
            if (node instanceof Node.Print print && print.value().span().text().equals("$" + word)) {
                return new Fault(
                        node.span(),
                        "PBars has no Mustache inheritance. In a layout write {{@sections." + word
                                + "}}, and in a page {{#section " + word + "}}");
            }
            if (node instanceof Node.Print print
                    && node.span().text().contains("#" + word)
                    && TagParser.printsAfterHash(print.value())) {
                String block = print.value() instanceof Expr.Piped ? "each" : "if";
                return new Fault(
                        span,
                        tag + " closes nothing, since a pipeline after # prints. To "
                                + (block.equals("if") ? "test" : "loop") + ", write {{#" + block + " "
                                + print.value().span().text() + "}} … {{/" + block + "}}");
            }
        }
        if (List.of("let", "template", "param", "model", "else").contains(word)) {
            return new Fault(
                    span,
                    "#" + word + " has no closing tag. Remove " + tag
                            + (word.equals("template") ? ", or use #component to give a body" : ""));
        }
        if (open.isEmpty()) {
            return new Fault(span, tag + " closes nothing. Remove it, or open the block with {{#" + word + " …}}");
        }
        OpenBlock block = innermostWritten();
        if (open.stream().anyMatch(outer -> outer.isClosedBy(word))) {
            return block.unclosed(" before the " + tag + " on line " + span.line());
        }
        return new Fault(span, tag + " does not close the " + block.describe() + ". Write {{/" + block.word + "}}");
    }

    /** The innermost block that has an opening tag of its own. */
    private OpenBlock innermostWritten() {
        Iterator<OpenBlock> outwards = open.descendingIterator();
        OpenBlock block = outwards.next();
        while (block.chained) {
            block = outwards.next();
        }
        return block;
    }

    List<Node> finish() {
        while (!open.isEmpty()) {
            problems.accept(innermostWritten().unclosed(""));
            abandonInnermost();
        }
        return List.copyOf(top);
    }
}
