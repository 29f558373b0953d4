package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.output.Output;

/** Percent-encoding of UTF-8, with the characters that each part of a URL keeps (RFC 3986, section 2). */
public final class PercentEncoding {
    static final Ascii IN_COMPONENT = Ascii.ALPHANUMERIC.with("-._~");
    private static final boolean[] UNRESERVED = IN_COMPONENT.table();
    private static final boolean[] UNRESERVED_AND_SEPARATORS =
            IN_COMPONENT.with("/:").table();
    static final Ascii IN_PATH = IN_COMPONENT.with("/:@!$&'()*+,;=[]");
    static final Ascii IN_URL = IN_PATH.with("?#%");

    private static final int CHARS_AT_ONCE = 1024;

    /** One character is at most four bytes of UTF-8, each written as three. */
    private static final int MOST_BYTES = 12;

    private PercentEncoding() {}

    /** Percent-encodes all but {@code A-Z a-z 0-9 - . _ ~}. */
    public static String encodeComponent(String text) {
        return encode(text, 0, IN_COMPONENT);
    }

    static String encode(String text, int from, Ascii kept) {
        if (kept.skip(text, 0) == text.length()) {
            return text;
        }
        Output out = Output.inMemory(Math.min(text.length(), CHARS_AT_ONCE) * MOST_BYTES);
        write(text, from, text.length(), kept, false, out);
        return out.toString();
    }

    /** Percent-encodes all that is not {@code kept}; with {@code entities}, what is kept is also encoded for markup. */
    static void write(String text, int from, int to, Ascii kept, boolean entities, Output out) {
        boolean[] plain = kept.has('/') && kept.has(':') ? UNRESERVED_AND_SEPARATORS : UNRESERVED;
        int i = from;
        while (i < to) {
            int end = i + Math.min(to - i, CHARS_AT_ONCE);
            byte[] into = out.reserve((end - i) * MOST_BYTES);
            int at = out.position();
            while (i < end) {
                int run = plainRun(text, i, end, plain, into, at);
                i += run;
                at += run;
                if (i == end) {
                    break;
                }
                char c = text.charAt(i);
                if (!kept.has(c)) {
                    int codePoint = text.codePointAt(i);
                    at = percentEncode(codePoint, into, at);
                    i += Character.charCount(codePoint);
                    continue;
                }
                if (entities && (c == '&' || c == '\'')) {
                    at = copy(c == '&' ? "&amp;" : "&#39;", into, at);
                } else {
                    into[at++] = (byte) c;
                }
                i++;
            }
            out.moveTo(at);
        }
    }

    /** Copies characters for as long as they are plain, and gives their count. */
    private static int plainRun(String text, int from, int to, boolean[] plain, byte[] into, int at) {
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= plain.length || !plain[c]) {
                return i - from;
            }
            into[at + i - from] = (byte) c;
        }
        return to - from;
    }

    private static int copy(String ascii, byte[] into, int start) {
        for (int i = 0; i < ascii.length(); i++) {
            into[start + i] = (byte) ascii.charAt(i);
        }
        return start + ascii.length();
    }

    private static int percentEncode(int codePoint, byte[] into, int start) {
        int c = codePoint <= 0xFFFF && Character.isSurrogate((char) codePoint) ? 0xFFFD : codePoint;
        int following = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        int lead = following == 0 ? 0 : 0xFF80 >> following;
        int at = start;
        for (int left = following; left >= 0; left--) {
            int bits = c >> (6 * left);
            int octet = left == following ? lead | bits : 0x80 | (bits & 0x3F);
            into[at++] = '%';
            into[at++] = (byte) Ascii.hex(octet >> 4);
            into[at++] = (byte) Ascii.hex(octet);
        }
        return at;
    }
}
