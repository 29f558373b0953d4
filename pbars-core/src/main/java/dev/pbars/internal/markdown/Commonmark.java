package dev.pbars.internal.markdown;

import dev.pbars.internal.encoding.Urls;
import dev.pbars.internal.values.Budget;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The only class that touches commonmark-java. */
final class Commonmark {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer FOR_AUTHORS =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer FOR_VISITORS = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                attributes.computeIfPresent("href", (name, url) -> Urls.filter(url));
                attributes.computeIfPresent("src", (name, url) -> Urls.filter(url));
            })
            .build();

    private Commonmark() {}

    static String toHtml(String text, boolean trusted, Budget budget) {
        Bounded html = new Bounded(new StringBuilder(), budget);
        (trusted ? FOR_AUTHORS : FOR_VISITORS).render(PARSER.parse(text), html);
        return html.text().toString();
    }

    /** Link references can make the HTML far longer than its source. */
    private record Bounded(StringBuilder text, Budget budget) implements Appendable {
        @Override
        public Appendable append(CharSequence more) {
            return append(more, 0, more.length());
        }

        @Override
        public Appendable append(CharSequence more, int start, int end) {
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
