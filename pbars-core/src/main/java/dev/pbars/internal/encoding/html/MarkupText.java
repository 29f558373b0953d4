package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.text.HtmlEncoder;
import dev.pbars.internal.encoding.text.XmlEncoder;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ordinary text between tags, as in {@code <p>Hello}: the data state (HTML standard, 13.2.5).
 *
 * @param open one letter for each open element that changes how tags are read: those that enter SVG and MathML, and
 *     those inside them that hold HTML again
 * @param frontEnds the libraries that the application says its pages load
 */
public record MarkupText(Dialect dialect, String open, Set<FrontEnd> frontEnds) implements DocumentState {
    public static final MarkupText HTML = new MarkupText(Dialect.HTML, "", Set.of());
    public static final MarkupText XHTML = new MarkupText(Dialect.XHTML, "", Set.of());
    public static final MarkupText XML = new MarkupText(Dialect.XML, "", Set.of());

    private static final int DEEPEST = 12;
    private static final char SVG = 's';
    private static final char MATH = 'm';
    private static final char TITLE = 't';
    private static final char UNTRACKED = ' ';

    /** Which parser reads the markup, and whether names mean anything to it. */
    public enum Dialect {
        HTML,
        /** SVG too: the syntax of XML with the meanings of HTML. */
        XHTML,
        XML
    }

    @Override
    public State next(char c) {
        return c == '<' ? new TagOpen(this, "<") : this;
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (dialect == Dialect.XML) {
            return XmlEncoder.DATA;
        }
        if (context.carrier() == ValueContext.Carrier.RAW_TEXT) {
            return HtmlEncoder.NO_MARKUP;
        }
        if (dialect == Dialect.XHTML) {
            return takesMarkup() ? XmlEncoder.TEXT : XmlEncoder.LABEL;
        }
        return takesMarkup() ? HtmlEncoder.TEXT : HtmlEncoder.FOR_PEOPLE;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof MarkupText text && takesMarkup() == text.takesMarkup();
    }

    @Override
    public boolean takesMarkup() {
        return innermost() != TITLE;
    }

    @Override
    public MarkupText bodyStart() {
        return takesMarkup() ? this : new MarkupText(dialect, open.substring(0, open.indexOf(TITLE)), frontEnds);
    }

    @Override
    public String describe() {
        return takesMarkup() ? "in text" : "inside <title>";
    }

    public MarkupText with(Set<FrontEnd> named) {
        return named.equals(frontEnds) ? this : new MarkupText(dialect, open, named);
    }

    /** Whether tags are read as XML reads them: no element holds raw text, any can close itself, and CDATA works. */
    boolean isForeign() {
        return dialect != Dialect.HTML || innermost() == SVG || innermost() == MATH;
    }

    MarkupText afterStartTag(String name) {
        char letter = letterOf(name);
        boolean counts =
                switch (letter) {
                    case UNTRACKED -> false;
                    case SVG, MATH -> dialect == Dialect.HTML;
                    case TITLE, 'f', 'd' -> innermost() == SVG || (letter == TITLE && dialect == Dialect.XHTML);
                    default -> innermost() == MATH;
                };
        return counts && open.length() < DEEPEST ? new MarkupText(dialect, open + letter, frontEnds) : this;
    }

    MarkupText afterEndTag(String name) {
        int at = open.isEmpty() ? -1 : open.lastIndexOf(letterOf(name));
        return at < 0 ? this : new MarkupText(dialect, open.substring(0, at), frontEnds);
    }

    /** Where HTML's parser goes when it meets a tag such as {@code <p>} in SVG or MathML. */
    MarkupText backInHtml() {
        MarkupText text = this;
        while (dialect == Dialect.HTML && text.isForeign()) {
            text = new MarkupText(dialect, text.open.substring(0, text.open.length() - 1), frontEnds);
        }
        return text;
    }

    private char innermost() {
        return open.isEmpty() ? UNTRACKED : open.charAt(open.length() - 1);
    }

    private char letterOf(String name) {
        return switch (name) {
            case "svg" -> SVG;
            case "math" -> MATH;
            case "title" -> TITLE;
            case "textarea" -> dialect == Dialect.XHTML ? TITLE : UNTRACKED;
            case "foreignobject" -> 'f';
            case "desc" -> 'd';
            case "mi", "mo", "mn", "ms", "mtext" -> 'i';
            case "annotation-xml" -> 'a';
            default -> UNTRACKED;
        };
    }

    // Written by hand: the JVM takes tens of milliseconds to link a record's own equals on the first render.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarkupText that
                && dialect == that.dialect
                && Objects.equals(open, that.open)
                && frontEnds.equals(that.frontEnds);
    }

    @Override
    public int hashCode() {
        return 31 * dialect.ordinal() + open.hashCode();
    }
}
