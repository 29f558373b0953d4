package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.TextPiece;
import dev.pbars.internal.encoding.data.CsvText;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where each node of a tree stands in the output, and the encoder of each tag. Nodes are looked up by identity. */
public final class PositionTable {

    private final IdentityHashMap<Node, Position> positions = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Encoder> encoders = new IdentityHashMap<>();
    private final IdentityHashMap<Node, List<TextPiece>> pieces = new IdentityHashMap<>();

    private final IdentityHashMap<Node, SectionRun> choices = new IdentityHashMap<>();

    private PositionTable() {}

    /** Gives {@code problems} each value that is refused where it stands. If that returns, the result is not to be rendered. */
    public static PositionTable of(
            List<Node> tree,
            Position start,
            Set<FrontEnd> frontEnds,
            Function<Node.Print, LastPipe> lastPipes,
            Consumer<Fault> problems) {
        PositionTable encodings = new PositionTable();
        if (start.language() == Language.CSV) {
            new PositionPass(tree, encodings, lastPipes, problems).followWhole(tree, withDelimiterOf(tree, start));
            CsvFields.join(tree, encodings);
        } else {
            new PositionPass(tree, encodings, lastPipes, problems).followWhole(tree, start.loading(frontEnds));
        }
        return encodings;
    }

    /** The start, with the delimiter that the template uses. */
    private static Position withDelimiterOf(List<Node> tree, Position start) {
        return start.states().size() == 1 && start.states().get(0) instanceof CsvText text && !text.quoted()
                ? start.with(List.of(new CsvText(text.delimiter().inside(tree), false)))
                : start;
    }

    /** How to write the tag's value. */
    public Encoder encoder(Node.Print tag) {
        return Objects.requireNonNull(encoders.get(tag), "a tag of another tree");
    }

    /** Where a Text, Print, Include, Component, Fragment or Markdown node stands. */
    public Position position(Node node) {
        return Objects.requireNonNull(positions.get(node), "a node of another tree");
    }

    /** What to write in place of the text, or null when it is written as it is. */
    public @Nullable List<TextPiece> pieces(Node.Text text) {
        return pieces.get(text);
    }

    /** What writes the start of the text, which {@link #pieces} then leaves out; or null. It is given no value. */
    public @Nullable Encoder lead(Node.Text text) {
        return encoders.get(text);
    }

    /** The nodes to compile in place of these: a section that was read as one choice with its inverse is joined to it. */
    public List<Node> joined(List<Node> nodes) {
        if (choices.isEmpty()) {
            return nodes;
        }
        List<Node> joined = new ArrayList<>();
        int at = 0;
        while (at < nodes.size()) {
            SectionRun run = choices.get(nodes.get(at));
            joined.add(run == null ? nodes.get(at) : run.choice());
            at += run == null ? 1 : run.nodes().size();
        }
        return joined;
    }

    /** Whether the section's values were encoded for one turn only, so that it must not take a second. */
    public boolean runsOnce(Node.Scoped section) {
        return choices.containsKey(section);
    }

    /** The choice that begins with that node, or null. */
    @Nullable
    SectionRun choice(Node first) {
        return choices.get(first);
    }

    void setChoice(SectionRun run) {
        choices.put(run.nodes().get(0), run);
        choices.put(run.choice(), run);
    }

    void setLead(Node.Text text, Encoder encoder) {
        encoders.put(text, encoder);
    }

    void set(Node node, Position position) {
        positions.put(node, position);
    }

    void set(Node.Print tag, Encoder encoder) {
        encoders.put(tag, encoder);
    }

    void set(Node.Text text, @Nullable List<TextPiece> newPieces) {
        if (newPieces == null) {
            pieces.remove(text);
        } else {
            pieces.put(text, newPieces);
        }
    }
}
