package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.RejectionLog;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.State.Insert;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.html.FrontEndScripts;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows the position along every path through a tree. A loop's body is followed again until that finds no new state,
 * so the last visit to a node sees all that can reach it, and what it records stands.
 */
final class PositionPass {
    /** How often the template may be read in all, which keeps the pass linear whatever its branches do. */
    private static final int MOST_READINGS = 32;

    private static final int FREE_WORK = 100_000;

    private record Loop(Position start, Position end) {}

    private final PositionTable result;
    private final Function<Node.Print, LastPipe> lastPipes;
    private final Consumer<Fault> problems;
    private final Lookahead lookahead;
    private final IdentityHashMap<Node, Loop> loops = new IdentityHashMap<>();
    private final TextPatterns patterns = new TextPatterns();

    /** The last code that each node was reported with, since a node may be read many times. */
    private final IdentityHashMap<Node, Code> reported = new IdentityHashMap<>();

    private long work;
    private boolean binds;
    private @Nullable Span leftOpen;

    PositionPass(
            List<Node> tree, PositionTable result, Function<Node.Print, LastPipe> lastPipes, Consumer<Fault> problems) {
        this.result = result;
        this.lastPipes = lastPipes;
        this.problems = problems;
        this.lookahead = new Lookahead(tree);
    }

    void followWhole(List<Node> tree, Position start) {
        followClosed(tree, start, "the template");
        if (binds) {
            BoundControls.mark(tree, result, lastPipes);
        }
    }

    /** Follows nodes that must end where they began. */
    private Position followClosed(List<Node> nodes, Position start, String what) {
        Span openBefore = leftOpen;
        leftOpen = null;
        Position end = follow(nodes, start);
        for (State state : end.states()) {
            if (!mayEnd(start, state)) {
                String problem = start.takesMarkup()
                        ? ". Close it, in the same branch that opens it"
                        : ", but is called " + start.states().get(0).describe() + ". It must end where it begins";
                throw new Fault(
                        Code.UNBALANCED_MARKUP,
                        leftOpen != null
                                ? leftOpen
                                : nodes.get(nodes.size() - 1).span(),
                        what + (end.states().size() > 1 ? " can end " : " ends ") + state.describe() + problem);
            }
        }
        leftOpen = openBefore;
        return end;
    }

    private static boolean mayEnd(Position start, State end) {
        for (State state : start.states()) {
            if (state.equals(end) || state.mayEndAt(end)) {
                return true;
            }
        }
        return false;
    }

    private Position follow(List<Node> nodes, Position start) {
        Position at = start;
        boolean afterBoolean = false;
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            try {
                spend(node, at);
                if (node instanceof Node.Text text) {
                    String rest = afterBoolean ? BooleanAttribute.afterClosingQuote(text.text()) : text.text();
                    BooleanAttribute attribute = BooleanAttribute.find(rest, nodes, i, at, lastPipes);
                    afterBoolean = attribute != null;
                    at = text(text, attribute == null ? rest : attribute.textBefore(), at);
                    if (attribute != null) {
                        Node.Print tag = (Node.Print) nodes.get(++i);
                        result.set(tag, at.after(attribute.opening()));
                        result.set(tag, attribute.encoder());
                        at = attribute.after(at);
                    }
                } else {
                    SectionRun run = sectionAt(nodes, i, at);
                    Position end = run == null ? null : section(run, at);
                    i += run == null || end == null ? 0 : run.nodes().size() - 1;
                    at = end == null ? follow(node, at) : end;
                }
            } catch (Fault fault) {
                // Text is refused only for what it makes of the value before it.
                throw fault.at((node instanceof Node.Text && i > 0 ? nodes.get(i - 1) : node).span());
            }
        }
        return at;
    }

    private @Nullable SectionRun sectionAt(List<Node> nodes, int index, Position at) {
        SectionRun known = result.choice(nodes.get(index));
        return known != null || at.language() != Language.HTML ? known : SectionRun.at(nodes, index);
    }

    /** Follows a section that chooses a tag or begins a URL. Null for any other, which is an ordinary loop. */
    private @Nullable Position section(SectionRun run, Position at) {
        if (result.runsOnce(run.choice())) {
            return choose(run, at);
        }
        if (run.mayChooseTag(at)) {
            Position end = choose(run, at);
            if (SectionRun.opensTag(at, end)) {
                result.setChoice(run);
                return end;
            }
        }
        if (at.takesMarkup() || !SectionRun.isAtStartOfUrl(at)) {
            return null;
        }
        try {
            Position end = at;
            for (Node node : run.nodes()) {
                end = node instanceof Node.Text space ? text(space, space.text(), end) : follow(node, end);
            }
            return end;
        } catch (Fault onlyOneTurnIsSafe) {
            loops.clear();
            result.setChoice(run);
            lookahead.readAsChoice(run);
            return choose(run, at);
        }
    }

    private Position choose(SectionRun run, Position at) {
        return follow(run.choice().body(), at).or(follow(run.choice().otherwise(), at));
    }

    private void report(Node node, @Nullable Fault fault) {
        if (fault != null && reported.put(node, fault.code()) != fault.code()) {
            problems.accept(fault.at(node.span()));
        }
    }

    private void spend(Node node, Position at) {
        work += at.states().size()
                * (node instanceof Node.Text text ? text.text().length() + 1L : 1L);
        if (work > FREE_WORK + MOST_READINGS * lookahead.size()) {
            throw new Fault(
                    Code.UNBALANCED_MARKUP,
                    "the branches and loops up to here leave too many positions open to follow."
                            + " Close each tag, quote and bracket in the block that opens it");
        }
    }

    private Position text(Node.Text node, String text, Position at) {
        result.set(node, at);
        TextScan scan = new TextScan(text, at);
        report(node, FrontEndScripts.inText(text, node.span(), at.states().get(0)));
        result.set(node, scan.hasForms() || scan.hasNoncePlaces() || !text.equals(node.text()) ? scan.pieces() : null);
        if (scan.leftOpenAt() >= 0) {
            Span span = node.span();
            int start = span.start() + scan.leftOpenAt();
            leftOpen = span.source().text().startsWith(text, span.start())
                    ? span.source().span(start, start + 1)
                    : span;
        }
        return scan.end();
    }

    private Position follow(Node node, Position at) {
        if (node instanceof Node.Print tag) {
            result.set(tag, at);
            return print(tag, at);
        }
        patterns.note(node);
        List<List<Node>> bodies = node.bodies();
        return switch (node.flow()) {
            case CHOICE, ATTEMPT -> {
                Position end = follow(bodies.get(0), at);
                for (List<Node> body : bodies.subList(1, bodies.size())) {
                    end = end.or(follow(body, at));
                }
                yield end;
            }
            case LOOP -> loop(node, bodies.get(0), at).or(follow(bodies.get(1), at));
            case NONE, APART -> {
                result.set(node, at);
                for (List<Node> body : bodies) {
                    followClosed(body, at.bodyStart(), node.describeBody());
                }
                yield node.prints() ? at.after(Insert.CALL) : at;
            }
            case FRAGMENT -> {
                result.set(node, at);
                requireText(at, "a fragment");
                yield followClosed(bodies.get(0), at, node.describeBody());
            }
            case MARKDOWN -> {
                result.set(node, at);
                if (at.language() == Language.HTML) {
                    requireText(at, "Markdown");
                }
                yield at;
            }
        };
    }

    private static void requireText(Position at, String what) {
        for (State state : at.states()) {
            if (!((DocumentState) state).takesMarkup()) {
                throw new Fault(
                        Code.UNSAFE_POSITION,
                        what + " cannot stand " + state.describe() + ". Move it to ordinary text");
            }
        }
    }

    /** Remembering each loop's states keeps nested loops from doubling the work at each level. */
    private Position loop(Node block, List<Node> body, Position at) {
        Loop known = loops.get(block);
        Position start = known == null ? at : known.start().or(at);
        while (known == null || !known.start().covers(start)) {
            known = new Loop(start, follow(body, start));
            start = start.or(known.end());
        }
        loops.put(block, known);
        return known.end();
    }

    private Position print(Node.Print tag, Position at) {
        if (tag.isNewline()) {
            result.set(tag, Encoder.UNENCODED);
            return at.after("\n");
        }
        if (tag.value() instanceof Expr.Invalid) {
            result.set(tag, Encoder.UNENCODED);
            return at.after(Insert.RAW);
        }
        LastPipe pipe = lastPipes.apply(tag);
        ValueContext context = new ValueContext(
                pipe,
                lookahead.after(tag),
                ValueContext.Carrier.DOCUMENT,
                new RejectionLog(tag.span()),
                patterns.of(tag.value()),
                false);
        if (pipe == LastPipe.RAW) {
            result.set(tag, RawEncoder.at(at, context));
            report(tag, FrontEndScripts.inTag(tag.span(), at.states().get(0)));
            return at.after(Insert.RAW);
        }
        if (pipe == LastPipe.BIND) {
            BoundControls.requireControl(at);
            binds = true;
            result.set(tag, Encoder.UNENCODED);
            return at;
        }
        if (pipe == LastPipe.ATTRIBUTES) {
            result.set(tag, AttributesEncoder.at(at, context.rejections()));
            return at.after(Insert.ATTRIBUTES);
        }
        try {
            result.set(tag, encoder(tag, at, context));
        } catch (Fault refusal) {
            // Branches that differ here would differ at each later value too.
            if (at.states().size() > 1) {
                throw refusal;
            }
            report(tag, refusal);
            result.set(tag, Encoder.UNENCODED);
            return at.after(Insert.RAW);
        }
        report(tag, FrontEndScripts.inTag(tag.span(), at.states().get(0)));
        return at.after(Insert.VALUE);
    }

    /** What the markup in a conditional comment refuses is still safe as the comment's text. */
    private Encoder encoder(Node.Print tag, Position at, ValueContext context) {
        try {
            return agreedEncoder(at.states(), context);
        } catch (Fault refusal) {
            Encoder asText = agreedEncoder(at.states(), context.withCommentsAsText());
            report(
                    tag,
                    new Fault(
                            Code.CONDITIONAL_COMMENT,
                            "Outlook reads this comment as markup, where " + refusal.description()
                                    + ". Until then the value is encoded as the text of a comment; to keep that, put"
                                    + " {{! pbars-ignore conditional-comment }} before it"));
            return asText;
        }
    }

    private static Encoder agreedEncoder(List<State> states, ValueContext context) {
        Encoder agreed = states.get(0).encoder(context);
        for (State state : states.subList(1, states.size())) {
            agreed = Encoder.either(agreed, state.encoder(context));
            if (agreed == null) {
                throw new Fault(
                        Code.UNBALANCED_MARKUP,
                        "depending on the branches and values before it, this value stands "
                                + states.get(0).describe() + " or " + state.describe()
                                + ". Make every branch end in the same position, or move the value into the branches");
            }
        }
        return agreed;
    }
}
