package dev.pbars.internal.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The rules for URLs that pipes share with the encoders. */
public final class Urls {
    private Urls() {}

    /** Percent-encodes all but {@code A-Z a-z 0-9 - . _ ~}. */
    public static String encodeComponent(String text) {
        return java.net.URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    /** The URL if its scheme is harmless; else a URL that leads nowhere. It is not yet encoded for HTML. */
    public static String filter(String url) {
        return url.matches("(?is)(https?:|mailto:|tel:|[^:]*[/?#]).*|[^:]*") ? url : "about:invalid#pbars";
    }
}
