package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.spi.FormControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A form control that a render has written, taken back so that a pipe can complete it. */
public final class WrittenControl implements FormControl {
    /** The elements whose content is no markup, so that what looks like an option in them is none. */
    private static final Set<String> RAW_TEXT =
            Set.of("script", "style", "textarea", "title", "iframe", "noembed", "noframes", "xmp");

    private final String text;
    private final StartTag tag;
    private List<WrittenControl> options = List.of();
    private @Nullable String content;
    private Map<String, String> hidden = Map.of();

    private WrittenControl(String text, StartTag tag) {
        this.text = text;
        this.tag = tag;
    }

    /** Takes a start tag, and for a select or a textarea all up to the end of its end tag. */
    public static WrittenControl of(String text) {
        StartTag tag = new StartTag(text, 0);
        boolean whole = hasContent(tag.name())
                ? text.lastIndexOf("</") >= tag.end()
                : isControl(tag.name()) && tag.end() == text.length();
        if (!whole) {
            throw new Fault(Code.UNBALANCED_MARKUP, "a bound element must start and end in the same block");
        }
        return new WrittenControl(text, tag);
    }

    public static boolean isControl(String element) {
        return element.equals("input") || element.equals("option") || hasContent(element);
    }

    /** Whether the control's content belongs to its value. */
    public static boolean hasContent(String element) {
        return element.equals("select") || element.equals("textarea");
    }

    @Override
    public String element() {
        return tag.name();
    }

    @Override
    public @Nullable String attribute(String name) {
        String value = tag.attribute(name);
        return value == null && tag.start() > 0 && name.equals("value") ? optionText() : value;
    }

    /** With its white space stripped and collapsed (HTML standard, 4.10.10). */
    private String optionText() {
        int from = Math.min(tag.end(), text.length());
        int to = text.indexOf('<', from);
        StringBuilder words = new StringBuilder();
        boolean space = false;
        String written = CharacterReferences.decode(text.substring(from, to < 0 ? text.length() : to));
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            if (!Ascii.isSpace(c)) {
                words.append(space && !words.isEmpty() ? " " : "").append(c);
            }
            space = Ascii.isSpace(c);
        }
        return words.toString();
    }

    @Override
    public void setAttribute(String name, @Nullable String value) {
        tag.setAttribute(name, value);
    }

    @Override
    public List<FormControl> options() {
        if (options.isEmpty()) {
            options = readOptions();
        }
        return List.copyOf(options);
    }

    private List<WrittenControl> readOptions() {
        List<WrittenControl> found = new ArrayList<>();
        int at = text.indexOf('<', tag.end());
        while (at >= 0 && at + 1 < text.length()) {
            int next = at + 1;
            if (text.startsWith("<!--", at)) {
                next = text.indexOf("-->", at + 2);
            } else if (Ascii.isLetter(text.charAt(at + 1))) {
                StartTag inner = new StartTag(text, at);
                next = RAW_TEXT.contains(inner.name()) ? endTagOf(inner) : inner.end();
                if (inner.name().equals("option") && inner.end() < text.length()) {
                    found.add(new WrittenControl(text, inner));
                }
            }
            at = next < 0 ? -1 : text.indexOf('<', next);
        }
        return found;
    }

    /** Gives -1 where a comment in a script leaves it unclear which end tag counts. */
    private int endTagOf(StartTag inner) {
        String endTag = "</" + inner.name();
        for (int at = text.indexOf('<', inner.end()); at >= 0; at = text.indexOf('<', at + 1)) {
            int after = at + endTag.length();
            if (Ascii.hasAt(text, at, endTag) && after < text.length() && MarkupTag.endsName(text.charAt(after))) {
                return at;
            } else if (text.startsWith("<!--", at)) {
                break;
            }
        }
        return -1;
    }

    @Override
    public void setText(String newContent) {
        content = newContent;
    }

    @Override
    public void setHiddenField(String name, String value) {
        hidden = Map.of(name, value);
    }

    public void write(Output out) {
        tag.write(out);
        int from = tag.end();
        if (content != null) {
            out.write(content, Escapes.HTML);
            from = text.lastIndexOf("</");
        }
        for (WrittenControl option : options) {
            if (option.tag.isChanged()) {
                out.write(text.substring(from, option.tag.start()));
                option.tag.write(out);
                from = option.tag.end();
            }
        }
        out.write(text.substring(from));
        hidden.forEach((name, value) -> StartTag.writeHiddenField(name, value, tag.attribute("form"), out));
    }
}
