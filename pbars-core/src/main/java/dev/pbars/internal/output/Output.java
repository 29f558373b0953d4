package dev.pbars.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growable UTF-8 buffer that drains to a sink when it is large. It drains only between writes, so a writer that
 * writes whole characters never has one cut in two.
 */
public final class Output {
    /** How far {@link #byteBefore} can look back, wherever the buffer drained. */
    public static final int REMEMBERED = 1024;

    private static final byte[] NO_BYTES = {};
    private static final int DRAINS_AT = 64 * 1024;
    private static final int CHARS_AT_ONCE = 2048;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    /** Takes the bytes as the buffer drains. */
    public interface Sink {
        void accept(byte[] bytes, int length) throws IOException;

        /** Takes the end of a render that succeeded, so a sink that holds output back need not copy this. */
        default void acceptLast(byte[] bytes, int length) throws IOException {
            accept(bytes, length);
        }
    }

    /** A sink's failure, kept apart from those of the model so that nothing mistakes it for a fault of the template. */
    public static final class SinkFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final RuntimeException original;

        SinkFailure(RuntimeException original) {
            super(null, null, false, false);
            this.original = original;
        }

        public RuntimeException original() {
            return original;
        }
    }

    private final @Nullable Sink sink;
    private byte[] buffer;
    private int position;
    private int holds;
    private long drained;
    private byte[] lastDrained = NO_BYTES;
    private long ceiling = Long.MAX_VALUE;
    private long allowance = Long.MAX_VALUE;

    public Output(byte[] buffer, @Nullable Sink sink) {
        this.buffer = buffer;
        this.sink = sink;
    }

    public static Output inMemory(int capacity) {
        return new Output(new byte[capacity], null);
    }

    /** Makes room, and gives the array to write into from {@link #position()}. Call {@link #moveTo} afterwards. */
    public byte[] reserve(int bytes) {
        if (bytes > buffer.length - position) {
            makeRoom(bytes);
        }
        return buffer;
    }

    public int position() {
        return position;
    }

    public void moveTo(int newPosition) {
        position = newPosition;
    }

    /** Writes one ASCII character. */
    public void write(char ascii) {
        reserve(1)[position++] = (byte) ascii;
    }

    public void write(byte[] utf8) {
        System.arraycopy(utf8, 0, reserve(utf8.length), position, utf8.length);
        position += utf8.length;
    }

    public void write(byte[] utf8, int from, int to) {
        if (from < to) {
            System.arraycopy(utf8, from, reserve(to - from), position, to - from);
            position += to - from;
        }
    }

    public void write(String text) {
        write(text, Escapes.NONE);
    }

    /** Encodes and converts to UTF-8 in one pass. Half a surrogate pair becomes U+FFFD. */
    public void write(String text, Escapes escapes) {
        int length = text.length();
        int from = 0;
        while (length - from > CHARS_AT_ONCE) {
            int to = from + CHARS_AT_ONCE;
            to -= Character.isHighSurrogate(text.charAt(to - 1)) ? 1 : 0;
            write(text, from, to, escapes);
            from = to;
        }
        write(text, from, length, escapes);
    }

    private void write(String text, int from, int to, Escapes escapes) {
        position = Utf8.encode(text, from, to, escapes, reserve(Utf8.roomFor(to - from)), position);
    }

    /** Writes the first {@code length} bytes of the word, lowest first. */
    public void writeWord(long word, int length) {
        Utf8.putWord(reserve(Long.BYTES), position, word);
        position += length;
    }

    public void writeWords(long first, long second, int length) {
        byte[] into = reserve(2 * Long.BYTES);
        Utf8.putWord(into, position, first);
        Utf8.putWord(into, position + Long.BYTES, second);
        position += length;
    }

    public void writeWords(long first, long second, long third, long fourth, int length) {
        byte[] into = reserve(4 * Long.BYTES);
        Utf8.putWord(into, position, first);
        Utf8.putWord(into, position + Long.BYTES, second);
        Utf8.putWord(into, position + 2 * Long.BYTES, third);
        Utf8.putWord(into, position + 3 * Long.BYTES, fourth);
        position += length;
    }

    /** Stops draining until {@link #release}, {@link #drop} or {@link #take}, and gives the mark that those need. */
    public int hold() {
        holds++;
        return position;
    }

    /** Keeps what was written since {@link #hold}. */
    public void release() {
        holds--;
    }

    /** Keeps what was written since the mark, with the replacements made. */
    public void release(int mark, Escapes escapes) {
        if (Utf8.needsEscapes(reserve(Long.BYTES), mark, position, escapes)) {
            write(take(mark), escapes);
        } else {
            holds--;
        }
    }

    /** Forgets what was written since the mark. */
    public void drop(int mark) {
        holds--;
        position = mark;
    }

    /** Takes back what was written since the mark. */
    public String take(int mark) {
        String taken = new String(buffer, mark, position - mark, UTF_8);
        drop(mark);
        return taken;
    }

    /** How many holds are open; {@link #unwind} goes back to that after a failure. */
    public int holds() {
        return holds;
    }

    public void unwind(int openHolds) {
        holds = openHolds;
    }

    /** The byte that was written last, or a line feed at the start. */
    public int lastByte() {
        return position > 0 ? buffer[position - 1] : byteBefore(1);
    }

    /** The byte that many places back from the end, or a line feed where there is none or it is forgotten. */
    public int byteBefore(int distance) {
        int at = position - distance;
        if (at >= 0) {
            return buffer[at];
        }
        return lastDrained.length + at >= 0 ? lastDrained[lastDrained.length + at] : '\n';
    }

    /** How many bytes were written in all. */
    public long size() {
        return drained + position;
    }

    /** Refuses to grow past {@code newCeiling} bytes in all; {@code newAllowance} is the limit that the error names. */
    public void limit(long newCeiling, long newAllowance) {
        ceiling = newCeiling;
        allowance = newAllowance;
    }

    public void checkLimit() {
        if (size() > ceiling) {
            throw Fault.limit("the output is larger than " + allowance + " bytes", "outputSize");
        }
    }

    /** Hands all that is buffered to the sink, at the end of a render. */
    public void finish() {
        drain(true);
    }

    private void drain(boolean last) {
        checkLimit();
        if (sink != null && position > 0) {
            try {
                if (last) {
                    sink.acceptLast(buffer, position);
                } else {
                    sink.accept(buffer, position);
                }
            } catch (IOException e) {
                throw new SinkFailure(new UncheckedIOException(e));
            } catch (RuntimeException e) {
                throw new SinkFailure(e);
            }
            drained += position;
            position = 0;
        }
    }

    /** The array now in use, for a pool to take back. */
    public byte[] buffer() {
        return buffer;
    }

    private void makeRoom(int bytes) {
        checkLimit();
        if (holds == 0 && buffer.length >= DRAINS_AT && sink != null) {
            byte[] last = new byte[(int) Math.min(REMEMBERED, size())];
            for (int i = 0; i < last.length; i++) {
                last[i] = (byte) byteBefore(last.length - i);
            }
            drain(false);
            lastDrained = last;
        }
        long needed = (long) position + bytes;
        if (needed > LARGEST_ARRAY) {
            throw new Fault(Code.LIMIT, "the output is too large to hold in memory. Render it to a stream");
        }
        if (needed > buffer.length) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(LARGEST_ARRAY, Math.max(needed, 2L * buffer.length)));
        }
    }

    /** What is buffered, as text. */
    @Override
    public String toString() {
        return new String(buffer, 0, position, UTF_8);
    }
}
