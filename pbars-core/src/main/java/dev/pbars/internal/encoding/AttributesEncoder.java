package dev.pbars.internal.encoding;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a map as attributes, each as the template's own {@code name="{{value}}"} would be written.
 *
 * @param tags each tag that the attributes may be in
 */
record AttributesEncoder(List<MarkupTag> tags, boolean needsSpace, Rejections rejections) implements Encoder {
    private static final int LONGEST_NAME_SHOWN = 60;

    /** For an element that is not known. */
    static final AttributesEncoder ANYWHERE =
            new AttributesEncoder(List.of(MarkupTag.named(MarkupText.HTML, "", false)), false, new Rejections(null));

    static AttributesEncoder at(Position position, Rejections rejections) {
        Set<MarkupTag> tags = new LinkedHashSet<>();
        boolean needsSpace = false;
        for (State state : position.states()) {
            if (!(state.markup() instanceof InTag inTag && inTag.takesAttributes())) {
                throw new Fault("Attributes cannot be written " + state.describe()
                        + ". It belongs between the attributes of a tag, as in <a {{map | Attributes}}>");
            }
            tags.add(inTag.tag());
            needsSpace |= !inTag.followsSpace();
        }
        return new AttributesEncoder(List.copyOf(tags), needsSpace, rejections);
    }

    /** Whether both HTML and XML take the text as one name. */
    static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean letter = Ascii.isLetter(c) || c == '_' || (c >= 0xC0 && Character.isLetter(c));
            if (!letter && (i == 0 || !(Ascii.isDigit(c) || c == '-' || c == '.' || c == ':'))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value == null) {
            return;
        }
        if (!(value instanceof Map<?, ?> map)) {
            throw new Fault("Attributes needs a map of names and values, not "
                    + value.getClass().getName());
        }
        MarkupText.Dialect dialect = tags.get(0).dialect();
        boolean space = needsSpace;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object item = forms.unwrap(entry.getValue());
            if (item == null) {
                continue;
            }
            String name = entry.getKey() == null ? "" : forms.forMachines(entry.getKey());
            String lower = name.toLowerCase(Locale.ROOT);
            Encoder encoder = encoderOf(name, lower, map);
            boolean bare = BooleanAttribute.isBoolean(lower, dialect);
            if (bare && !forms.isTrue(item)) {
                continue;
            }
            out.write(space ? " " : "");
            out.write(name);
            if (bare) {
                out.write(BooleanAttribute.valueWhenTrue(lower, dialect));
            } else {
                out.write("=\"");
                encoder.write(item, forms, out);
                out.write('"');
            }
            space = true;
        }
    }

    private Encoder encoderOf(String name, String lower, Map<?, ?> map) {
        boolean shorthand =
                (name.startsWith("@") || name.startsWith(":")) && tags.get(0).dialect() != MarkupText.Dialect.XML;
        if (!isName(shorthand ? name.substring(1) : name)) {
            throw new Fault("a key of this map is not a name that an attribute can have: a letter or _, then letters,"
                    + " digits and - _ . :");
        }
        Encoder agreed = null;
        for (MarkupTag tag : tags) {
            Encoder encoder = encoderOf(
                    lower.equals("content") && mayRefresh(map) ? tag.withKind(MarkupTag.UNKNOWN) : tag, lower);
            if (agreed != null && !agreed.equals(encoder)) {
                throw refusal(lower, "its encoding depends on which element the branches before it opened");
            }
            agreed = encoder;
        }
        return Objects.requireNonNull(agreed);
    }

    private Encoder encoderOf(MarkupTag tag, String name) {
        State start = AttributeLanguages.startOf(tag, name);
        if (start instanceof Script || start instanceof Hyperscript || start instanceof Refused) {
            throw refusal(name, "its value would run as script");
        }
        return start.encoder(
                new Use(Use.LastPipe.OTHER, Lookahead.Next.QUOTE, AttributeValue.carrierOf(tag), rejections));
    }

    private static boolean mayRefresh(Map<?, ?> map) {
        for (Object key : map.keySet()) {
            if (!(key instanceof String name) || name.equalsIgnoreCase("http-equiv")) {
                return true;
            }
        }
        return false;
    }

    private static Fault refusal(String name, String reason) {
        return new Fault("Attributes refuses '" + name.substring(0, Math.min(name.length(), LONGEST_NAME_SHOWN))
                + "', since " + reason + ". Write that attribute in the template");
    }
}
