package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A start tag that a render has written, read as a browser reads it. Its attributes can be changed. */
public final class StartTag {
    /** {@code source} is the whole attribute as it was written, and null for one that was set, whose value is plain text. */
    private record Attribute(
            String name, String value, @Nullable String source) {}

    private final String text;
    private final int start;
    private final String name;
    private final List<Attribute> attributes = new ArrayList<>();
    private int at;
    private boolean selfClosing;
    private boolean changed;

    /** Reads the tag whose {@code <} is at {@code start}. */
    public StartTag(String text, int start) {
        this.text = text;
        this.start = start;
        at = start + 1;
        while (!MarkupTag.endsName(peek())) {
            at++;
        }
        name = lowerCase(start + 1, at);
        while (peek() != '>') {
            selfClosing = peek() == '/';
            if (MarkupTag.endsName(peek())) {
                at++;
            } else {
                attributes.add(readAttribute());
            }
        }
    }

    /** In lower case. */
    public String name() {
        return name;
    }

    int start() {
        return start;
    }

    /** The index after its {@code >}, which is past the text's length if it has none. */
    int end() {
        return at + 1;
    }

    /** With its character references decoded. Of two attributes with one name, the first counts. */
    public @Nullable String attribute(String wanted) {
        int index = indexOf(wanted);
        if (index < 0) {
            return null;
        }
        Attribute found = attributes.get(index);
        return found.source() == null || found.value().indexOf('&') < 0
                ? found.value()
                : CharacterReferences.decode(found.value());
    }

    /** Null removes the attribute. */
    public void setAttribute(String wanted, @Nullable String value) {
        int index = indexOf(wanted);
        if (index >= 0) {
            changed |= attributes.removeIf(attribute -> attribute.name().equals(wanted));
        }
        if (value != null) {
            attributes.add(index < 0 ? attributes.size() : index, new Attribute(wanted, value, null));
            changed = true;
        }
    }

    boolean isChanged() {
        return changed;
    }

    public void write(Output out) {
        if (!changed) {
            out.write(text.substring(start, Math.min(end(), text.length())));
            return;
        }
        out.write(text.substring(start, start + 1 + name.length()));
        for (Attribute attribute : attributes) {
            if (attribute.source() == null) {
                writeAttribute(attribute.name(), attribute.value(), out);
            } else {
                out.write(' ');
                out.write(attribute.source());
            }
        }
        out.write(selfClosing ? " />" : ">");
    }

    /** {@code form} is the id of the form that the field belongs to, if that is not the one around it. */
    public static void writeHiddenField(String name, String value, @Nullable String form, Output out) {
        out.write("<input type=\"hidden\"");
        writeAttribute("name", name, out);
        writeAttribute("value", value, out);
        if (form != null) {
            writeAttribute("form", form, out);
        }
        out.write("/>");
    }

    private static void writeAttribute(String name, String value, Output out) {
        out.write(' ');
        out.write(name);
        out.write("=\"");
        out.write(value, Escapes.HTML);
        out.write('"');
    }

    private int indexOf(String wanted) {
        for (int i = 0; i < attributes.size(); i++) {
            if (attributes.get(i).name().equals(wanted)) {
                return i;
            }
        }
        return -1;
    }

    private Attribute readAttribute() {
        int from = at;
        do {
            at++;
        } while (!MarkupTag.endsName(peek()) && peek() != '=');
        int nameEnd = at;
        String attribute = lowerCase(from, nameEnd);
        skipSpaces();
        if (peek() != '=') {
            return new Attribute(attribute, "", text.substring(from, nameEnd));
        }
        at++;
        skipSpaces();
        // An = with nothing after it would take the next attribute for its value.
        boolean empty = peek() == '>';
        String value = readValue();
        return new Attribute(attribute, value, text.substring(from, empty ? nameEnd : at));
    }

    private String readValue() {
        int from = at;
        if (peek() == '"' || peek() == '\'') {
            int end = text.indexOf(peek(), from + 1);
            at = end < 0 ? text.length() : end + 1;
            return end < 0 ? "" : text.substring(from + 1, end);
        }
        while (peek() != '>' && !Ascii.isSpace(peek())) {
            at++;
        }
        return text.substring(from, at);
    }

    /** Only ASCII letters have a case in HTML's names. */
    private String lowerCase(int from, int to) {
        String written = text.substring(from, to);
        if (written.toLowerCase(Locale.ROOT).equals(written)) {
            return written;
        }
        char[] letters = written.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Ascii.lower(letters[i]);
        }
        return new String(letters);
    }

    private void skipSpaces() {
        while (Ascii.isSpace(peek())) {
            at++;
        }
    }

    /** The end of the text reads as {@code >}, which stops every loop. */
    private char peek() {
        return at < text.length() ? text.charAt(at) : '>';
    }
}
