package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.output.Output;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads a URL back from the output, where only the render knows how it began. */
final class WrittenUrl {
    /** No host is this long, so a longer URL is past its host. */
    private static final int LONGEST = Output.REMEMBERED;

    private WrittenUrl() {}

    /** The output since the URL began, looking no further back than {@link #LONGEST}. */
    private static String read(Output out) {
        int most = (int) Math.min(LONGEST, out.size());
        int length = 0;
        while (length < most && !isBeforeUrl(out.byteBefore(length + 1))) {
            length++;
        }
        byte[] written = new byte[length];
        for (int i = 0; i < length; i++) {
            written[i] = (byte) out.byteBefore(length - i);
        }
        return new String(written, StandardCharsets.ISO_8859_1);
    }

    private static boolean isBeforeUrl(int b) {
        return b == '"' || b == '\'' || b == ' ' || b == '(';
    }

    /** The part of the URL in which the output ends, where {@code Raw} or a nested template began it. */
    static UrlState.Part partOf(Output out, boolean loadsCode) {
        String written = read(out);
        if (written.length() == LONGEST) {
            return UrlState.Part.PATH;
        }
        if (written.indexOf('?') >= 0 || written.indexOf('#') > written.indexOf("&#") + 1) {
            return UrlState.Part.QUERY;
        }
        // A URL also begins after the comma of a srcset, the url= of a refresh, and an entity for a quote.
        int from = Math.max(written.lastIndexOf(','), Math.max(written.lastIndexOf('='), written.lastIndexOf(';')));
        UrlState url = loadsCode ? UrlState.CODE : UrlState.LINK;
        return ((UrlState) url.next(written.substring(from + 1))).part();
    }

    /** Whether the URL so far is one of the origins and a slash. */
    static boolean isRootOf(List<String> origins, Output out) {
        if (origins.isEmpty() || out.lastByte() != '/') {
            return false;
        }
        String written = read(out);
        return AllowedUrls.originEnd(written, origins) == written.length() - 1;
    }

    /** Whether a {@code srcset} is past the URL of its current image, where a comma would begin another image. */
    static boolean isInSize(Output out) {
        boolean spaceFollows = false;
        for (int back = 1; back <= LONGEST; back++) {
            char c = (char) out.byteBefore(back);
            if (c == ',' || c == '"' || c == '\'') {
                return false;
            }
            if (spaceFollows && !Ascii.isSpace(c)) {
                return true;
            }
            spaceFollows |= Ascii.isSpace(c);
        }
        return true;
    }
}
