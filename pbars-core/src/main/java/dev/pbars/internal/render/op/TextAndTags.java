package dev.pbars.internal.render.op;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A run of ops with all its text in one array, which is read from front to back and needs no op of its own.
 *
 * @param ends where the text before each tag ends
 */
public record TextAndTags(byte[] text, int[] ends, Op[] tags) implements Op {
    static TextAndTags of(List<Op> ops) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int[] ends = new int[ops.size()];
        List<Op> tags = new ArrayList<>();
        for (Op op : ops) {
            if (op instanceof CopyText copy) {
                text.writeBytes(copy.utf8());
            } else {
                ends[tags.size()] = text.size();
                tags.add(op);
            }
        }
        return new TextAndTags(text.toByteArray(), Arrays.copyOf(ends, tags.size()), tags.toArray(new Op[0]));
    }

    @Override
    public void run(Scope scope) {
        Output out = scope.out;
        int from = 0;
        for (int i = 0; i < tags.length; i++) {
            out.write(text, from, ends[i]);
            from = ends[i];
            // Most are prints, and a call through the interface costs more than this test.
            if (tags[i] instanceof PrintPath print) {
                print.run(scope);
            } else {
                tags[i].run(scope);
            }
        }
        out.write(text, from, text.length);
    }

    /** About how many pieces of text and tags it has. */
    public int steps() {
        return 2 * tags.length + 1;
    }

    /** With an op for each piece of text. */
    public List<Op> asOps() {
        List<Op> ops = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= tags.length; i++) {
            int to = i < tags.length ? ends[i] : text.length;
            if (to > from) {
                ops.add(new CopyText(Arrays.copyOfRange(text, from, to)));
            }
            if (i < tags.length) {
                ops.add(tags[i]);
            }
            from = to;
        }
        return ops;
    }
}
