package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads a form's start tag as it was written. */
public final class FormTag {
    private final String text;
    private int at = "<form".length();

    private FormTag(String text) {
        this.text = text;
    }

    /**
     * The action of a form that posts, with its character references decoded, and {@code ""} when it has none. Empty for
     * any other form, and for text that is not exactly one start tag of a form.
     */
    public static Optional<String> postAction(String tagText) {
        FormTag tag = new FormTag(tagText);
        return Ascii.hasAt(tagText, 0, "<form") && MarkupTag.endsName(tag.peek()) ? tag.readAction() : Optional.empty();
    }

    private Optional<String> readAction() {
        Map<String, String> attributes = new HashMap<>();
        while (peek() != '>') {
            if (MarkupTag.endsName(peek())) {
                at++;
            } else {
                attributes.putIfAbsent(readName(), readValue());
            }
        }
        String method = CharacterReferences.decode(attributes.getOrDefault("method", ""));
        return at == text.length() - 1 && method.length() == "post".length() && Ascii.hasAt(method, 0, "post")
                ? Optional.of(CharacterReferences.decode(attributes.getOrDefault("action", "")))
                : Optional.empty();
    }

    private String readName() {
        StringBuilder name = new StringBuilder();
        do {
            name.append(Ascii.lower(text.charAt(at++)));
        } while (!MarkupTag.endsName(peek()) && peek() != '=');
        return name.toString();
    }

    private String readValue() {
        skipSpaces();
        if (peek() != '=') {
            return "";
        }
        at++;
        skipSpaces();
        int start = at;
        if (peek() == '"' || peek() == '\'') {
            int end = text.indexOf(peek(), start + 1);
            at = end < 0 ? text.length() : end + 1;
            return end < 0 ? "" : text.substring(start + 1, end);
        }
        while (peek() != '>' && !Ascii.isSpace(peek())) {
            at++;
        }
        return text.substring(start, at);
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
