package dev.pbars.spring.internal.mail;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits HTML into tags and text in one pass. It builds no tree and refuses nothing, so a mail needs no HTML library. */
final class HtmlReader {
    /** Names are in lower case, and character references are decoded. */
    interface Listener {
        void start(String element, Map<String, String> attributes);

        default void end(String element) {}

        default void text(String text) {}

        /** The content, as it is written, of an element that holds no markup and that a reader does not see. */
        default void unshown(String element, String content) {}
    }

    private static final Set<String> UNSHOWN = Set.of("script", "style", "title");
    private static final Pattern MARKUP = Pattern.compile("<(?:(/?)([A-Za-z][^\\s/>]*+)|!--|[!?])");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("[\\s/]*+([^\\s/>][^\\s/>=]*+)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"?|'([^']*+)'?|([^\\s>]*+)))?");

    private final String html;
    private final Listener listener;
    private int at;

    private HtmlReader(String html, Listener listener) {
        this.html = html;
        this.listener = listener;
    }

    static void read(String html, Listener listener) {
        new HtmlReader(html, listener).readAll();
    }

    private void readAll() {
        Matcher markup = MARKUP.matcher(html);
        while (markup.find(at)) {
            listener.text(Entities.decode(html.substring(at, markup.start())));
            if (markup.group(2) == null) {
                // The dashes that open a comment may close it too, as in the <!--> of Outlook's conditions.
                at = markup.start() + 2;
                skipPast(markup.group().equals("<!--") ? "-->" : ">");
            } else {
                at = markup.end();
                tag(markup.group(2).toLowerCase(Locale.ROOT), !markup.group(1).isEmpty());
            }
        }
        listener.text(Entities.decode(html.substring(at)));
    }

    private void tag(String element, boolean closing) {
        Map<String, String> attributes = attributes();
        skipPast(">");
        if (closing) {
            listener.end(element);
            return;
        }
        listener.start(element, attributes);
        if (UNSHOWN.contains(element)) {
            int start = at;
            String end = "</" + element;
            while (at < html.length() && !html.regionMatches(true, at, end, 0, end.length())) {
                at++;
            }
            listener.unshown(element, html.substring(start, at));
        }
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(html);
        while (attribute.region(at, html.length()).lookingAt()) {
            String value = "";
            for (int quoting = 2; quoting <= 4; quoting++) {
                value = attribute.group(quoting) == null ? value : attribute.group(quoting);
            }
            attributes.putIfAbsent(attribute.group(1).toLowerCase(Locale.ROOT), Entities.decode(value));
            at = attribute.end();
        }
        return attributes;
    }

    private void skipPast(String end) {
        int found = html.indexOf(end, at);
        at = found < 0 ? html.length() : found + end.length();
    }
}
