package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.UnsafeText;
import dev.pbars.internal.encoding.css.CssState;
import dev.pbars.internal.encoding.script.HtmxValue;
import dev.pbars.internal.encoding.script.ScriptState;
import dev.pbars.internal.encoding.text.PlainText;
import dev.pbars.internal.encoding.url.RefreshState;
import dev.pbars.internal.encoding.url.UrlListState;
import dev.pbars.internal.encoding.url.UrlState;

/** Which language the value of each attribute is in. Names are in lower case. */
public final class AttributeLanguages {
    private static final State DOCUMENT = new UnsafeText(
            "in srcdoc, which holds a whole page", "Serve that page from a URL of its own, and give it as src");
    private static final State UNNAMED = new UnsafeText(
            "in an attribute whose name is not known",
            "Write the name in the template, after a space, or print a map with {{map | Attributes}}");

    private AttributeLanguages() {}

    /** The state at the start of the attribute's value. */
    public static State startOf(MarkupTag tag, String attribute) {
        if (tag.dialect() == MarkupText.Dialect.XML) {
            return PlainText.FOR_MACHINES;
        }
        if (attribute.isEmpty() || attribute.startsWith(State.UNKNOWN)) {
            return UNNAMED;
        }
        if (attribute.startsWith("on")) {
            return ScriptState.START;
        }
        State ofFrontEnd = FrontEndAttributes.startOf(attribute, tag.around().frontEnds());
        if (ofFrontEnd != null) {
            return ofFrontEnd;
        }
        String element = tag.element();
        // A custom element may hand its href, src or action to a link or a form inside it, so those stay URLs.
        if (tag.isCustom() && (attribute.equals("data") || attribute.equals("background"))) {
            return PlainText.FOR_MACHINES;
        }
        if (element.equals("turbo-stream-source") && attribute.equals("src")) {
            return HtmxValue.SOCKET;
        }
        return switch (attribute.endsWith(":href") ? "href" : attribute) {
            case "title", "alt", "placeholder", "label", "aria-label" -> PlainText.FOR_PEOPLE;
            case "href" -> element.equals("script") || element.equals("base") ? UrlState.CODE : UrlState.LINK;
            case "src" -> element.equals("script") || element.equals("embed") ? UrlState.CODE : UrlState.LINK;
            case "data", "codebase" -> element.equals("object") ? UrlState.CODE : UrlState.LINK;
            case "action", "formaction", "poster", "cite", "background", "longdesc", "manifest", "xml:base" ->
                UrlState.LINK;
            case "srcset", "imagesrcset" -> UrlListState.of(UrlListState.Syntax.SRCSET);
            case "ping" -> UrlListState.of(UrlListState.Syntax.SPACES);
            case "value" -> PlainText.FOR_REQUESTS;
            case "style" -> CssState.START;
            case "srcdoc" -> DOCUMENT;
            case "content" -> isRefresh(tag) ? RefreshState.START : PlainText.FOR_MACHINES;
            case "to", "from", "by" -> mayAnimateLink(tag) ? UrlState.LINK : PlainText.FOR_MACHINES;
            case "values" ->
                mayAnimateLink(tag) ? UrlListState.of(UrlListState.Syntax.SEMICOLONS) : PlainText.FOR_MACHINES;
            default -> PlainText.FOR_MACHINES;
        };
    }

    private static boolean isRefresh(MarkupTag tag) {
        return tag.element().equals("meta") && ("refresh".equals(tag.kind()) || State.UNKNOWN.equals(tag.kind()));
    }

    private static boolean mayAnimateLink(MarkupTag tag) {
        String animated = tag.kind();
        return "attributename".equals(tag.kindAttribute())
                && (animated == null || animated.equals(State.UNKNOWN) || animated.endsWith("href"));
    }
}
