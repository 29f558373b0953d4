package dev.pbars.internal.render.op;

import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Template text, already in UTF-8. */
public record CopyText(byte[] utf8) implements Op {
    @Override
    public void run(Scope scope) {
        scope.out.write(utf8);
    }

    /** Short text as constants, which the JIT stores without calling a routine to copy it. */
    public Op specialized() {
        if (utf8.length > 4 * Long.BYTES) {
            return this;
        }
        ByteBuffer words = ByteBuffer.wrap(Arrays.copyOf(utf8, 4 * Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        return utf8.length > 2 * Long.BYTES
                ? new FourWords(words.getLong(), words.getLong(), words.getLong(), words.getLong(), utf8.length)
                : new TwoWords(words.getLong(), words.getLong(), utf8.length);
    }

    private record TwoWords(long first, long second, int length) implements Op {
        @Override
        public void run(Scope scope) {
            scope.out.writeWords(first, second, length);
        }
    }

    private record FourWords(long first, long second, long third, long fourth, int length) implements Op {
        @Override
        public void run(Scope scope) {
            scope.out.writeWords(first, second, third, fourth, length);
        }
    }
}
