package dev.pbars.internal.encoding;

import dev.pbars.internal.output.Output;
import java.util.Locale;

/** The rules for URLs that pipes share with the encoders. */
public final class Urls {
    public static final String REJECTED = "about:invalid#pbars";
    static final Ascii SCHEME = Ascii.ALPHANUMERIC.with("+-.");
    static final Ascii IN_COMPONENT = Ascii.ALPHANUMERIC.with("-._~");
    private static final boolean[] UNRESERVED = IN_COMPONENT.table();
    private static final boolean[] UNRESERVED_AND_SEPARATORS =
            IN_COMPONENT.with("/:").table();
    static final Ascii IN_PATH = IN_COMPONENT.with("/:@!$&'()*+,;=[]");
    static final Ascii IN_URL = IN_PATH.with("?#%");

    private static final int CHARS_AT_ONCE = 1024;

    /** One character is at most four bytes of UTF-8, each written as three. */
    private static final int MOST_BYTES = 12;

    private Urls() {}

    /** Percent-encodes all but {@code A-Z a-z 0-9 - . _ ~}. */
    public static String encodeComponent(String text) {
        return encode(text, 0, IN_COMPONENT);
    }

    /** The URL if its scheme is harmless; else a URL that leads nowhere. It is not yet encoded for HTML. */
    public static String filter(String url) {
        return isHarmless(url) ? encode(url, startOf(url), IN_URL) : REJECTED;
    }

    private static String encode(String text, int from, Ascii kept) {
        if (kept.skip(text, 0) == text.length()) {
            return text;
        }
        Output out = Output.inMemory(Math.min(text.length(), CHARS_AT_ONCE) * MOST_BYTES);
        write(text, from, text.length(), kept, false, out);
        return out.toString();
    }

    /** Browsers skip spaces and control characters before a URL. */
    static int startOf(String url) {
        int at = 0;
        while (at < url.length() && url.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** The index of the colon that ends the scheme as a browser reads it, or -1 when the URL is relative. */
    private static int schemeEnd(String url) {
        int start = startOf(url);
        if (start == url.length() || !Ascii.isLetter(url.charAt(start))) {
            return -1;
        }
        int at = start;
        while (at < url.length() && (SCHEME.has(url.charAt(at)) || isSkipped(url.charAt(at)))) {
            at++;
        }
        return at < url.length() && url.charAt(at) == ':' ? at : -1;
    }

    private static boolean isSkipped(char c) {
        return c == '\t' || c == '\n' || c == '\r';
    }

    /** Whether the URL is relative, or of a scheme under which nothing runs. */
    static boolean isHarmless(String url) {
        if (url.startsWith("https:")) {
            return true;
        }
        int colon = schemeEnd(url);
        if (colon < 0) {
            return true;
        }
        int start = startOf(url);
        return Ascii.hasAt(url, start, "https:")
                || Ascii.hasAt(url, start, "http:")
                || Ascii.hasAt(url, start, "mailto:")
                || Ascii.hasAt(url, start, "tel:")
                || (Ascii.hasAt(url, start, "data:") && isRasterData(url, colon + 1));
    }

    private static boolean isRasterData(String url, int from) {
        int end = from;
        while (end < url.length() && url.charAt(end) != ';' && url.charAt(end) != ',') {
            end++;
        }
        return end < url.length() && isRaster(url.substring(from, end).toLowerCase(Locale.ROOT));
    }

    static boolean isRaster(String mediaType) {
        return switch (mediaType) {
            case "image/png", "image/apng", "image/jpeg", "image/jpg", "image/gif", "image/webp", "image/avif" -> true;
            case "image/bmp", "image/tiff", "image/jxl", "image/heic", "image/x-icon", "image/vnd.microsoft.icon" ->
                true;
            default -> false;
        };
    }

    /** Whether the URL names neither a scheme nor a host. */
    static boolean staysOnOrigin(String url) {
        int slashes = 0;
        for (int at = startOf(url); at < url.length() && slashes < 2; at++) {
            char c = url.charAt(at);
            if (c == '/' || c == '\\') {
                slashes++;
            } else if (!isSkipped(c)) {
                break;
            }
        }
        return slashes < 2 && schemeEnd(url) < 0;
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
