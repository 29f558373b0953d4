package dev.pbars.spring.internal.dev;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pbars.internal.spi.Nonce;
import dev.pbars.spring.internal.view.ContentSecurityPolicy;
import dev.pbars.spring.internal.view.PageFilter;
import dev.pbars.spring.internal.view.RequestSummary;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/**
 * The script tag that makes one page refresh itself and show its warnings. A request has one only in development mode.
 *
 * @param path of the script, less the context path
 * @param version of the files that the page is made from
 * @param repeatable whether the browser may send the request again, which a POST is not
 * @param warnings gives the {@link WarningPanel}'s data for a template, once it is rendered
 */
record ReloadScript(String path, String version, boolean repeatable, UnaryOperator<String> warnings)
        implements PageFilter {
    private static final Pattern WHOLE_PAGE =
            Pattern.compile("(?is)(?:\\s|<!--.*?-->|<\\?.*?\\?>)*+<(?:!doctype\\s+html|html)[\\s>]");
    private static final Pattern PAGE_END =
            Pattern.compile("(?is)</(?:body|html)\\s*>(?:\\s|</html\\s*>|<!--.*?-->)*+\\z");

    /** How many bytes at each end of a page are searched. */
    private static final int WINDOW = 8192;

    static @Nullable ReloadScript of(ServletRequest request) {
        return (ReloadScript) request.getAttribute(ATTRIBUTE);
    }

    void attachTo(ServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }

    ReloadScript at(String newVersion) {
        return new ReloadScript(path, newVersion, repeatable, warnings);
    }

    /** {@link DevFilter} sees to the pages of an error, whichever engine writes them. */
    @Override
    public OutputStream around(OutputStream page, HttpServletRequest request, String template) {
        return request.getDispatcherType() == DispatcherType.ERROR ? page : inserting(page, request, template);
    }

    /**
     * Closing the stream writes the end of the page, and leaves {@code page} open.
     *
     * @param template of the view; null when the page stands in for another, whose scroll position is then kept for its return
     */
    OutputStream inserting(OutputStream page, HttpServletRequest request, @Nullable String template) {
        String source = HtmlUtils.htmlEscape(RequestSummary.contextPath(request) + path);
        return new Insertion(page, () -> {
            String found = template == null ? "" : warnings.apply(template);
            Nonce nonce = ContentSecurityPolicy.nonceOf(request);
            return "<script" + (nonce == null ? "" : Nonce.attribute(nonce.text())) + " src=\"" + source
                    + "\" data-version=\"" + version + "\""
                    + (repeatable ? "" : " data-posted")
                    + (template == null ? " data-failure" : "")
                    + (found.isEmpty() ? "" : " data-warnings=\"" + HtmlUtils.htmlEscape(found) + "\"")
                    + " defer></script>";
        });
    }

    /** Holds back only the end of the page, so that a long one still streams. Each char stands for one byte. */
    private static final class Insertion extends OutputStream {
        private final OutputStream page;
        private final Supplier<String> tag;
        private final StringBuilder start = new StringBuilder();
        private final StringBuilder end = new StringBuilder();

        Insertion(OutputStream page, Supplier<String> tag) {
            this.page = page;
            this.tag = tag;
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            String text = new String(bytes, offset, length, ISO_8859_1);
            start.append(text, 0, Math.min(length, WINDOW - start.length()));
            end.append(text);
            if (end.length() > WINDOW) {
                send(end.length() - WINDOW);
            }
        }

        @Override
        public void close() throws IOException {
            if (WHOLE_PAGE.matcher(start).lookingAt()) {
                Matcher closing = PAGE_END.matcher(end);
                end.insert(closing.find() ? closing.start() : end.length(), tag.get());
            }
            send(end.length());
        }

        private void send(int length) throws IOException {
            page.write(end.substring(0, length).getBytes(ISO_8859_1));
            end.delete(0, length);
        }
    }
}
