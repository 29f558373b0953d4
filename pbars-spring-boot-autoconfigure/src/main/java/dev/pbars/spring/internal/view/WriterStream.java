package dev.pbars.spring.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;

/** Writes a page through the response's writer, which is all that a server allows once somebody has asked for that. */
final class WriterStream extends OutputStream {
    private final Writer writer;
    private final CharsetEncoder charset;
    private final boolean markup;
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a character whose end is still to come. */
    private ByteBuffer unfinished = ByteBuffer.allocate(0);

    private WriterStream(Writer writer, Charset charset, boolean markup) {
        this.writer = writer;
        this.charset = charset.newEncoder();
        this.markup = markup;
    }

    /** Sets the content type, and gives the response's own stream if it can still be had. */
    static OutputStream open(HttpServletRequest request, HttpServletResponse response, String type) throws IOException {
        response.setContentType(type);
        try {
            return response.getOutputStream();
        } catch (IllegalStateException writerIsTaken) {
            if (request.getDispatcherType() != DispatcherType.INCLUDE && isUnwritten(response)) {
                // The writer has fixed the charset, perhaps as one that lacks most characters. Only a reset frees it.
                CutPages.resetContent(response);
                response.setContentType(type);
                return response.getOutputStream();
            }
            return new WriterStream(
                    response.getWriter(),
                    Charset.forName(response.getCharacterEncoding()),
                    type.contains("html") || type.contains("xml"));
        }
    }

    /** The servlet API tells this only by refusing to size the buffer. */
    private static boolean isUnwritten(HttpServletResponse response) {
        try {
            response.setBufferSize(response.getBufferSize());
            return true;
        } catch (IllegalStateException written) {
            return false;
        }
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        unfinished = ByteBuffer.allocate(unfinished.remaining() + length)
                .put(unfinished)
                .put(bytes, offset, length)
                .flip();
        CharBuffer decoded = CharBuffer.allocate(unfinished.remaining());
        decoder.decode(unfinished, decoded, false);
        String text = decoded.flip().toString();
        writer.write(charset.canEncode(text) ? text : withReferences(text));
    }

    private String withReferences(String text) {
        if (!markup) {
            throw new IllegalStateException("The view has characters that " + charset.charset()
                    + " lacks, and the handler has begun the response in that charset."
                    + " Call response.setCharacterEncoding(\"UTF-8\") before getWriter()");
        }
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(c -> {
            String character = Character.toString(c);
            result.append(c < 128 || charset.canEncode(character) ? character : "&#" + c + ";");
        });
        return result.toString();
    }
}
