package dev.pbars.internal.encoding.text;

import dev.pbars.Html;
import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/** Writes values so that the document stays well-formed XML. */
public enum XmlEncoder implements Encoder {
    /** Text of SVG or XHTML, where markup stays markup. */
    TEXT,
    /** A title or textarea of SVG or XHTML, or an attribute there that people read. */
    LABEL,
    /** Any other attribute, and the text of any other XML, where markup is data, as in a feed's description. */
    DATA,
    COMMENT,
    CDATA,
    /** The name of an element. */
    NAME,
    REST_OF_NAME;

    private static final String NEW_SECTION = "]]><![CDATA[";

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value == null && this != NAME) {
            return;
        }
        boolean forPeople = isForPeople();
        String text = value == null ? "" : legal(forPeople ? forms.forPeople(value) : forms.forMachines(value));
        if (value instanceof Html && forPeople) {
            // LineBreaks writes HTML's break, which XML wants closed.
            out.write(text.replace("<br>\n", "<br/>\n"), this == TEXT ? Escapes.NONE : HtmlEncoder.KEEPING_ENTITIES);
            return;
        }
        switch (this) {
            case COMMENT -> out.write(withLoneHyphens(text), Escapes.HTML);
            case CDATA -> out.write(inCdata(text));
            case NAME, REST_OF_NAME -> out.write(checkedName(text));
            default -> out.write(text, Escapes.HTML);
        }
    }

    /** The text with U+FFFD for each character that XML 1.0 forbids. The output does the same for half a pair. */
    public static String legal(String text) {
        char[] replaced = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c >= 0xFFFE) {
                replaced = replaced == null ? text.toCharArray() : replaced;
                replaced[i] = 0xFFFD;
            }
        }
        return replaced == null ? text : new String(replaced);
    }

    /** A comment may not hold two hyphens in a row, and has no escapes; the text around may have one too. */
    private static String withLoneHyphens(String text) {
        String spaced = text.replace("--", "- -").replace("--", "- -");
        return (text.startsWith("-") ? " " : "") + spaced + (text.endsWith("-") ? " " : "");
    }

    /** Starts a new section wherever the value could end this one, alone or with the text around it. */
    private static String inCdata(String text) {
        String split = text.replace("]]>", "]]" + NEW_SECTION + ">");
        boolean endsEarlier = text.startsWith(">") || text.startsWith("]>");
        return (endsEarlier ? NEW_SECTION : "") + split + (text.endsWith("]") ? NEW_SECTION : "");
    }

    /** Whether both HTML and XML take the text as one name. */
    public static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean letter = Ascii.isLetter(c) || c == '_' || (c >= 0xC0 && Character.isLetter(c));
            if (!letter && (i == 0 || !(Ascii.isDigit(c) || c == '-' || c == '.' || c == ':'))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private String checkedName(String text) {
        if (!isName(this == NAME ? text : "_" + text)) {
            throw new Fault(
                    Code.UNSAFE_VALUE,
                    "this value is not a name that an XML element can have: a letter or _, then letters,"
                            + " digits and - _ . :");
        }
        return text;
    }

    @Override
    public Shortcut shortcut() {
        return this == DATA || this == CDATA ? Shortcut.DIGITS : Shortcut.NONE;
    }

    @Override
    public boolean isForPeople() {
        return this == TEXT || this == LABEL;
    }
}
