package dev.pbars.spring.internal.view;

import dev.pbars.internal.output.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a page back until it is whole or outgrows the limit, and leaves the response untouched until then. */
final class ResponseBuffer extends OutputStream implements Output.Sink {
    /** Sets the headers and gives the response's stream. */
    interface Opener {
        OutputStream open(boolean pageIsWhole) throws IOException;
    }

    private final long limit;
    private final Opener opener;
    private final List<byte[]> held = new ArrayList<>();
    private long heldSize;
    private @Nullable OutputStream response;
    private boolean disconnected;

    ResponseBuffer(long limit, Opener opener) {
        this.limit = limit;
        this.opener = opener;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (response == null && heldSize + length <= limit) {
            held.add(Arrays.copyOfRange(bytes, offset, offset + length));
            heldSize += length;
        } else {
            send(release(false), bytes, offset, length);
        }
    }

    @Override
    public void accept(byte[] bytes, int length) throws IOException {
        write(bytes, 0, length);
    }

    @Override
    public void acceptLast(byte[] bytes, int length) throws IOException {
        send(release(true), bytes, 0, length);
    }

    /** Sends what is still held. The response stays open, for a further fragment or a filter. */
    void finish() throws IOException {
        release(true);
    }

    /** Whether any of the page has gone to the response. */
    boolean isReleased() {
        return response != null;
    }

    /** Whether a write to the response failed, as it does when the client has left. */
    boolean isDisconnected() {
        return disconnected;
    }

    private void send(OutputStream out, byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            disconnected = true;
            throw e;
        }
    }

    private OutputStream release(boolean pageIsWhole) throws IOException {
        if (response == null) {
            response = opener.open(pageIsWhole);
            for (byte[] chunk : held) {
                send(response, chunk, 0, chunk.length);
            }
            held.clear();
        }
        return response;
    }
}
