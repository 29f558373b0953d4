package dev.pbars.spring.internal.pipes;

import java.util.ArrayList;
import java.util.List;

/** A URL with placeholders, such as {@code /owners/{id}/edit}, cut at them. */
final class UrlPattern {
    private final String source;
    private final List<String> names = new ArrayList<>();

    /** The text before each placeholder, and last that after them all. */
    private final String[] texts;

    UrlPattern(String source) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        int open = -1;
        for (int i = 0; i < source.length(); i++) {
            if (source.charAt(i) == '{') {
                open = i;
            } else if (source.charAt(i) == '}' && open >= from) {
                pieces.add(UrlText.legal(source.substring(from, open)));
                names.add(source.substring(open + 1, i));
                from = i + 1;
            }
        }
        pieces.add(UrlText.legal(source.substring(from)));
        this.source = source;
        this.texts = pieces.toArray(new String[0]);
    }

    List<String> names() {
        return names;
    }

    /** What stands before the placeholder of that index; one past the last gives the end. */
    String text(int index) {
        return texts[index];
    }

    /** Whether a value could make a URL that {@link #leadsElsewhere}. */
    static boolean isSuspect(String value) {
        return value.isEmpty() || (value.length() <= 2 && value.charAt(0) == '.');
    }

    /** No encoding keeps a browser from reading {@code ..} as a step up, or an empty first segment as the start of a host. */
    boolean leadsElsewhere(String filled) {
        return (filled.startsWith("//") && !source.startsWith("//")) || dotSegments(filled) > dotSegments(source);
    }

    private static int dotSegments(String url) {
        int count = 0;
        for (String segment : UrlText.path(url).split("/", -1)) {
            count += segment.equals(".") || segment.equals("..") ? 1 : 0;
        }
        return count;
    }
}
