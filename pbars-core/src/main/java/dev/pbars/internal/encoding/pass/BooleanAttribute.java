package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.html.AttributeValue;
import dev.pbars.internal.encoding.html.MarkupTag;
import dev.pbars.internal.encoding.html.MarkupText;
import dev.pbars.internal.encoding.text.HtmlEncoder;
import dev.pbars.internal.encoding.text.XmlEncoder;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.syntax.Node;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@code checked="{{on}}"}: the attribute is cut from the text around the tag, and the tag writes all of it or nothing.
 *
 * @param opening the text that is cut, from the space before the name to the quote
 * @param ownText what writes a value that is text, where the attribute is a custom element's own; else null
 */
record BooleanAttribute(
        String textBefore,
        String opening,
        String whenTrue,
        @Nullable Encoder ownText) {
    /** HTML gives these their meaning on a custom element too. */
    private static final Set<String> OF_ANY_ELEMENT = Set.of("autofocus", "disabled", "hidden", "inert", "itemscope");

    private static final Set<String> NAMES = Set.of(
            "allowfullscreen",
            "alpha",
            "async",
            "autofocus",
            "autoplay",
            "checked",
            "controls",
            "default",
            "defer",
            "disabled",
            "disablepictureinpicture",
            "disableremoteplayback",
            "formnovalidate",
            "hidden",
            "inert",
            "ismap",
            "itemscope",
            "loop",
            "multiple",
            "muted",
            "nomodule",
            "novalidate",
            "open",
            "playsinline",
            "readonly",
            "required",
            "reversed",
            "selected",
            "shadowrootclonable",
            "shadowrootdelegatesfocus",
            "shadowrootserializable");

    private record WholeOrNothing(
            String whenTrue, String opening, @Nullable Encoder ownText) implements Encoder {
        @Override
        public void write(@Nullable Object value, ValueForms forms, Output out) {
            if (ownText != null && isText(value)) {
                out.write(opening);
                ownText.write(value, forms, out);
                out.write(opening.charAt(opening.length() - 1));
            } else if (forms.isTrue(value)) {
                out.write(whenTrue);
            }
        }
    }

    static boolean isOwn(String name, MarkupTag tag) {
        return tag.isCustom() && !OF_ANY_ELEMENT.contains(name);
    }

    /** Whether a custom element is given the value itself, and not its truth. Empty text would read as true. */
    static boolean isText(@Nullable Object value) {
        return value != null
                && !(value instanceof Boolean || value instanceof Collection<?> || value instanceof Map<?, ?>)
                && !(value instanceof CharSequence text && text.isEmpty());
    }

    static boolean isBoolean(String name, MarkupText.Dialect dialect) {
        return dialect != MarkupText.Dialect.XML && NAMES.contains(name);
    }

    /** XML has no bare attributes. */
    static String valueWhenTrue(String name, MarkupText.Dialect dialect) {
        return dialect == MarkupText.Dialect.HTML ? "" : "=\"" + name + "\"";
    }

    /** The attribute that the text of {@code nodes[index]} opens, if the next node is its whole value. */
    static @Nullable BooleanAttribute find(
            String text, List<Node> nodes, int index, Position start, Function<Node.Print, LastPipe> lastPipes) {
        int quote = text.length() - 1;
        if (quote < 0 || !isWholeValue(nodes, index + 1, text.charAt(quote), lastPipes)) {
            return null;
        }
        int equals = spaceBefore(text, quote) - 1;
        if (equals < 0 || text.charAt(equals) != '=') {
            return null;
        }
        int nameEnd = spaceBefore(text, equals);
        int nameStart = nameEnd;
        while (nameStart > 0 && Ascii.isLetter(text.charAt(nameStart - 1))) {
            nameStart--;
        }
        String name = text.substring(nameStart, nameEnd).toLowerCase(Locale.ROOT);
        if (!NAMES.contains(name)) {
            return null;
        }
        String value = "";
        boolean own = true;
        for (State state : start.after(text).states()) {
            if (!(state.markup() instanceof AttributeValue open
                    && open.quote() == text.charAt(quote)
                    && open.name().equals(name)
                    && isBoolean(name, open.tag().dialect()))) {
                return null;
            }
            value = valueWhenTrue(name, open.tag().dialect());
            own &= isOwn(name, open.tag());
        }
        int cut = spaceBefore(text, nameStart);
        Encoder ownText = value.isEmpty() ? HtmlEncoder.FOR_MACHINES : XmlEncoder.DATA;
        return new BooleanAttribute(
                text.substring(0, cut),
                text.substring(cut),
                text.substring(cut, nameEnd) + value,
                own ? ownText : null);
    }

    private static boolean isWholeValue(
            List<Node> nodes, int index, char quote, Function<Node.Print, LastPipe> lastPipes) {
        return (quote == '"' || quote == '\'')
                && index + 1 < nodes.size()
                && nodes.get(index) instanceof Node.Print tag
                && isEncoded(lastPipes.apply(tag))
                && nodes.get(index + 1) instanceof Node.Text after
                && !after.text().isEmpty()
                && after.text().charAt(0) == quote;
    }

    private static boolean isEncoded(LastPipe pipe) {
        return pipe != LastPipe.RAW && pipe != LastPipe.ATTRIBUTES && pipe != LastPipe.BIND;
    }

    private static int spaceBefore(String text, int index) {
        int at = index;
        while (at > 0 && Ascii.isSpace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** What is left of the text after the tag. Where only the quote parted two attributes, a space now does. */
    static String afterClosingQuote(String text) {
        return text.length() > 1 && !MarkupTag.endsName(text.charAt(1)) ? " " + text.substring(1) : text.substring(1);
    }

    Encoder encoder() {
        return new WholeOrNothing(whenTrue, opening, ownText);
    }

    /** Where the output may be once the tag has written the attribute or left it out. */
    Position after(Position start) {
        Position end = start.or(start.after(whenTrue));
        return ownText == null ? end : end.or(start.after(opening + opening.charAt(opening.length() - 1)));
    }
}
