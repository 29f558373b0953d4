package dev.pbars.spring.internal.application;

import dev.pbars.internal.inferred.KnownText;
import java.util.List;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.StringUtils;

/**
 * A path that a template links to, with {@link KnownText#WORD} for each placeholder.
 *
 * @param isWhole false when more may follow, so that the last segment is only a beginning
 */
record Link(String path, boolean isWhole) {
    private static final AntPathMatcher PATTERNS = new AntPathMatcher();
    private static final String WORD = String.valueOf(KnownText.WORD);

    boolean isLiteral() {
        return isWhole && !path.contains(WORD);
    }

    /** The folders before anything that is not known, with a slash at each end. */
    String knownFolder() {
        int end = path.contains(WORD) ? path.indexOf(WORD) : path.length();
        return path.substring(0, path.lastIndexOf('/', end) + 1);
    }

    /** Whether some request that this link makes would fit a handler's pattern. A closing slash makes no difference. */
    boolean mayMatch(String pattern) {
        List<String> wanted = segments(pattern);
        List<String> given = segments(path);
        boolean lastIsCut = !isWhole && !path.endsWith("/");
        for (int i = 0; i < wanted.size(); i++) {
            String segment = wanted.get(i);
            if (segment.equals("**") || segment.startsWith("{*")) {
                return true;
            } else if (i == given.size()) {
                return !isWhole;
            } else if (!mayMatch(segment, given.get(i) + (lastIsCut && i == given.size() - 1 ? WORD : ""))) {
                return false;
            }
        }
        return given.size() == wanted.size();
    }

    private static boolean mayMatch(String pattern, String segment) {
        if (!segment.contains(WORD)) {
            return PATTERNS.match(pattern, segment);
        }
        String fixed = pattern.replaceAll("\\{.*}|[*?].*[*?]|[*?]", WORD);
        if (!fixed.contains(WORD)) {
            return PATTERNS.match(segment.replace(WORD, "*"), pattern);
        }
        String start = segment.substring(0, segment.indexOf(WORD));
        String end = segment.substring(segment.lastIndexOf(WORD) + 1);
        String wantedStart = fixed.substring(0, fixed.indexOf(WORD));
        String wantedEnd = fixed.substring(fixed.lastIndexOf(WORD) + 1);
        return (start.startsWith(wantedStart) || wantedStart.startsWith(start))
                && (end.endsWith(wantedEnd) || wantedEnd.endsWith(end));
    }

    private static List<String> segments(String path) {
        return List.of(StringUtils.tokenizeToStringArray(path, "/", false, true));
    }
}
