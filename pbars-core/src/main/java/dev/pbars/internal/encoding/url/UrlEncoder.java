package dev.pbars.internal.encoding.url;

import dev.pbars.CompilerOptions;
import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.RejectionLog;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Output;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value in a URL.
 *
 * @param kept the characters that are not percent-encoded
 * @param next what follows the value, since a slash there could make {@code //} with one before it
 */
public record UrlEncoder(
        Rule rule, boolean loadsCode, Ascii kept, boolean entities, FollowingText next, RejectionLog rejections)
        implements Encoder {
    private static final Ascii IN_HOST = Ascii.ALPHANUMERIC.with("-.");
    private static final Ascii IN_PORT = Ascii.NONE.with("0123456789");
    private static final Ascii COMMA = Ascii.NONE.with(",");
    private static final Ascii IN_HOST_AND_PORT = IN_HOST.with(":");

    /** What the value may be. */
    public enum Rule {
        START("a relative, http, https, mailto, tel, cid or raster data: URL, or one of linkSchemes"),
        SOCKET("a relative, http, https, ws or wss URL"),
        /** More of a URL, which cannot form a scheme. */
        REST("part of a URL"),
        /** More of a URL that {@code Raw} or a nested template began. The rule is chosen from what they wrote. */
        AFTER_UNSEEN("part of a URL"),
        HOST("a host name, with or without a port"),
        HOST_THEN_REST("the rest of a host name, a path or a query"),
        AFTER_HOST("empty or begun by /, ? or #"),
        /** A path after the URL's first slash, which cannot form a host. */
        FIRST_SEGMENT("a path without . or .. segments"),
        PATH("a path without . or .. segments"),
        COMPONENT("part of a query"),
        /** The width or density after a URL in a {@code srcset}. */
        DESCRIPTOR("a size");

        private final String wanted;

        Rule(String wanted) {
            this.wanted = wanted;
        }
    }

    public static UrlEncoder of(Rule rule, boolean loadsCode, String delimiters, ValueContext context) {
        Ascii kept =
                switch (rule) {
                    case FIRST_SEGMENT, PATH -> PercentEncoding.IN_PATH;
                    case COMPONENT, DESCRIPTOR -> PercentEncoding.IN_COMPONENT;
                    default -> PercentEncoding.IN_URL;
                };
        kept = context.pipe() == LastPipe.URL_ENCODE ? kept.with("%") : kept;
        return new UrlEncoder(
                rule,
                loadsCode,
                kept.without(delimiters),
                context.carrier().readsEntities(),
                context.next(),
                context.rejections());
    }

    /** Whether a path from the root, of unreserved characters and {@code / ? = &}, is written as it is but for its ampersands. */
    public boolean keepsPlainPaths() {
        return rule == Rule.START && !loadsCode && entities && kept.equals(PercentEncoding.IN_URL);
    }

    @Override
    public @Nullable Encoder or(Encoder other) {
        return other instanceof UrlEncoder url && covers(url) ? this : null;
    }

    private boolean covers(UrlEncoder other) {
        if (entities != other.entities || (other.loadsCode && !loadsCode)) {
            return false;
        }
        // In a loop over the images of a srcset, the pass cannot tell that a comma is always written, so a URL also
        // seems to stand in the size of the image before. That is safe, since it writes no comma in a size.
        if (other.rule == Rule.DESCRIPTOR) {
            return !kept.has(',');
        }
        return (kept.equals(other.kept) || kept.with(";").equals(other.kept))
                && (rule == other.rule
                        || (rule == Rule.FIRST_SEGMENT && other.rule == Rule.PATH)
                        || (rule == Rule.AFTER_UNSEEN && other.rule == Rule.REST));
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value instanceof SvgDataUri image && rule == Rule.START && !loadsCode) {
            writeStart(image.toString(), out);
        } else {
            write(value == null ? "" : forms.forRequests(value), forms, out);
        }
    }

    void write(String text, ValueForms forms, Output out) {
        if (rule == Rule.AFTER_UNSEEN) {
            writeAfterUnseen(text, forms, out);
            return;
        }
        if (!accepts(text, forms.options(), out)) {
            boolean origin = loadsCode && (rule == Rule.START || rule == Rule.REST);
            rejections.reject(
                    origin ? "a URL on the page's own origin or one of scriptOrigins" : rule.wanted,
                    UrlFilter.REJECTED,
                    out);
            return;
        }
        switch (rule) {
            case START, SOCKET -> {
                writeStart(text, out);
                if (loadsCode) {
                    endHost(text, forms.options().scriptOrigins(), out);
                }
            }
            case REST -> {
                boolean slashIsWritten = loadsCode
                        && text.startsWith("/")
                        && WrittenUrl.isRootOf(forms.options().scriptOrigins(), out);
                if (slashIsWritten) {
                    write(text, 1, text.length(), out);
                } else {
                    writeRest(text, out);
                }
            }
            case FIRST_SEGMENT -> writeFirstSegment(text, out);
            default -> write(text, 0, text.length(), out);
        }
    }

    /** Puts a slash after a bare origin, unless the template does, so that nothing after it can lengthen the host. */
    private void endHost(String text, List<String> origins, Output out) {
        if (next != FollowingText.SLASH && AllowedUrls.originEnd(text, origins) == text.length()) {
            out.write('/');
        }
    }

    private void writeAfterUnseen(String text, ValueForms forms, Output out) {
        UrlState.Part part = WrittenUrl.partOf(out, loadsCode);
        boolean choosesHost = part == UrlState.Part.HOST_OPEN || part == UrlState.Part.AFTER_HTTP;
        if (!text.isEmpty() && (part == UrlState.Part.ACTIVE || (loadsCode && choosesHost))) {
            rejections.reject("empty, as it must be where it would choose the code that runs", UrlFilter.REJECTED, out);
            return;
        }
        Rule found =
                switch (part) {
                    case HOST -> Rule.AFTER_HOST;
                    case HOST_OPEN -> Rule.HOST_THEN_REST;
                    case ROOT -> text.startsWith("/") ? Rule.FIRST_SEGMENT : Rule.REST;
                    default -> Rule.REST;
                };
        new UrlEncoder(found, loadsCode, kept, entities, next, rejections).write(text, forms, out);
    }

    private boolean accepts(String text, CompilerOptions options, Output out) {
        return switch (rule) {
            case START ->
                loadsCode
                        ? UrlFilter.staysOnOrigin(text) || AllowedUrls.originEnd(text, options.scriptOrigins()) >= 0
                        : UrlFilter.isHarmless(text, options.linkSchemes());
            case SOCKET ->
                Ascii.hasAt(text, 0, "ws:")
                        || Ascii.hasAt(text, 0, "wss:")
                        || UrlFilter.isHarmless(text, options.linkSchemes());
            case REST, AFTER_UNSEEN -> !loadsCode || !text.startsWith("//");
            case HOST -> isHost(text);
            case HOST_THEN_REST -> UrlFilter.endsHost(text, IN_HOST_AND_PORT.skip(text, 0));
            case AFTER_HOST -> UrlFilter.endsHost(text, 0);
            case FIRST_SEGMENT, PATH -> !hasDotSegment(text) && !(text.startsWith("/") && out.lastByte() == '.');
            case COMPONENT, DESCRIPTOR -> true;
        };
    }

    /** A port ends the host, so it cannot stand before more of it, as in <code>{{shop}}.example</code>. */
    private boolean isHost(String text) {
        int end = IN_HOST.skip(text, 0);
        return end == text.length()
                || (next != FollowingText.DOT_AND_LETTER
                        && end > 0
                        && text.charAt(end) == ':'
                        && end + 1 < text.length()
                        && IN_PORT.skip(text, end + 1) == text.length());
    }

    private static boolean hasDotSegment(String path) {
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            if (dot == 0 || path.charAt(dot - 1) == '/') {
                int end = path.startsWith("..", dot) ? dot + 2 : dot + 1;
                if (end == path.length() || path.charAt(end) == '/') {
                    return true;
                }
            }
        }
        return false;
    }

    private void writeStart(String text, Output out) {
        int start = UrlFilter.startOf(text);
        write(text, start, text.length(), out);
        if (text.length() == start + 1 && text.charAt(start) == '/') {
            keepSlashesApart(out);
        }
    }

    private void writeRest(String text, Output out) {
        int from = 0;
        for (int at = 0; !UrlFilter.endsHost(text, at); at++) {
            if (text.charAt(at) == ':') {
                write(text, from, at, out);
                out.write("%3A");
                from = at + 1;
            }
        }
        write(text, from, text.length(), out);
        if (text.equals("/")) {
            keepSlashesApart(out);
        }
    }

    private void writeFirstSegment(String text, Output out) {
        if (text.isEmpty()) {
            keepSlashesApart(out);
        } else if (text.charAt(0) == '/') {
            out.write("%2F");
            write(text, 1, text.length(), out);
        } else {
            write(text, 0, text.length(), out);
        }
    }

    /** After what may be a URL's first slash. A browser drops the {@code .} segment, and never sees a host. */
    private void keepSlashesApart(Output out) {
        if (next.mayBeSlash()) {
            out.write(next == FollowingText.SLASH ? "." : "./");
        }
    }

    private void write(String text, int from, int to, Output out) {
        boolean inSrcset = !kept.has(',') && kept.has('/');
        if (inSrcset && text.indexOf(',', from) >= 0 && !WrittenUrl.isInSize(out)) {
            writeWithInnerCommas(text, from, to, out);
        } else {
            PercentEncoding.write(text, from, to, kept, entities, out);
        }
    }

    /** In a {@code srcset}, only a comma at either end of a URL parts it from the next. */
    private void writeWithInnerCommas(String text, int from, int to, Output out) {
        int start = Math.min(to, COMMA.skip(text, from));
        int end = to;
        while (end > start && text.charAt(end - 1) == ',') {
            end--;
        }
        PercentEncoding.write(text, from, start, kept, entities, out);
        PercentEncoding.write(text, start, end, kept.with(","), entities, out);
        PercentEncoding.write(text, end, to, kept, entities, out);
    }

    @Override
    public Shortcut shortcut() {
        return rule == Rule.AFTER_HOST || rule == Rule.AFTER_UNSEEN ? Shortcut.NONE : Shortcut.DIGITS;
    }
}
