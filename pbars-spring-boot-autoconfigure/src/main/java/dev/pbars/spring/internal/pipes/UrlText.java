package dev.pbars.spring.internal.pipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.encoding.url.PercentEncoding;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Percent-encoding that needs no web library, since mail has links too. */
public final class UrlText {
    private static final String MARKS = "-._~:/?#[]@!$&'()*+,;=";

    private UrlText() {}

    /** Encodes only what no URL may hold, so that nothing is encoded twice. */
    public static String legal(String url) {
        int end = skip(url, 0, true);
        if (end == url.length()) {
            return url;
        }
        StringBuilder result = new StringBuilder().append(url, 0, end);
        while (end < url.length()) {
            int start = skip(url, end, false);
            result.append(PercentEncoding.encodeComponent(url.substring(end, start)));
            end = skip(url, start, true);
            result.append(url, start, end);
        }
        return result.toString();
    }

    private static int skip(String url, int from, boolean legal) {
        int at = from;
        while (at < url.length() && isLegal(url, at) == legal) {
            at++;
        }
        return at;
    }

    private static boolean isLegal(String url, int at) {
        char c = url.charAt(at);
        if (c == '%') {
            return at + 2 < url.length()
                    && HexFormat.isHexDigit(url.charAt(at + 1))
                    && HexFormat.isHexDigit(url.charAt(at + 2));
        }
        return (c < 128 && Character.isLetterOrDigit(c)) || MARKS.indexOf(c) >= 0;
    }

    /** Decodes a path; a percent sign that begins no escape stays. */
    public static String decode(String path) {
        if (path.indexOf('%') < 0) {
            return path;
        }
        return URLDecoder.decode(legal(path).replace("+", "%2B"), UTF_8);
    }

    /** The {@code name=value} pairs of a query, still encoded. */
    public static List<String> pairs(String query) {
        return Arrays.stream(query.split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .toList();
    }

    /** Decoded, as is {@link #valueOf}; bytes that are not UTF-8 become replacement characters. */
    public static String nameOf(String pair) {
        int equals = pair.indexOf('=');
        return URLDecoder.decode(legal(equals < 0 ? pair : pair.substring(0, equals)), UTF_8);
    }

    public static String valueOf(String pair) {
        int equals = pair.indexOf('=');
        return equals < 0 ? "" : URLDecoder.decode(legal(pair.substring(equals + 1)), UTF_8);
    }

    /** Up to the query or the fragment. */
    public static String path(String url) {
        int end = 0;
        while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
            end++;
        }
        return url.substring(0, end);
    }

    /** Whether the URL starts at the application's root, and so needs the context path. */
    public static boolean isRooted(String url) {
        return url.startsWith("/") && !url.startsWith("//");
    }
}
