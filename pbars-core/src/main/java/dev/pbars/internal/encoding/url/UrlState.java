package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.url.UrlEncoder.Rule;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.List;

/**
 * Inside a URL.
 *
 * @param loadsCode whether what the URL names will run in the page
 * @param seen the scheme or media type being read; a scheme with no rule of its own is kept as {@code x}
 * @param afterUnseen whether {@code Raw} or a nested template wrote the start, so that only the render can tell
 *     whether the URL is in its host
 */
public record UrlState(boolean loadsCode, Part part, String seen, boolean afterUnseen) implements State {
    public static final UrlState LINK = new UrlState(false, Part.START, "", false);
    public static final UrlState CODE = new UrlState(true, Part.START, "", false);

    private static final String ANY_SCHEME = "x";
    /** What {@code seen} is in a path that has no segments, as in {@code tel:+1;ext=2}. */
    private static final String OPAQUE = ":";

    private static final int LONGEST_MEDIA_TYPE = 32;

    /**
     * The parts of a URL that differ in what a value may do there, with the nearest state of the basic URL parser (URL
     * standard, 4.4). In the examples, {@code VALUE} is what a tag printed.
     */
    enum Part {
        /** {@code href="}: scheme start state. */
        START,
        /** {@code htt}, which a colon would make a scheme: scheme state. */
        SCHEME,
        /** {@code VALUE}, which may be anything from nothing to a whole URL: any state. */
        AFTER_VALUE,
        /** {@code my_page}, where no scheme can form any more: relative state. */
        RELATIVE,
        /** {@code https:}: special authority slashes state. */
        AFTER_HTTP,
        /** {@code mailto:}: opaque path state. */
        AFTER_OTHER_SCHEME,
        /** {@code data:image/} (RFC 2397, section 3). */
        MEDIA_TYPE,
        /** {@code /}, which a second slash would make the start of a host: relative slash state. */
        ROOT,
        /** {@code https://} or {@code https://www.}, where the host must go on: host state. */
        HOST_OPEN,
        /** {@code https://example.com}, which may be the whole host: host state. */
        HOST,
        /** {@code https://VALUE}, where a value is part of the host: host state. */
        AFTER_HOST_VALUE,
        /** {@code https://example.comVALUE}, where the value is empty or begins a path: host or path state. */
        AFTER_HOST,
        /** {@code /a/}: path state. */
        PATH,
        /** {@code VALUE&a=}, where the value or a branch presumably gave the {@code ?}: query state. */
        PARAMETER,
        /** {@code /a?} or {@code /a#}: query or fragment state. */
        QUERY,
        /** {@code javascript:} or {@code data:text/html,}, where the rest of the URL runs: opaque path state. */
        ACTIVE
    }

    @Override
    public UrlState next(char c) {
        if (c == '\t' || c == '\n' || c == '\r' || part == Part.QUERY || part == Part.ACTIVE) {
            return this;
        }
        if (part == Part.MEDIA_TYPE) {
            return mediaType(c);
        }
        if (c == '?' || c == '#') {
            return in(Part.QUERY);
        }
        boolean slash = c == '/' || c == '\\';
        return switch (part) {
            case START -> c <= ' ' ? this : slash ? in(Part.ROOT) : Ascii.isLetter(c) ? scheme(c) : in(Part.RELATIVE);
            case SCHEME -> slash ? in(seen.equals(State.UNKNOWN) ? Part.ROOT : Part.PATH) : scheme(c);
            case AFTER_VALUE -> slash ? in(Part.ROOT) : afterValue(c);
            case AFTER_OTHER_SCHEME -> slash ? in(Part.ROOT) : with(Part.PATH, OPAQUE);
            case ROOT -> slash ? with(Part.HOST_OPEN, "/") : in(Part.PATH);
            case AFTER_HTTP -> slash ? with(Part.HOST_OPEN, "/") : in(Part.HOST);
            case HOST_OPEN, HOST, AFTER_HOST_VALUE -> host(c, slash);
            case AFTER_HOST -> slash ? in(Part.PATH) : c == '&' && !loadsCode ? in(Part.PARAMETER) : this;
            default -> slash ? in(Part.PATH) : c == '&' ? in(Part.PARAMETER) : this;
        };
    }

    private UrlState scheme(char c) {
        if (c == ':') {
            return switch (seen) {
                case "javascript", "vbscript" -> with(Part.ACTIVE, seen + ":");
                case "data" -> in(Part.MEDIA_TYPE);
                case "http", "https", State.UNKNOWN -> in(Part.AFTER_HTTP);
                default -> in(Part.AFTER_OTHER_SCHEME);
            };
        }
        if (!UrlFilter.SCHEME.has(c)) {
            return in(Part.RELATIVE).next(c);
        }
        String longer = seen + Ascii.lower(c);
        boolean matters = "javascript".startsWith(longer)
                || "vbscript".startsWith(longer)
                || "data".startsWith(longer)
                || "https".startsWith(longer);
        return with(Part.SCHEME, matters ? longer : ANY_SCHEME);
    }

    private UrlState afterValue(char c) {
        if (c == ':') {
            throw new Fault(
                    Code.UNSAFE_POSITION,
                    "a value cannot stand before the ':' of a URL's scheme. Print the whole URL as one value,"
                            + " choose the scheme with {{#if}}, or begin a relative URL with ./");
        }
        if (c == '&' || c == '=') {
            return in(Part.PARAMETER);
        }
        // After an empty value, a browser skips spaces as it does at the start.
        return UrlFilter.SCHEME.has(c) || c <= ' ' ? this : in(Part.RELATIVE);
    }

    private UrlState host(char c, boolean slash) {
        if (slash) {
            // Browsers skip any number of slashes before the host.
            return seen.equals("/") ? this : in(Part.PATH);
        }
        return in(c == '.' || c == '-' || c == ':' || c == '@' ? Part.HOST_OPEN : Part.HOST);
    }

    private UrlState mediaType(char c) {
        if (c != ';' && c != ',' && seen.length() < LONGEST_MEDIA_TYPE) {
            return with(part, seen + Ascii.lower(c));
        }
        boolean passive =
                switch (seen) {
                    case "text/plain", "text/csv", "text/calendar", "text/vcard" -> true;
                    case "application/json", "application/pdf", "application/octet-stream" -> true;
                    default -> UrlFilter.isRaster(seen) || isMedia();
                };
        return passive && !loadsCode ? with(Part.PATH, OPAQUE) : with(Part.ACTIVE, "data:");
    }

    private boolean isMedia() {
        return (seen.startsWith("font/") || seen.startsWith("audio/") || seen.startsWith("video/"))
                && !seen.contains("xml");
    }

    private UrlState in(Part newPart) {
        return newPart == part && seen.isEmpty() ? this : with(newPart, "");
    }

    private UrlState with(Part newPart, String newSeen) {
        return new UrlState(loadsCode, newPart, newSeen, afterUnseen && isBeforeFirstSlash(newPart));
    }

    private static boolean isBeforeFirstSlash(Part part) {
        return part == Part.SCHEME || part == Part.AFTER_VALUE || part == Part.RELATIVE || part == Part.AFTER_HTTP;
    }

    @Override
    public Encoder encoder(ValueContext context) {
        return encoder(context, "");
    }

    /** The encoder for a URL inside a syntax in which the {@code delimiters} would end it. */
    public UrlEncoder encoder(ValueContext context, String delimiters) {
        if (loadsCode && choosesOrigin()) {
            throw refusal("It would choose the server whose code runs in the page."
                    + " Write the host in the template, and the value after its /");
        }
        Rule rule =
                switch (part) {
                    case START -> Rule.START;
                    case SCHEME, AFTER_VALUE, RELATIVE, AFTER_HTTP -> afterUnseen ? Rule.AFTER_UNSEEN : Rule.REST;
                    case ROOT -> Rule.FIRST_SEGMENT;
                    case HOST_OPEN -> Rule.HOST;
                    case AFTER_HOST_VALUE -> Rule.HOST_THEN_REST;
                    case HOST, AFTER_HOST -> Rule.AFTER_HOST;
                    case AFTER_OTHER_SCHEME, PATH -> Rule.PATH;
                    case PARAMETER, QUERY -> Rule.COMPONENT;
                    case MEDIA_TYPE ->
                        throw refusal("Write the type in the template, or print the whole URL as one value");
                    case ACTIVE ->
                        throw refusal(
                                seen.equals("data:")
                                        ? "Serve the content from a URL of its own"
                                        : "Move the code to an event handler, as in onclick=\"f({{value}})\"");
                };
        // Servers cut a segment at a semicolon, and take the rest for its parameters.
        boolean inSegment = part == Part.ROOT || (part == Part.PATH && !seen.equals(OPAQUE));
        return UrlEncoder.of(rule, loadsCode, inSegment ? delimiters + ";" : delimiters, context);
    }

    private boolean choosesOrigin() {
        return switch (part) {
            case AFTER_HTTP, AFTER_OTHER_SCHEME, HOST_OPEN, AFTER_HOST_VALUE -> true;
            default -> false;
        };
    }

    @Override
    public List<State> after(Insert insert) {
        UrlState after =
                switch (part) {
                    case START, SCHEME ->
                        insert == Insert.RAW ? with(Part.SCHEME, State.UNKNOWN) : in(Part.AFTER_VALUE);
                    case AFTER_HTTP, HOST_OPEN -> in(insert == Insert.RAW ? Part.HOST : Part.AFTER_HOST_VALUE);
                    case HOST -> in(Part.AFTER_HOST);
                    case ROOT -> in(Part.PATH);
                    case AFTER_OTHER_SCHEME -> with(Part.PATH, OPAQUE);
                    case MEDIA_TYPE -> insert == Insert.RAW ? in(Part.PATH) : this;
                    default -> this;
                };
        if (insert != Insert.VALUE && isBeforeFirstSlash(after.part)) {
            return List.of(new UrlState(loadsCode, after.part, after.seen, true));
        }
        if (insert != Insert.CALL || (after.part != Part.PATH && after.part != Part.PARAMETER)) {
            return List.of(after);
        }
        // The nested template may have printed nothing, or gone on into the query.
        return List.of(this, in(Part.PATH), in(Part.QUERY));
    }

    /** The caller treats a nested template like a value, so it may end only where a value could have ended. */
    @Override
    public boolean mayEndAt(State end) {
        if (!(end instanceof UrlState other) || part == Part.MEDIA_TYPE) {
            return equals(end);
        }
        return switch (other.part) {
            case ACTIVE, MEDIA_TYPE -> other.part == part;
            case ROOT, HOST, AFTER_HOST -> !loadsCode || part == Part.HOST || part == Part.AFTER_HOST;
            default -> !loadsCode || !other.choosesOrigin();
        };
    }

    @Override
    public String describe() {
        return switch (part) {
            case START -> "at the start of a URL";
            case SCHEME, AFTER_VALUE, RELATIVE -> "before the first / of a URL";
            case AFTER_HTTP, AFTER_OTHER_SCHEME -> "after the scheme of a URL";
            case MEDIA_TYPE -> "in the media type of a data: URL";
            case HOST_OPEN, HOST, AFTER_HOST_VALUE, AFTER_HOST -> "in the host of a URL";
            case ROOT, PATH -> "in the path of a URL";
            case PARAMETER, QUERY -> "in the query of a URL";
            case ACTIVE -> "in a " + seen + " URL that can run code";
        };
    }
}
