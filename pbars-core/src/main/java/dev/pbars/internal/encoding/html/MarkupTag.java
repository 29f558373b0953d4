package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.css.CssState;
import dev.pbars.internal.encoding.html.MarkupText.Dialect;
import dev.pbars.internal.encoding.script.HyperscriptState;
import dev.pbars.internal.encoding.script.ScriptState;
import dev.pbars.internal.encoding.text.PlainText;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tag being read, and what its attributes so far say about the rest of it.
 *
 * @param kind the value of its {@link #kindAttribute}, null until that is read, and {@link State#UNKNOWN} if data gives it
 * @param kindAssumed whether a value was already encoded on the assumption that there is no such attribute
 */
public record MarkupTag(
        MarkupText around,
        String name,
        boolean end,
        @Nullable String kind,
        boolean kindAssumed) {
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

    public static MarkupTag named(MarkupText around, String name, boolean end) {
        return new MarkupTag(around, name, end, null, false);
    }

    public static boolean endsName(char c) {
        return c == '>' || c == '/' || Ascii.isSpace(c);
    }

    /** A very long name loses its middle, since only its start and its end can mean anything. */
    static String longer(String name, char c) {
        String kept = name.length() < LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME / 2).concat(name.substring(LONGEST_NAME / 2 + 1));
        return kept.concat(String.valueOf(Ascii.lower(c)));
    }

    public Dialect dialect() {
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

    /** Whether it is a custom element, which gives its own meaning to most attributes. */
    public boolean isCustom() {
        return element().indexOf('-') > 0;
    }

    public boolean startsForm() {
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
    public MarkupTag withKind(String value) {
        if (kindAssumed && (value.equals("refresh") || value.equals(State.UNKNOWN))) {
            throw new Fault(
                    Code.UNSAFE_POSITION,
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
                around, name, end, withKind(State.UNKNOWN).kind, element().equals("meta"));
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
            case "style" -> RawText.of(text, name, CssState.START);
            case "title", "textarea" -> RawText.of(text, name, PlainText.FOR_PEOPLE);
            case "iframe", "noembed", "noframes", "xmp" -> RawText.of(text, name, PlainText.NO_MARKUP);
            default -> selfClosing ? text : text.afterStartTag(element);
        };
    }

    private State openForeign(MarkupText text, String element) {
        return switch (element) {
            case "script" -> {
                State content = scriptContent();
                if (content instanceof HyperscriptState) {
                    yield ForeignCode.of(text, name, content);
                }
                yield content instanceof ScriptState || dialect() == Dialect.HTML
                        ? ForeignCode.of(text, name, ScriptState.START)
                        : text;
            }
            case "style" -> ForeignCode.of(text, name, CssState.START);
            case "annotation-xml" ->
                "text/html".equals(kind) || "application/xhtml+xml".equals(kind) ? text.afterStartTag(element) : text;
            default -> text.afterStartTag(element);
        };
    }

    private State scriptContent() {
        if ("text/hyperscript".equals(kind)) {
            return HyperscriptState.START;
        }
        if (kind == null
                || kind.isEmpty()
                || kindHas(
                        State.UNKNOWN, "script", "json", "module", "importmap", "speculationrules", "babel", "jsx")) {
            return ScriptState.START;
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

    public String describe() {
        return (end ? "</" : "<") + name + ">";
    }
}
