package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts tags together into blocks, and explains those that do not fit. */
final class TreeBuilder {
    /** A block whose closing tag has not come yet. */
    private static final class Block {
        final String word;
        final Node head;

        /** Whether an {@code else} opened it, so that it closes together with the block around it. */
        final boolean chained;

        final List<Expr> conditions = new ArrayList<>();
        final List<List<Node>> bodies = new ArrayList<>();
        final Set<String> sections = new HashSet<>();
        boolean inElse;

        Block(String word, Node head, boolean chained) {
            this.word = word;
            this.head = head;
            this.chained = chained;
            bodies.add(new ArrayList<>());
        }

        List<Node> current() {
            return bodies.get(bodies.size() - 1);
        }
    }

    private final int maxDepth;
    private final List<Node> top = new ArrayList<>();
    private final Deque<Block> open = new ArrayDeque<>();
    private final Set<String> declared = new HashSet<>();

    TreeBuilder(int maxDepth) {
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
        Block block = new Block(word, head, chained);
        if (head instanceof Node.If branch) {
            block.conditions.add(branch.branches().get(0).condition());
        }
        open.add(block);
    }

    private void otherwise(Tag.@Nullable Open chained, Span span) {
        Block block = open.peekLast();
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
                    "the " + describe(block)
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
        Block block = open.peekLast();
        if (block == null || !closes(word, block)) {
            throw misplacedClose(word, span);
        }
        do {
            block = open.removeLast();
            current().add(complete(block));
        } while (block.chained);
    }

    /** A closing tag may repeat the name of a component, section or fragment. */
    private static boolean closes(String word, Block block) {
        return word.equals(block.word)
                || (word.startsWith(block.word + " ")
                        && block.head.span().text().contains(word));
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
                    && print.value() instanceof Expr.Piped) {
                return new Fault(
                        span,
                        tag + " closes nothing, since a pipeline after # prints. To loop, write {{#each "
                                + print.value().span().text() + "}} … {{/each}}");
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
        Block block = open.getLast();
        if (open.stream().anyMatch(outer -> closes(word, outer))) {
            return unclosed(block, " before the " + tag + " on line " + span.line());
        }
        return new Fault(span, tag + " does not close the " + describe(block) + ". Write {{/" + block.word + "}}");
    }

    private static String describe(Block block) {
        return "{{#" + block.word + "}} on line " + block.head.span().line();
    }

    private static Fault unclosed(Block block, String where) {
        String closer = "{{/" + block.word + "}}";
        for (List<Node> body : block.bodies) {
            for (Node node : body) {
                if (node instanceof Node.Print print
                        && print.value().span().text().matches("end(if|each|for|with|unless)?")) {
                    return new Fault(
                            node.span(), "there is no '" + print.value().span().text() + "' tag. Write " + closer);
                }
            }
        }
        String hint = block.head instanceof Node.Component ? ", or end the tag with /}} when there is no body" : "";
        if (block.head instanceof Node.Scoped scoped && scoped.entry() == Node.Entry.SECTION) {
            hint = TagParser.DIRECTIVES.contains(block.word)
                    ? ", and give #" + block.word + " its argument"
                    : ", or write {{" + block.word + "}} to print the value";
            if (block.word.startsWith("end")) {
                return new Fault(
                        block.head.span(),
                        "there is no '#" + block.word + "' tag. A block ends with a slash, as in {{/if}}");
            }
        }
        return new Fault(block.head.span(), "{{#" + block.word + "}} is not closed" + where + ". Add " + closer + hint);
    }

    private static Node complete(Block block) {
        Node head = block.head;
        List<Node> body = List.copyOf(block.bodies.get(0));
        List<Node> otherwise = block.inElse ? List.copyOf(block.current()) : List.of();
        if (head instanceof Node.If) {
            List<Node.Branch> branches = new ArrayList<>();
            for (int i = 0; i < block.conditions.size(); i++) {
                branches.add(new Node.Branch(block.conditions.get(i), List.copyOf(block.bodies.get(i))));
            }
            return new Node.If(head.span(), List.copyOf(branches), otherwise);
        } else if (head instanceof Node.Scoped scoped) {
            return new Node.Scoped(head.span(), scoped.entry(), scoped.value(), scoped.aliases(), body, otherwise);
        } else if (head instanceof Node.Component call) {
            return new Node.Component(head.span(), call.name(), call.arguments(), call.indent(), body);
        } else if (head instanceof Node.Section section) {
            return new Node.Section(head.span(), section.name(), body);
        } else if (head instanceof Node.Fragment fragment) {
            return new Node.Fragment(head.span(), fragment.name(), body);
        } else if (head instanceof Node.Try) {
            return new Node.Try(head.span(), body, otherwise);
        }
        return new Node.Markdown(head.span(), body);
    }

    List<Node> finish() {
        if (!open.isEmpty()) {
            Block innermost = open.removeLast();
            while (innermost.chained) {
                innermost = open.removeLast();
            }
            throw unclosed(innermost, "");
        }
        return List.copyOf(top);
    }
}
