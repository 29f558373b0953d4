package dev.pbars.internal.markdown;

import dev.pbars.internal.encoding.url.UrlFilter;
import dev.pbars.internal.values.Budget;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** The only class that touches commonmark-java. */
final class Commonmark {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

    private static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLong() {
            super(null, null, false, false);
        }
    }

    private Commonmark() {}

    /** Null when the HTML would have more than {@code most} characters, or more table cells than the library takes. */
    static @Nullable String toHtml(String text, boolean trusted, List<String> linkSchemes, long most, Budget budget) {
        Node document;
        try {
            document = PARSER.parse(text);
        } catch (IllegalArgumentException tooManyCells) {
            return null;
        }
        BoundedText html = new BoundedText(most, budget);
        HtmlRenderer.Builder renderer = HtmlRenderer.builder().extensions(EXTENSIONS);
        if (!trusted) {
            renderer.escapeHtml(true).attributeProviderFactory(context -> (node, tag, attributes) -> {
                attributes.computeIfPresent("href", (name, url) -> html.filtered(url, linkSchemes));
                attributes.computeIfPresent("src", (name, url) -> html.filtered(url, linkSchemes));
            });
        }
        try {
            renderer.build().render(document, html);
            return html.text.toString();
        } catch (TooLong e) {
            return null;
        }
    }

    /** Stops the renderer once it has written too much. */
    private static final class BoundedText implements Appendable {
        private final StringBuilder text = new StringBuilder();
        private final Budget budget;
        private long room;

        BoundedText(long most, Budget budget) {
            this.room = most;
            this.budget = budget;
        }

        /** A URL that is rejected takes room too, or a long one could be read any number of times. */
        String filtered(String url, List<String> linkSchemes) {
            String safe = UrlFilter.filter(url, linkSchemes);
            take(Math.max(0, url.length() - safe.length()));
            return safe;
        }

        private void take(int characters) {
            room -= characters;
            if (room < 0) {
                throw new TooLong();
            }
        }

        @Override
        public Appendable append(CharSequence more) {
            return append(more, 0, more.length());
        }

        @Override
        public Appendable append(CharSequence more, int start, int end) {
            take(end - start);
            budget.checkText((long) text.length() + end - start);
            text.append(more, start, end);
            return this;
        }

        @Override
        public Appendable append(char c) {
            return append(String.valueOf(c));
        }
    }
}
