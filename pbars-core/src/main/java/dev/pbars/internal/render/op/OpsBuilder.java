package dev.pbars.internal.render.op;

import dev.pbars.CompilerOptions;
import dev.pbars.LineEnding;
import dev.pbars.internal.encoding.TextPiece;
import dev.pbars.internal.encoding.html.NonceTags;
import dev.pbars.internal.encoding.pass.PositionTable;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the ops of one block, and merges neighbouring text. */
public final class OpsBuilder {
    private final CompilerOptions options;
    private final List<Op> ops = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    public OpsBuilder(CompilerOptions options) {
        this.options = options;
    }

    CompilerOptions options() {
        return options;
    }

    /** Adds text just as it is. */
    public void addExact(String more) {
        text.append(more);
    }

    /** Adds template text; if it is {@code indented}, each line of it begins with the call's indent. */
    public void add(String more, boolean indented) {
        String lines = rewritten(more);
        if (!indented) {
            text.append(lines);
            return;
        }
        int from = 0;
        while (from < lines.length()) {
            int afterBreak = lines.indexOf('\n', from) + 1;
            int to = afterBreak > 0 ? afterBreak : lines.length();
            add(new IndentedText(utf8(lines.substring(from, to)), afterBreak > 0));
            from = to;
        }
    }

    /** Writes the call's indent if a value or a call that comes next would begin a line. */
    public void addIndent() {
        if (ops.isEmpty() || !(ops.get(ops.size() - 1) instanceof IndentedText last) || last.endsLine()) {
            add(new IndentedText(new byte[0], false));
        }
    }

    /** Template text with its tabs and line breaks as the options want them. */
    public String rewritten(String more) {
        String result = options.convertTabsToSpaces() ? more.replace("\t", " ".repeat(options.tabSize())) : more;
        if (options.lineEnding() != LineEnding.KEEP) {
            result = result.replace("\r\n", "\n").replace('\r', '\n');
        }
        return options.lineEnding() == LineEnding.CRLF ? result.replace("\n", "\r\n") : result;
    }

    /** Adds template text as the encoding pass left it. */
    public void add(Node.Text node, PositionTable encodings, boolean indented) {
        List<TextPiece> pieces = encodings.pieces(node);
        if (pieces == null) {
            add(node.text(), indented);
            return;
        }
        for (TextPiece piece : pieces) {
            if (piece instanceof TextPiece.Literal literal) {
                add(literal.text(), indented);
            } else if (piece instanceof TextPiece.ControlEdge edge) {
                add(new ControlEdge(node.span(), edge.opens()));
            } else if (piece instanceof TextPiece.NoncePlace place) {
                Span span = node.span();
                if (!NonceTags.spellsNonce(
                        place.text(), place.index(), span.source().text(), span.end())) {
                    add(new WriteNonce());
                }
            } else {
                add(new FormEdge(node.span(), piece instanceof TextPiece.FormStart));
            }
        }
    }

    public void add(Op op) {
        flush();
        ops.add(op);
    }

    private void flush() {
        if (!text.isEmpty()) {
            ops.add(new CopyText(utf8(text.toString())));
            text.setLength(0);
        }
    }

    private static byte[] utf8(String text) {
        Output out = Output.inMemory(text.length());
        out.write(text);
        return Arrays.copyOf(out.buffer(), out.position());
    }

    List<Op> list() {
        flush();
        return ops;
    }

    public Op build() {
        List<Op> joined = TakeArguments.joinedIn(list());
        return joined.size() == 1 ? joined.get(0) : TextAndTags.of(joined);
    }
}
