package dev.pbars.internal.encoding;

/** Which language the value of each attribute is in. Names are in lower case. */
final class AttributeLanguages {
    private static final State DOCUMENT = new Refused(
            "in srcdoc, which holds a whole page", "Serve that page from a URL of its own, and give it as src");
    private static final State UNNAMED = new Refused(
            "in an attribute whose name is not known",
            "Write the name in the template, after a space, or print a map with {{map | Attributes}}");

    private AttributeLanguages() {}

    /** The state at the start of the attribute's value. */
    static State startOf(MarkupTag tag, String attribute) {
        if (tag.dialect() == MarkupText.Dialect.XML) {
            return PlainText.FOR_MACHINES;
        }
        if (attribute.isEmpty() || attribute.startsWith(MarkupTag.UNKNOWN)) {
            return UNNAMED;
        }
        if (attribute.startsWith("on")) {
            return Script.START;
        }
        State ofFrontEnd = FrontEndAttributes.startOf(attribute, tag.around().frontEnds());
        if (ofFrontEnd != null) {
            return ofFrontEnd;
        }
        String element = tag.element();
        return switch (attribute.endsWith(":href") ? "href" : attribute) {
            case "title", "alt", "placeholder", "label", "aria-label" -> PlainText.FOR_PEOPLE;
            case "href" -> element.equals("script") || element.equals("base") ? Url.CODE : Url.LINK;
            case "src" -> element.equals("script") || element.equals("embed") ? Url.CODE : Url.LINK;
            case "data", "codebase" -> element.equals("object") ? Url.CODE : Url.LINK;
            case "action", "formaction", "poster", "cite", "background", "longdesc", "manifest", "xml:base" -> Url.LINK;
            case "srcset", "imagesrcset" -> UrlList.of(UrlList.Syntax.SRCSET);
            case "ping" -> UrlList.of(UrlList.Syntax.SPACES);
            case "style" -> Css.START;
            case "srcdoc" -> DOCUMENT;
            case "content" -> isRefresh(tag) ? Refresh.START : PlainText.FOR_MACHINES;
            case "to", "from", "by" -> mayAnimateLink(tag) ? Url.LINK : PlainText.FOR_MACHINES;
            case "values" -> mayAnimateLink(tag) ? UrlList.of(UrlList.Syntax.SEMICOLONS) : PlainText.FOR_MACHINES;
            default -> PlainText.FOR_MACHINES;
        };
    }

    private static boolean isRefresh(MarkupTag tag) {
        return tag.element().equals("meta") && ("refresh".equals(tag.kind()) || MarkupTag.UNKNOWN.equals(tag.kind()));
    }

    private static boolean mayAnimateLink(MarkupTag tag) {
        String animated = tag.kind();
        return "attributename".equals(tag.kindAttribute())
                && (animated == null || animated.equals(MarkupTag.UNKNOWN) || animated.endsWith("href"));
    }
}
