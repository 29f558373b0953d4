package dev.pbars.internal.compile;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.pass.AttributesEncoder;
import dev.pbars.internal.encoding.pass.Position;
import dev.pbars.internal.encoding.pass.PositionTable;
import dev.pbars.internal.markdown.Skeleton;
import dev.pbars.internal.pipes.CompilerPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.op.AtMostOneItem;
import dev.pbars.internal.render.op.AutoEncoder;
import dev.pbars.internal.render.op.MarkdownBlock;
import dev.pbars.internal.render.op.OpsBuilder;
import dev.pbars.internal.render.op.Printer;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What text and tags are written onto: plain output, a language with positions, or Markdown. */
sealed interface OutputMode {
    void text(Node.Text text, OpsBuilder ops);

    Op print(Node.Print tag, Eval value);

    /** Where a tag or call stands. */
    Position position(Node node);

    /** Whether printed values are encoded here. */
    boolean encodes();

    /** Whether each line begins with the indent of the template's call. */
    boolean indented();

    /** Whether a program reads what the tag prints. */
    default boolean isForMachines(Node.Print tag) {
        return false;
    }

    /** The nodes to compile for these. */
    default List<Node> joined(List<Node> nodes) {
        return nodes;
    }

    /** What a block takes its items from, given its compiled value. */
    default Eval items(Node.Scoped block, Eval value) {
        return value;
    }

    /** The op for a call or fragment; {@code line} is its indent when it stands alone. */
    default Op embed(Node node, Op op, @Nullable String line) {
        return op;
    }

    /** Output with no positions: encoded by the auto encoder, or not at all. */
    record Flat(Encoder encoder, boolean indented) implements OutputMode {
        @Override
        public void text(Node.Text text, OpsBuilder ops) {
            ops.add(text.text(), indented);
        }

        @Override
        public Op print(Node.Print tag, Eval value) {
            CompilerPipe last = CompilerPipe.named(tag.lastPipe());
            Encoder chosen = tag.raw() || last == CompilerPipe.RAW
                    ? Encoder.UNENCODED
                    : last == CompilerPipe.ATTRIBUTES ? AttributesEncoder.ANYWHERE : encoder;
            return new Printer(tag.span(), chosen, Position.UNENCODED).printing(value);
        }

        @Override
        public Position position(Node node) {
            return Position.UNENCODED;
        }

        @Override
        public boolean encodes() {
            return encoder instanceof AutoEncoder;
        }
    }

    /** Output under contextual encoding. */
    record Positioned(PositionTable encodings, boolean indented) implements OutputMode {
        @Override
        public void text(Node.Text text, OpsBuilder ops) {
            ops.add(text, encodings, indented);
        }

        @Override
        public List<Node> joined(List<Node> nodes) {
            return encodings.joined(nodes);
        }

        @Override
        public Eval items(Node.Scoped block, Eval value) {
            return encodings.runsOnce(block) ? new AtMostOneItem(block.value().span(), value) : value;
        }

        @Override
        public boolean isForMachines(Node.Print tag) {
            return !encodings.encoder(tag).isForPeople();
        }

        @Override
        public Op print(Node.Print tag, Eval value) {
            return new Printer(tag.span(), encodings.encoder(tag), encodings.position(tag)).printing(value);
        }

        @Override
        public Position position(Node node) {
            return encodings.position(node);
        }

        @Override
        public boolean encodes() {
            return true;
        }
    }

    /** The author's Markdown, where each tag leaves a hole. */
    record InMarkdown(Skeleton skeleton) implements OutputMode {
        @Override
        public void text(Node.Text text, OpsBuilder ops) {
            ops.addExact(text.text());
        }

        @Override
        public boolean indented() {
            return false;
        }

        @Override
        public Op print(Node.Print tag, Eval value) {
            Expr start = tag.value() instanceof Expr.Steps steps ? steps.start() : tag.value();
            boolean block = Catalogue.inherits(tag.lastPipe(), PipeTrait.GIVES_PARAGRAPHS)
                    || (!tag.raw()
                            && start instanceof Expr.Variable variable
                            && List.of("body", "sections").contains(variable.name()));
            return new MarkdownBlock.Hole(tag, value, skeleton, null, block);
        }

        @Override
        public Position position(Node node) {
            return Position.HTML_TEXT;
        }

        @Override
        public boolean encodes() {
            return true;
        }

        @Override
        public Op embed(Node node, Op op, @Nullable String line) {
            return MarkdownBlock.Hole.of(node.span(), op, skeleton, line);
        }
    }
}
