package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges the heads of a page and its layouts as the Layout Dialect does, and gives the blocks that the page replaces. */
final class LayoutHead {
    static final String TITLE = "headTitle";
    static final String END = "headEnd";
    static final String WHOLE = "headElement";

    private LayoutHead() {}

    static @Nullable Element title(Document document) {
        Element head = document.first("head");
        return head == null
                ? null
                : Markup.elementsOf(head.children)
                        .filter(one -> one.is("title"))
                        .findFirst()
                        .orElse(null);
    }

    /** Whether a fragment takes the place of all that the heads hold. */
    static boolean isFilled(Element head) {
        return head.get("th:replace", "th:insert", "th:include") != null;
    }

    /** {@code chain} is the page, and then each layout around it. */
    static String blocks(List<Document> chain, Scope scope) {
        String newline = chain.get(0).newline;
        Document outermost = chain.get(chain.size() - 1);
        Element own = chain.get(0).first("head");
        Element outer = outermost.first("head");
        if (own == null || outer == null) {
            return "";
        } else if (isFilled(own)) {
            scope.conversion.replacedHeads.add(outer);
            Element head = LayoutDialect.merged(List.of(own, outer));
            return LayoutDialect.block(WHOLE, Elements.withoutBlock(head, scope)) + newline;
        }
        String title = chain.stream().limit(chain.size() - 1).anyMatch(one -> title(one) != null)
                ? mergedTitle(chain, scope)
                : "";
        boolean placed = title(outermost) != null;
        String text = placed && !title.isEmpty() ? LayoutDialect.block(TITLE, title) + newline : "";
        StringBuilder rest = new StringBuilder();
        for (int i = chain.size() - 2; i >= 0; i--) {
            Element head = chain.get(i).first("head");
            StringBuilder added = new StringBuilder();
            for (Markup child : head == null ? List.<Markup>of() : head.children) {
                if (child != title(chain.get(i))) {
                    added.append(Elements.write(List.of(child), scope));
                } else if (!placed) {
                    added.append(title);
                    placed = true;
                }
            }
            rest.append(added.toString().replaceFirst("^\\s*\\n", newline).stripTrailing());
        }
        return text + (rest.isEmpty() ? "" : LayoutDialect.block(END, rest + newline) + newline);
    }

    /** The first pattern joins the titles on its two sides. With none, the titles merge as any elements do. */
    private static String mergedTitle(List<Document> chain, Scope scope) {
        List<Element> titles =
                chain.stream().map(LayoutHead::title).filter(Objects::nonNull).toList();
        List<Element> inner = new ArrayList<>();
        for (Element title : titles) {
            Attribute pattern = title.get("layout:title-pattern");
            if (pattern != null) {
                boolean ofPage = title == title(chain.get(0));
                String content =
                        ofPage ? text(title, scope) : inner.isEmpty() ? "" : text(LayoutDialect.merged(inner), scope);
                String layout = titles.stream()
                        .skip(inner.size() + (ofPage ? 1L : 0L))
                        .map(one -> text(one, scope))
                        .filter(one -> !one.isEmpty())
                        .findFirst()
                        .orElse("");
                return "<title>" + filled(pattern.value(), content, layout) + "</title>";
            }
            inner.add(title);
        }
        return Elements.withoutBlock(LayoutDialect.merged(titles), scope);
    }

    private static String text(Element title, Scope scope) {
        List<Attribute> printing = title.attributes.stream()
                .filter(one -> one.key().matches("th:u?text"))
                .toList();
        return Elements.content(title.withAttributes(printing), scope);
    }

    private static String filled(String pattern, String content, String layout) {
        return content.isEmpty() || layout.isEmpty()
                ? content + layout
                : Tags.escape(pattern)
                        .replace("$CONTENT_TITLE", content)
                        .replace("$LAYOUT_TITLE", layout)
                        .replace("$DECORATOR_TITLE", layout);
    }
}
