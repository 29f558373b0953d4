package dev.pbars.internal.encoding.url;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pbars.internal.output.Output;
import java.util.Arrays;

/** Reads a URL back from the output, where {@code Raw} or a nested template began it and only the render knows how. */
public final class WrittenUrl {
    /** No host is this long, so a longer URL is past its host. */
    private static final int LONGEST = 1024;

    private static final int ROOM = 4 * LONGEST;

    private WrittenUrl() {}

    /** Keeps the output from sending the start of a URL away before the values after it have read it. */
    public static void keepInBuffer(Output out) {
        if (out.buffer().length - out.position() >= ROOM) {
            return;
        }
        int from = Math.max(0, startOf(out) - 1);
        boolean found = from < out.position() && isBeforeUrl(out.buffer()[from]);
        byte[] begun = Arrays.copyOfRange(out.buffer(), found ? from : out.position(), out.position());
        out.moveTo(out.position() - begun.length);
        out.reserve(ROOM);
        out.write(begun);
    }

    /** Where the URL begins in the buffer, looking no further back than {@link #LONGEST}. */
    private static int startOf(Output out) {
        int start = out.position();
        while (start > 0 && out.position() - start < LONGEST && !isBeforeUrl(out.buffer()[start - 1])) {
            start--;
        }
        return start;
    }

    private static boolean isBeforeUrl(byte b) {
        return b == '"' || b == '\'' || b == ' ' || b == '(';
    }

    /** The part of the URL in which the output ends. */
    static UrlState.Part partOf(Output out, boolean loadsCode) {
        int start = startOf(out);
        String written = new String(out.buffer(), start, out.position() - start, ISO_8859_1);
        if (written.length() == LONGEST) {
            return UrlState.Part.PATH;
        }
        if (start == 0 && out.size() > out.position() && written.indexOf('/') < 0) {
            // The start has been sent. Code must not load from a host that cannot be seen.
            return loadsCode ? UrlState.Part.HOST : UrlState.Part.PATH;
        }
        if (written.indexOf('?') >= 0 || written.indexOf('#') > written.indexOf("&#") + 1) {
            return UrlState.Part.QUERY;
        }
        // A URL also begins after the comma of a srcset, the url= of a refresh, and an entity for a quote.
        int from = Math.max(written.lastIndexOf(','), Math.max(written.lastIndexOf('='), written.lastIndexOf(';')));
        UrlState url = loadsCode ? UrlState.CODE : UrlState.LINK;
        return ((UrlState) url.next(written.substring(from + 1))).part();
    }
}
