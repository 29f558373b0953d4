package dev.pbars.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.benchmarks.engines.Engine;
import dev.pbars.benchmarks.engines.View;
import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.TextNode;

/** Makes pages comparable. */
final class Markup {
    private Markup() {}

    /** The page with each entity spelt one way and no blank text between tags, one tag to a line. */
    static String normalized(String html) {
        Document page = Jsoup.parse(html);
        page.nodeStream(TextNode.class).filter(TextNode::isBlank).toList().forEach(TextNode::remove);
        page.outputSettings().prettyPrint(false);
        return page.outerHtml().replace("><", ">\n<");
    }

    static String render(String engine, Page page, int scale) throws IOException {
        View view = Engine.named(engine).view(page);
        Model model = page.model(scale);
        // The second render is the one returned, since a view reuses its buffer.
        view.render(model, new Sink());
        var out = new ByteArrayOutputStream();
        view.render(model, out);
        return out.toString(UTF_8);
    }
}
