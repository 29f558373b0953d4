package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.RejectionLog;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.html.AttributeValue;
import dev.pbars.internal.encoding.html.InTag;
import dev.pbars.internal.encoding.html.MarkupTag;
import dev.pbars.internal.encoding.url.UrlEncoder;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Mustache section, with its inverse if that stands beside it. Where a section gives a URL or opens a tag, a second
 * turn makes no sense, so the two are read, and run, as one choice.
 *
 * @param nodes the nodes that it is made of, with any white space between the two
 * @param choice the section, with the inverse as its {@code else}
 */
record SectionRun(List<Node> nodes, Node.Scoped choice) {

    /** The run that begins at that index, or null. */
    static @Nullable SectionRun at(List<Node> nodes, int index) {
        Node first = nodes.get(index);
        if (!isSection(first) && !(first instanceof Node.If)) {
            return null;
        }
        Node.Text space = index + 1 < nodes.size()
                        && nodes.get(index + 1) instanceof Node.Text text
                        && text.text().isBlank()
                ? text
                : null;
        int last = index + (space == null ? 1 : 2);
        if (last < nodes.size()) {
            boolean sectionFirst = isSection(first);
            Node.Scoped choice = sectionFirst
                    ? join(first, nodes.get(last), space, true)
                    : join(nodes.get(last), first, space, false);
            if (choice != null) {
                return new SectionRun(nodes.subList(index, last + 1), choice);
            }
        }
        return isSection(first) ? new SectionRun(List.of(first), (Node.Scoped) first) : null;
    }

    private static boolean isSection(Node node) {
        return node instanceof Node.Scoped scoped && scoped.entry() == Node.Entry.SECTION;
    }

    private static Node.@Nullable Scoped join(Node one, Node other, Node.@Nullable Text space, boolean sectionFirst) {
        if (isSection(one)
                && one instanceof Node.Scoped section
                && section.otherwise().isEmpty()
                && other instanceof Node.If inverse
                && inverse.otherwise().isEmpty()
                && inverse.branches().size() == 1
                && inverse.branches().get(0).condition() instanceof Expr.Not not
                && not.operand().span().text().equals(section.value().span().text())) {
            return new Node.Scoped(
                    section.span(),
                    section.entry(),
                    section.value(),
                    section.aliases(),
                    withSpace(section.body(), space, sectionFirst),
                    withSpace(inverse.branches().get(0).body(), space, !sectionFirst));
        }
        return null;
    }

    private static List<Node> withSpace(List<Node> body, Node.@Nullable Text space, boolean atEnd) {
        if (space == null) {
            return body;
        }
        List<Node> longer = new ArrayList<>(body);
        longer.add(atEnd ? body.size() : 0, new Node.Text(space.span(), space.text()));
        return longer;
    }

    /** Whether each body seems, by its own text, to write a tag's name and leave that tag open. */
    boolean mayChooseTag(Position start) {
        if (choice.otherwise().isEmpty()) {
            return false;
        }
        try {
            for (List<Node> body : choice.bodies()) {
                Position end = start;
                for (Node node : body) {
                    end = node instanceof Node.Text text ? end.after(text.text()) : end;
                }
                if (!opensTag(start, end)) {
                    return false;
                }
            }
            return true;
        } catch (Fault leftToThePass) {
            return false;
        }
    }

    /** Whether the output is in a tag at the end whose name was not yet whole at the start. */
    static boolean opensTag(Position start, Position end) {
        for (State before : start.states()) {
            MarkupTag begun = tagOf(before);
            if (begun != null && !(before.markup() instanceof InTag inTag && inTag.isInTagName())) {
                return false;
            }
            for (State after : end.states()) {
                MarkupTag tag = tagOf(after);
                if (tag == null || (begun != null && begun.name().equals(tag.name()))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static @Nullable MarkupTag tagOf(State state) {
        State markup = state.markup();
        return markup instanceof InTag inTag
                ? inTag.tag()
                : markup instanceof AttributeValue value ? value.tag() : null;
    }

    static boolean isAtStartOfUrl(Position position) {
        ValueContext anyValue = new ValueContext(
                LastPipe.OTHER, FollowingText.OTHER, ValueContext.Carrier.DOCUMENT, new RejectionLog(null));
        try {
            for (State state : position.states()) {
                if (!(state.markup().encoder(anyValue) instanceof UrlEncoder url
                        && (url.rule() == UrlEncoder.Rule.START || url.rule() == UrlEncoder.Rule.SOCKET))) {
                    return false;
                }
            }
            return true;
        } catch (Fault noValueMayStandHere) {
            return false;
        }
    }
}
