package dev.pbars.internal.encoding;

import dev.pbars.internal.encoding.MarkupText.Dialect;
import dev.pbars.internal.source.Fault;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tag being read, and what its attributes so far say about the rest of it.
 *
 * @param kind the value of its {@link #kindAttribute}, null until that is read, and {@link #UNKNOWN} if data gives it
 * @param kindAssumed whether a value was already encoded on the assumption that there is no such attribute
 */
record MarkupTag(
        MarkupText around,
        String name,
        boolean end,
        @Nullable String kind,
        boolean kindAssumed) {
    /** Stands for text that is known only when the template renders. */
    static final String UNKNOWN = "…";

    private static final int LONGEST_NAME = 48;

    /** The start tags that end SVG and MathML. */
    private static final Set<String> HTML_ONLY = Set.of(
            "b",
            "big",
            "blockquote",
            "body",
            "br",
            "center",
            "code",
            "dd",
            "div",
            "dl",
            "dt",
            "em",
            "embed",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "head",
            "hr",
            "i",
            "img",
            "li",
            "listing",
            "menu",
            "meta",
            "nobr",
            "ol",
            "p",
            "pre",
            "ruby",
            "s",
            "small",
            "span",
            "strong",
            "strike",
            "sub",
            "sup",
            "table",
            "tt",
            "u",
            "ul",
            "var");

    static MarkupTag named(MarkupText around, String name, boolean end) {
        return new MarkupTag(around, name, end, null, false);
    }

    static boolean endsName(char c) {
        return c == '>' || c == '/' || Ascii.isSpace(c);
    }

    /** A very long name loses its middle, since only its start and its end can mean anything. */
    static String longer(String name, char c) {
        String kept = name.length() < LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME / 2).concat(name.substring(LONGEST_NAME / 2 + 1));
        return kept.concat(String.valueOf(Ascii.lower(c)));
    }

    Dialect dialect() {
        return around.dialect();
    }

    /** The name that decides what the element does. In XML, any prefix may stand for the namespace of HTML or SVG. */
    String element() {
        return switch (dialect()) {
            case HTML -> name;
            case XHTML -> name.substring(name.indexOf(':') + 1);
            case XML -> "";
        };
    }

    boolean startsForm() {
        return !end && element().equals("form");
    }

    /** The attribute that decides what the element's content or its other attributes are. */
    @Nullable
    String kindAttribute() {
        return switch (element()) {
            case "script" -> "type";
            case "meta" -> "http-equiv";
            case "animate", "set" -> "attributename";
            case "annotation-xml" -> "encoding";
            default -> null;
        };
    }

    /** Of two attributes with one name, the first counts. */
    MarkupTag withKind(String value) {
        if (kindAssumed && (value.equals("refresh") || value.equals(UNKNOWN))) {
            throw new Fault(
                    "the content of this <meta> was encoded as text, but it may be a refresh, which holds a URL."
                            + " Write http-equiv before content");
        }
        return kind != null || kindAttribute() == null ? this : new MarkupTag(around, name, end, value, kindAssumed);
    }

    /** This tag after a value in the {@code content} attribute. */
    MarkupTag withContent() {
        return kind == null && element().equals("meta") ? new MarkupTag(around, name, end, null, true) : this;
    }

    /** This tag after attributes that are not known here. */
    MarkupTag withAnyAttributes() {
        if (kind != null || kindAttribute() == null) {
            return this;
        }
        return new MarkupTag(
                around, name, end, withKind(UNKNOWN).kind, element().equals("meta"));
    }

    /** The state after the tag's {@code >}. */
    State close(boolean selfClosing) {
        String element = element();
        if (end) {
            return (element.equals("p") || element.equals("br") ? around.backInHtml() : around).afterEndTag(element);
        }
        MarkupText text = around.isForeign() && HTML_ONLY.contains(element) ? around.backInHtml() : around;
        if (text.isForeign()) {
            return selfClosing ? text : openForeign(text, element);
        }
        return switch (element) {
            case "script" -> RawText.of(text, name, scriptContent());
            case "style" -> RawText.of(text, name, Css.START);
            case "title", "textarea" -> RawText.of(text, name, PlainText.FOR_PEOPLE);
            case "iframe", "noembed", "noframes", "xmp" -> RawText.of(text, name, PlainText.NO_MARKUP);
            default -> selfClosing ? text : text.afterStartTag(element);
        };
    }

    private State openForeign(MarkupText text, String element) {
        return switch (element) {
            case "script" -> {
                State content = scriptContent();
                if (content instanceof Hyperscript) {
                    yield ForeignCode.of(text, name, content);
                }
                yield content instanceof Script || dialect() == Dialect.HTML
                        ? ForeignCode.of(text, name, Script.START)
                        : text;
            }
            case "style" -> ForeignCode.of(text, name, Css.START);
            case "annotation-xml" ->
                "text/html".equals(kind) || "application/xhtml+xml".equals(kind) ? text.afterStartTag(element) : text;
            default -> text.afterStartTag(element);
        };
    }

    private State scriptContent() {
        if ("text/hyperscript".equals(kind)) {
            return Hyperscript.START;
        }
        if (kind == null
                || kind.isEmpty()
                || kindHas(UNKNOWN, "script", "json", "module", "importmap", "speculationrules", "babel", "jsx")) {
            return Script.START;
        }
        return kindHas("template", "html", "tmpl", "handlebars", "mustache")
                ? MarkupText.HTML.with(around.frontEnds())
                : PlainText.NO_MARKUP;
    }

    private boolean kindHas(String... words) {
        for (String word : words) {
            if (kind != null && kind.contains(word)) {
                return true;
            }
        }
        return false;
    }

    String describe() {
        return (end ? "</" : "<") + name + ">";
    }
}
