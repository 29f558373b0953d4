package dev.pbars.spring.internal.pipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.encoding.url.PercentEncoding;
import java.net.URLDecoder;
import java.util.regex.Pattern;

/** Percent-encoding that needs no web library, since mail has links too. */
public final class UrlText {
    private static final Pattern ILLEGAL =
            Pattern.compile("[^A-Za-z0-9\\-._~:/?#\\[\\]@!$&'()*+,;=%]+|%(?!\\p{XDigit}{2})");

    private UrlText() {}

    /** Encodes only what no URL may hold, so that nothing is encoded twice. */
    static String legal(String url) {
        return ILLEGAL.matcher(url).replaceAll(illegal -> PercentEncoding.encodeComponent(illegal.group()));
    }

    /** Decodes a path; a percent sign that begins no escape stays. */
    public static String decode(String path) {
        return URLDecoder.decode(legal(path).replace("+", "%2B"), UTF_8);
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
