package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import java.util.List;
import java.util.Locale;

/** Decides which URLs are safe to follow, reading their scheme as a browser does. */
public final class UrlFilter {
    public static final String REJECTED = "about:invalid#pbars";
    static final Ascii SCHEME = Ascii.ALPHANUMERIC.with("+-.");

    private UrlFilter() {}

    /** The URL if its scheme is harmless; else a URL that leads nowhere. It is not yet encoded for HTML. */
    public static String filter(String url, List<String> linkSchemes) {
        return isHarmless(url, linkSchemes)
                ? PercentEncoding.encode(url, startOf(url), PercentEncoding.IN_URL)
                : REJECTED;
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

    /** Whether a host that reaches to that index ends there. */
    static boolean endsHost(String url, int at) {
        return at == url.length() || url.charAt(at) == '/' || url.charAt(at) == '?' || url.charAt(at) == '#';
    }

    private static boolean isSkipped(char c) {
        return c == '\t' || c == '\n' || c == '\r';
    }

    /** Whether the URL is relative, or of a scheme under which nothing runs. */
    static boolean isHarmless(String url, List<String> linkSchemes) {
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
                || Ascii.hasAt(url, start, "cid:")
                || AllowedUrls.hasScheme(url, linkSchemes)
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
}
