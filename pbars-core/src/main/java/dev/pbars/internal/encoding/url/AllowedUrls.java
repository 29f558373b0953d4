package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The schemes and origins that an application allows besides the usual ones. */
public final class AllowedUrls {
    /** Under these, a browser or htmx runs the URL itself, or a document that it holds or wraps. */
    private static final List<String> SCRIPT_SCHEMES =
            List.of("javascript", "vbscript", "livescript", "js", "data", "blob", "filesystem", "jar", "view-source");

    private AllowedUrls() {}

    /**
     * The scheme in lower case and without its colon.
     *
     * @throws IllegalArgumentException if it is no scheme, or one that can run script
     */
    public static String linkScheme(String given) {
        String text = given.strip().toLowerCase(Locale.ROOT);
        String scheme = text.endsWith(":") ? text.substring(0, text.length() - 1) : text;
        if (scheme.isEmpty()
                || !Ascii.isLetter(scheme.charAt(0))
                || UrlFilter.SCHEME.skip(scheme, 0) < scheme.length()) {
            throw new IllegalArgumentException("'" + given + "' is not a scheme. Write its name alone, such as sms");
        }
        if (SCRIPT_SCHEMES.contains(scheme)) {
            throw new IllegalArgumentException("'" + given + "' cannot be allowed, since its URLs can run script");
        }
        return scheme;
    }

    /**
     * The origin in lower case, with no closing slash and no default port.
     *
     * @throws IllegalArgumentException if it is not a whole origin of http or https
     */
    public static String scriptOrigin(String given) {
        Matcher origin = Pattern.compile("(https?)(://(?:[a-z0-9_.-]+|\\[[0-9a-f:.]+]))(:\\d{1,5})?/?")
                .matcher(given.strip().toLowerCase(Locale.ROOT));
        if (!origin.matches()) {
            throw new IllegalArgumentException("'" + given + "' is not an origin. Write http or https, a host and"
                    + " any port, with no path and no wildcard, such as https://cdn.example");
        }
        String port = origin.group(3);
        boolean isDefault = port == null || port.equals(defaultPort(origin.group()));
        return origin.group(1) + origin.group(2) + (isDefault ? "" : port);
    }

    private static String defaultPort(String origin) {
        return origin.startsWith("https:") ? ":443" : ":80";
    }

    static boolean hasScheme(String url, List<String> schemes) {
        int start = UrlFilter.startOf(url);
        for (String scheme : schemes) {
            if (Ascii.hasAt(url, start, scheme) && url.startsWith(":", start + scheme.length())) {
                return true;
            }
        }
        return false;
    }

    /** The index at which the URL's origin ends, or -1 if that is none of these. */
    static int originEnd(String url, List<String> origins) {
        int start = UrlFilter.startOf(url);
        for (String origin : origins) {
            int end = start + origin.length();
            end += url.startsWith(defaultPort(origin), end)
                    ? defaultPort(origin).length()
                    : 0;
            if (Ascii.hasAt(url, start, origin) && UrlFilter.endsHost(url, end)) {
                return end;
            }
        }
        return -1;
    }
}
