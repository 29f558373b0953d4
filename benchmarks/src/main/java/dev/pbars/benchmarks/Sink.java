package dev.pbars.benchmarks;

import java.io.OutputStream;

/**
 * A stream that discards as a server's response does: each byte is copied into a small buffer, which is then reused.
 * The JIT cannot drop those stores, and an engine that hands over constant arrays pays for their length as it would there.
 */
public final class Sink extends OutputStream {
    private final byte[] buffer = new byte[8192];
    private int position;

    @Override
    public void write(int value) {
        if (position == buffer.length) {
            position = 0;
        }
        buffer[position++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int from = offset;
        int left = length;
        while (left > buffer.length - position) {
            int room = buffer.length - position;
            System.arraycopy(bytes, from, buffer, position, room);
            from += room;
            left -= room;
            position = 0;
        }
        System.arraycopy(bytes, from, buffer, position, left);
        position += left;
    }
}
