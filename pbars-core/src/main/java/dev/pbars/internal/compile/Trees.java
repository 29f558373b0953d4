package dev.pbars.internal.compile;

import dev.pbars.internal.load.Template;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.syntax.Parser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Questions about the shape of a tree. */
public final class Trees {
    /** A custom element such as {@code <html-editor>} begins no page. */
    private static final Pattern PAGE_START = Pattern.compile("<!doctype|<html(?![\\w-])", Pattern.CASE_INSENSITIVE);

    private Trees() {}

    /** The template's tree; a Markdown template is one Markdown node. */
    public static List<Node> of(Template template, Rules rules, Consumer<Fault> problems) {
        Source source = template.source();
        template.header().faults().forEach(fault -> problems.accept(fault.copy()));
        Span all = source.span(template.header().end(), source.text().length());
        List<Node> tree = template.isUnread()
                ? List.of(new Node.Text(all, all.text()))
                : Parser.parse(source, all.start(), rules.nesting(), problems);
        return TemplateNames.isMarkdown(template.name()) ? List.of(new Node.Markdown(source.span(0, 0), tree)) : tree;
    }

    /** The nodes at the top level, seen through the Markdown node that wraps a whole template or body. */
    public static List<Node> top(List<Node> nodes) {
        return nodes.size() == 1 && nodes.get(0) instanceof Node.Markdown markdown ? markdown.body() : nodes;
    }

    /** Whether the nodes print nothing but white space. */
    static boolean isBlank(List<Node> nodes) {
        for (Node node : top(nodes)) {
            if (!isSilent(node)) {
                return false;
            }
        }
        return true;
    }

    static boolean isOneLine(List<Node> nodes) {
        return nodes.stream()
                .allMatch(
                        node -> !(node instanceof Node.Text text && text.text().contains("\n"))
                                && node.bodies().stream().allMatch(Trees::isOneLine));
    }

    private static boolean isSilent(Node node) {
        return node instanceof Node.Text text ? text.text().isBlank() : !node.prints();
    }

    /** Whether the first thing printed, comments aside, is a doctype or the {@code html} tag. */
    public static boolean isWholePage(List<Node> nodes) {
        for (Node node : top(nodes)) {
            if (node instanceof Node.Text text) {
                int start = afterComments(text.text());
                if (start < text.text().length()) {
                    return PAGE_START
                            .matcher(text.text())
                            .region(start, text.text().length())
                            .lookingAt();
                }
            } else if (!isSilent(node)) {
                return false;
            }
        }
        return false;
    }

    private static int afterComments(String text) {
        int at = 0;
        while (at < text.length()) {
            String closing = text.startsWith("<!--", at) ? "-->" : text.startsWith("<?", at) ? ">" : null;
            int end = closing == null ? -1 : text.indexOf(closing, at);
            if (closing != null && end >= 0) {
                at = end + closing.length();
            } else if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    /** Each fragment by name, with the nodes that lead to it: the top-level one first, and itself last. */
    static Map<String, List<Node>> fragments(List<Node> nodes) {
        Map<String, List<Node>> found = new LinkedHashMap<>();
        collect(nodes, new ArrayList<>(), found);
        return found;
    }

    private static void collect(List<Node> nodes, List<Node> path, Map<String, List<Node>> found) {
        for (Node node : nodes) {
            path.add(node);
            if (node instanceof Node.Fragment fragment) {
                found.put(fragment.name(), List.copyOf(path));
            }
            node.bodies().forEach(body -> collect(body, path, found));
            path.remove(path.size() - 1);
        }
    }
}
