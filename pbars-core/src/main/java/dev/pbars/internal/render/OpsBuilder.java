package dev.pbars.internal.render;

import dev.pbars.CompilerOptions;
import dev.pbars.LineEnding;
import dev.pbars.internal.encoding.Encodings;
import dev.pbars.internal.encoding.TextPiece;
import dev.pbars.internal.output.Output;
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

    /** Adds text just as it is. */
    public void addExact(String more) {
        text.append(more);
    }

    /** Adds template text, with its tabs and line breaks as the options want them. */
    public void add(String more) {
        String result = options.convertTabsToSpaces() ? more.replace("\t", " ".repeat(options.tabSize())) : more;
        if (options.lineEnding() != LineEnding.KEEP) {
            result = result.replace("\r\n", "\n").replace('\r', '\n');
        }
        text.append(options.lineEnding() == LineEnding.CRLF ? result.replace("\n", "\r\n") : result);
    }

    /** Adds template text as the encoding pass left it. */
    public void add(Node.Text node, Encodings encodings) {
        List<TextPiece> pieces = encodings.pieces(node);
        if (pieces == null) {
            add(node.text());
            return;
        }
        for (TextPiece piece : pieces) {
            if (piece instanceof TextPiece.Literal literal) {
                add(literal.text());
            } else {
                add(new FormEdge(node.span(), piece instanceof TextPiece.FormStart));
            }
        }
    }

    /** Adds template text with the call's indent before each line. */
    public void addIndented(Node.Text node) {
        String lines = node.text();
        boolean startsLine = node.startsLine();
        int from = 0;
        do {
            if (startsLine) {
                add(scope -> scope.out.write(scope.frame.indent));
            }
            int to = lines.indexOf('\n', from) + 1;
            add(lines.substring(from, to == 0 ? lines.length() : to));
            from = to == 0 ? lines.length() : to;
            startsLine = true;
        } while (from < lines.length());
    }

    public void add(Op op) {
        flush();
        ops.add(op);
    }

    private void flush() {
        if (!text.isEmpty()) {
            Output utf8 = Output.inMemory(text.length());
            utf8.write(text.toString());
            ops.add(new CopyText(Arrays.copyOf(utf8.buffer(), utf8.position())));
            text.setLength(0);
        }
    }

    List<Op> list() {
        flush();
        return ops;
    }

    public Op build() {
        return list().size() == 1 ? ops.get(0) : new OpSequence(ops.toArray(new Op[0]));
    }
}
