package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A block whose closing tag has not come yet. */
final class OpenBlock {
    final String word;
    final Node head;

    /** Whether an {@code else} opened it, so that it closes together with the block around it. */
    final boolean chained;

    final List<Expr> conditions = new ArrayList<>();
    final List<List<Node>> bodies = new ArrayList<>();
    final Set<String> sections = new HashSet<>();
    boolean inElse;

    OpenBlock(String word, Node head, boolean chained) {
        this.word = word;
        this.head = head;
        this.chained = chained;
        bodies.add(new ArrayList<>());
    }

    List<Node> current() {
        return bodies.get(bodies.size() - 1);
    }

    /** A closing tag may repeat the name of a component, section or fragment. */
    boolean isClosedBy(String closing) {
        return closing.equals(word)
                || (closing.startsWith(word + " ") && head.span().text().contains(closing));
    }

    String describe() {
        return "{{#" + word + "}} on line " + head.span().line();
    }

    Fault unclosed(String where) {
        String closer = "{{/" + word + "}}";
        for (List<Node> body : bodies) {
            for (Node node : body) {
                if (node instanceof Node.Print print
                        && print.value().span().text().matches("end(if|each|for|with|unless)?")) {
                    return new Fault(
                            node.span(), "there is no '" + print.value().span().text() + "' tag. Write " + closer);
                }
            }
        }
        String hint = head instanceof Node.Component ? ", or end the tag with /}} when there is no body" : "";
        if (head instanceof Node.Scoped scoped && scoped.entry() == Node.Entry.SECTION) {
            hint = TagParser.DIRECTIVES.contains(word)
                    ? ", and give #" + word + " its argument"
                    : ", or write {{" + word + "}} to print the value";
            if (word.startsWith("end")) {
                return new Fault(
                        head.span(), "there is no '#" + word + "' tag. A block ends with a slash, as in {{/if}}");
            } else if (word.matches("catch|except|otherwise")) {
                return new Fault(head.span(), "there is no '#" + word + "' tag. Write {{else}}");
            }
        }
        return new Fault(head.span(), "{{#" + word + "}} is not closed" + where + ". Add " + closer + hint);
    }

    Node complete() {
        List<Node> body = List.copyOf(bodies.get(0));
        List<Node> otherwise = inElse ? List.copyOf(current()) : List.of();
        if (head instanceof Node.If) {
            List<Node.Branch> branches = new ArrayList<>();
            for (int i = 0; i < conditions.size(); i++) {
                branches.add(new Node.Branch(conditions.get(i), List.copyOf(bodies.get(i))));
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
}
