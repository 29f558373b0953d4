package dev.pbars.spring.internal.mail;

import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.spring.internal.pipes.UrlText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a {@code cid:} URL names.
 *
 * @param name the URL's text after the scheme, percent-decoded as RFC 2392 says
 */
record ContentId(String name) {
    /** A link is not among them: its URL is often a visitor's, and shows nothing. */
    private static final List<String> SHOWING = List.of("src", "background", "poster");

    private static final Pattern WHOLE = Pattern.compile("(?is)\\s*+cid:(.*)");
    private static final Pattern IN_SOURCE_SET = Pattern.compile("(?i)(?:^|[,\\s])cid:([^,\\s]++)");
    private static final Pattern IN_STYLE = Pattern.compile("(?i)url\\(\\s*+['\"]?cid:([^'\")]++)");
    private static final Pattern UNFIT_FOR_A_HEADER = Pattern.compile("[^ -~]+|[<>]");

    /** Those that the HTML shows, each once. The same letters in its text name nothing. */
    static Set<ContentId> allIn(String html) {
        Set<ContentId> found = new LinkedHashSet<>();
        HtmlReader.read(html, new HtmlReader.Listener() {
            @Override
            public void start(String element, Map<String, String> attributes) {
                for (String attribute : SHOWING) {
                    Matcher url = WHOLE.matcher(attributes.getOrDefault(attribute, ""));
                    if (url.matches()) {
                        found.add(of(url.group(1)));
                    }
                }
                addAll(IN_SOURCE_SET, attributes.getOrDefault("srcset", ""));
                addAll(IN_STYLE, attributes.getOrDefault("style", ""));
            }

            @Override
            public void unshown(String element, String content) {
                if (element.equals("style")) {
                    addAll(IN_STYLE, content);
                }
            }

            private void addAll(Pattern urls, String text) {
                urls.matcher(text).results().forEach(url -> found.add(of(url.group(1))));
            }
        });
        return found;
    }

    private static ContentId of(String written) {
        return new ContentId(UrlText.decode(written.strip()));
    }

    /** The value of the part's {@code Content-ID} header. */
    String header() {
        return "<"
                + UNFIT_FOR_A_HEADER.matcher(name).replaceAll(unfit -> PercentEncoding.encodeComponent(unfit.group()))
                + ">";
    }
}
