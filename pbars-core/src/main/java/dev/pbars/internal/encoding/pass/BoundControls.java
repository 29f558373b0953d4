package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.TextPiece;
import dev.pbars.internal.encoding.html.AttributeValue;
import dev.pbars.internal.encoding.html.InTag;
import dev.pbars.internal.encoding.html.MarkupTag;
import dev.pbars.internal.encoding.html.WrittenControl;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Marks both ends of each form control that a pipe completes, in one block of a tree whose positions are known. Both ends
 * must be in that block, so that a render which passes the first also passes the second.
 */
final class BoundControls {
    private static final String TEXTAREA_END = "</textarea>";

    /** A place in the text that a node writes. */
    private record Place(Node.Text node, int offset) {}

    /** A select or textarea whose end tag is still to come. */
    private record Unclosed(String element, Node.Print bind) {}

    private final PositionTable table;
    private final Function<Node.Print, LastPipe> lastPipes;
    private @Nullable Place tagStart;
    private Node.@Nullable Print bind;
    private @Nullable Unclosed unclosed;

    private BoundControls(PositionTable table, Function<Node.Print, LastPipe> lastPipes) {
        this.table = table;
        this.lastPipes = lastPipes;
    }

    static void requireControl(Position position) {
        for (State state : position.states()) {
            if (!(state.markup() instanceof InTag inTag
                    && inTag.takesAttributes()
                    && WrittenControl.isControl(inTag.tag().name()))) {
                throw new Fault(
                        Code.MISPLACED_PIPE,
                        "Bind cannot be written " + state.describe() + ". It belongs between the attributes of an"
                                + " input, select, option or textarea, as in <input {{'owner.email' | Bind}}>");
            }
        }
    }

    static void mark(List<Node> block, PositionTable table, Function<Node.Print, LastPipe> lastPipes) {
        new BoundControls(table, lastPipes).mark(block);
    }

    private void mark(List<Node> block) {
        for (Node node : block) {
            if (node instanceof Node.Text text) {
                read(text);
            } else if (tagStart != null) {
                bind = bind == null ? bindIn(node) : bind;
            } else if (node instanceof Node.Print tag && bindIn(tag) != null) {
                throw apart(tag, "the < of its tag");
            } else if (node.flow() != Node.Flow.MARKDOWN) {
                node.bodies().forEach(body -> mark(body, table, lastPipes));
            }
        }
        requireTagClosed();
        if (unclosed != null) {
            throw apart(unclosed.bind(), "</" + unclosed.element() + ">");
        }
    }

    private Node.@Nullable Print bindIn(Node node) {
        if (node instanceof Node.Print tag) {
            return lastPipes.apply(tag) == LastPipe.BIND ? tag : null;
        }
        return node.bodies().stream()
                .flatMap(List::stream)
                .map(this::bindIn)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private void read(Node.Text node) {
        String text = piecesOf(node).stream()
                .map(piece -> piece instanceof TextPiece.Literal literal ? literal.text() : "")
                .collect(Collectors.joining());
        State state = table.position(node).states().get(0);
        for (int i = 0; i < text.length(); i++) {
            MarkupTag tag = tagAt(state);
            state = state.next(text.charAt(i));
            if (tag == null && text.charAt(i) == '<') {
                requireTagClosed();
                tagStart = new Place(node, i);
            } else if (tag != null && tagAt(state) == null) {
                closed(tag, new Place(node, i + 1));
            } else if (tag == null && endsTextarea(text, i)) {
                ended("textarea", new Place(node, i + 1));
            }
        }
        tagStart = tagAt(state) == null ? null : tagStart;
    }

    private static @Nullable MarkupTag tagAt(State state) {
        State markup = state.markup();
        return markup instanceof InTag inTag
                ? inTag.tag()
                : markup instanceof AttributeValue value ? value.tag() : null;
    }

    private void closed(MarkupTag tag, Place end) {
        if (bind != null && tagStart != null) {
            insert(tagStart, true);
            if (!WrittenControl.hasContent(tag.name())) {
                insert(end, false);
            } else if (unclosed == null) {
                unclosed = new Unclosed(tag.name(), bind);
            } else {
                throw apart(unclosed.bind(), "</" + unclosed.element() + ">");
            }
            bind = null;
        } else if (tag.end()) {
            ended(tag.name(), end);
        }
        tagStart = null;
    }

    /** Raw text reads the name of its end tag itself, so a {@code >} straight after it is never met inside a tag. */
    private static boolean endsTextarea(String text, int at) {
        int start = at + 1 - TEXTAREA_END.length();
        return start >= 0 && Ascii.hasAt(text, start, TEXTAREA_END);
    }

    private void ended(String element, Place end) {
        if (unclosed != null && element.equals(unclosed.element())) {
            insert(end, false);
            unclosed = null;
        }
    }

    /** The edge touches its element, so no other mark at that place comes between the two. */
    private void insert(Place place, boolean opens) {
        List<TextPiece> pieces = new ArrayList<>(piecesOf(place.node()));
        int index = 0;
        int left = place.offset();
        for (; index < pieces.size(); index++) {
            if (pieces.get(index) instanceof TextPiece.Literal literal) {
                if (left < literal.text().length()) {
                    pieces.set(index, new TextPiece.Literal(literal.text().substring(left)));
                    pieces.add(index++, new TextPiece.Literal(literal.text().substring(0, left)));
                    break;
                }
                left -= literal.text().length();
                if (left == 0 && !opens) {
                    index++;
                    break;
                }
            }
        }
        pieces.add(index, new TextPiece.ControlEdge(opens));
        table.set(place.node(), pieces);
    }

    private List<TextPiece> piecesOf(Node.Text node) {
        List<TextPiece> pieces = table.pieces(node);
        return pieces == null ? List.of(new TextPiece.Literal(node.text())) : pieces;
    }

    private void requireTagClosed() {
        if (bind != null) {
            throw apart(bind, "the > of its tag");
        }
    }

    private static Fault apart(Node.Print bind, String missing) {
        return new Fault(
                Code.UNBALANCED_MARKUP,
                bind.span(),
                "Bind needs its whole element in one block of one template, and " + missing + " is not in this one");
    }
}
