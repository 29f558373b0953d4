package dev.pbars.internal.compile;

import dev.pbars.CompilerOptions;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.pass.Position;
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
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
                : Parser.parse(source, all.start(), rules.nesting(), kind(template.name(), rules.options()), problems);
        return TemplateNames.isMarkdown(template.name()) ? List.of(new Node.Markdown(source.span(0, 0), tree)) : tree;
    }

    private static Parser.Kind kind(String name, CompilerOptions options) {
        String extension = TemplateNames.extension(name);
        if (!options.contextualEncoding() || Position.startOf(extension).language() != Language.HTML) {
            return Parser.Kind.TEXT;
        }
        boolean page =
                name.equals(TemplateNames.INLINE) || (TemplateNames.isPage(name) && !TemplateNames.isMarkdown(name));
        return page ? Parser.Kind.PAGE : Parser.Kind.HTML;
    }

    /** The override whose tag starts at that offset, or null. */
    static Node.@Nullable Block override(List<Node> nodes, int offset) {
        Node around = null;
        for (Node node : nodes) {
            around = node.span().start() <= offset && !(node instanceof Node.Text) ? node : around;
        }
        if (around == null) {
            return null;
        } else if (around instanceof Node.Block block && block.span().start() == offset) {
            return block;
        }
        return children(around).stream()
                .map(body -> override(body, offset))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** A node's bodies, or a parent's overrides. */
    private static List<List<Node>> children(Node node) {
        return node instanceof Node.Parent parent ? List.of(List.<Node>copyOf(parent.overrides())) : node.bodies();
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
            children(node).forEach(body -> collect(body, path, found));
            path.remove(path.size() - 1);
        }
    }
}
