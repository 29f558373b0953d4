package dev.pbars.internal.render.op;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.pass.Position;
import dev.pbars.internal.encoding.pass.PositionTable;
import dev.pbars.internal.markdown.Skeleton;
import dev.pbars.internal.render.Assign;
import dev.pbars.internal.render.Body;
import dev.pbars.internal.render.Environment;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Part;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The author's Markdown. Its body writes a {@link Skeleton}, which is converted and then filled in. When the body has
 * no branch or loop, all of that happens once, at compile time.
 */
public record MarkdownBlock(Span span, Skeleton skeleton, Op body, Function<Node.Print, LastPipe> lastPipes)
        implements Op {

    /**
     * A value in Markdown.
     *
     * @param line the indent when it is a call on a line of its own, else null
     * @param block whether it brings its own paragraphs
     */
    public record Hole(
            Node.Print tag,
            Eval value,
            Skeleton skeleton,
            @Nullable String line,
            boolean block) implements Op {
        /** A hole for the output of a call or a fragment. */
        public static Hole of(Span span, Op op, Skeleton skeleton, @Nullable String line) {
            Part part = new Part(op, false, Language.HTML);
            Eval body = scope -> new Body(part, scope, scope.values().budget());
            return new Hole(new Node.Print(span, new Expr.This(span, 0), false), body, skeleton, line, true);
        }

        String text(int number) {
            return line == null ? skeleton.hole(number) : line + skeleton.lineHole(number);
        }

        @Override
        public void run(Scope scope) {
            Eval now = new Eval.Constant(Values.captured(value.eval(scope)));
            List<Op> holes = Objects.requireNonNull(scope.frame.render.holes);
            scope.out.write(text(holes.size()));
            holes.add(new Hole(tag, now, skeleton, line, block));
        }
    }

    /** The op for a body that was compiled with {@link Hole}s in place of its tags. */
    public static Op of(
            Span span,
            Skeleton skeleton,
            OpsBuilder body,
            Function<Node.Print, LastPipe> lastPipes,
            Environment environment,
            Budget budget) {
        MarkdownBlock block = new MarkdownBlock(span, skeleton, body.build(), lastPipes);
        OpsBuilder result = new OpsBuilder(environment.options);
        StringBuilder text = new StringBuilder();
        List<Hole> holes = new ArrayList<>();
        for (Op op : body.list()) {
            if (op instanceof CopyText literal) {
                text.append(new String(literal.utf8(), UTF_8));
            } else if (op instanceof Hole hole) {
                text.append(hole.text(holes.size()));
                holes.add(hole);
            } else if (op instanceof Assign) {
                result.add(op);
            } else {
                return block;
            }
        }

        return block.assemble(text.toString(), holes, result, budget);
    }

    @Override
    public void run(Scope scope) {
        Render render = scope.frame.render;
        List<Op> outer = render.holes;
        List<Op> holes = new ArrayList<>();
        int mark = scope.out.hold();
        render.holes = holes;
        try {
            body.run(scope);
        } finally {
            render.holes = outer;
        }
        assemble(
                        scope.out.take(mark),
                        holes.stream().map(Hole.class::cast).toList(),
                        new OpsBuilder(render.environment.options),
                        render.values.budget())
                .run(scope);
    }

    private Op assemble(String text, List<Hole> holes, OpsBuilder ops, Budget budget) {
        List<Node> nodes = new ArrayList<>();
        IdentityHashMap<Node, Eval> values = new IdentityHashMap<>();
        try {
            for (Skeleton.Piece piece : skeleton.convert(
                    text, holes.size(), number -> holes.get(number).block(), budget)) {
                nodes.add(new Node.Text(span, piece.html()));
                if (piece.hole() >= 0) {
                    // A link reference can repeat a hole, and each place needs a node of its own.
                    Hole hole = holes.get(piece.hole());
                    nodes.add(new Node.Print(
                            hole.tag().span(), hole.tag().value(), hole.tag().raw()));
                    values.put(nodes.get(nodes.size() - 1), hole.value());
                }
            }
        } catch (Fault fault) {
            throw fault.at(span);
        }
        // Markdown is always encoded by position, whatever the options, or a value could become markup.
        PositionTable encodings = PositionTable.of(
                nodes, Position.HTML_TEXT, FrontEnd.named(ops.options().frontEnds()), lastPipes, fault -> {
                    if (!fault.isWarning()) {
                        throw fault;
                    }
                });
        for (Node node : nodes) {
            if (node instanceof Node.Print tag) {
                ops.add(new Printer(tag.span(), encodings.encoder(tag), encodings.position(tag))
                        .printing(Objects.requireNonNull(values.get(tag))));
            } else {
                ops.add((Node.Text) node, encodings, false);
            }
        }
        return ops.build();
    }
}
