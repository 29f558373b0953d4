package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.RejectionLog;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.UnsafeText;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.html.AttributeLanguages;
import dev.pbars.internal.encoding.html.AttributeValue;
import dev.pbars.internal.encoding.html.InTag;
import dev.pbars.internal.encoding.html.MarkupTag;
import dev.pbars.internal.encoding.html.MarkupText;
import dev.pbars.internal.encoding.script.HyperscriptState;
import dev.pbars.internal.encoding.script.ScriptState;
import dev.pbars.internal.encoding.text.XmlEncoder;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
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
public record AttributesEncoder(List<MarkupTag> tags, boolean needsSpace, RejectionLog rejections) implements Encoder {
    private static final int LONGEST_NAME_SHOWN = 60;

    /** For an element that is not known. */
    public static final AttributesEncoder ANYWHERE =
            new AttributesEncoder(List.of(MarkupTag.named(MarkupText.HTML, "", false)), false, new RejectionLog(null));

    static AttributesEncoder at(Position position, RejectionLog rejections) {
        Set<MarkupTag> tags = new LinkedHashSet<>();
        boolean needsSpace = false;
        for (State state : position.states()) {
            if (!(state.markup() instanceof InTag inTag && inTag.takesAttributes())) {
                throw new Fault(
                        Code.MISPLACED_PIPE,
                        "Attributes cannot be written " + state.describe()
                                + ". It belongs between the attributes of a tag, as in <a {{map | Attributes}}>");
            }
            tags.add(inTag.tag());
            needsSpace |= !inTag.followsSpace();
        }
        return new AttributesEncoder(List.copyOf(tags), needsSpace, rejections);
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value == null) {
            return;
        }
        if (!(value instanceof Map<?, ?> map)) {
            throw new Fault(
                    Code.TYPE_MISMATCH,
                    "Attributes needs a map of names and values, not "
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
            boolean bare =
                    BooleanAttribute.isBoolean(lower, dialect) && !(isOwn(lower) && BooleanAttribute.isText(item));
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

    private boolean isOwn(String name) {
        for (MarkupTag tag : tags) {
            if (!BooleanAttribute.isOwn(name, tag)) {
                return false;
            }
        }
        return true;
    }

    private Encoder encoderOf(String name, String lower, Map<?, ?> map) {
        boolean shorthand =
                (name.startsWith("@") || name.startsWith(":")) && tags.get(0).dialect() != MarkupText.Dialect.XML;
        if (!XmlEncoder.isName(shorthand ? name.substring(1) : name)) {
            throw new Fault(
                    Code.UNSAFE_VALUE,
                    "a key of this map is not a name that an attribute can have: a letter or _, then letters,"
                            + " digits and - _ . :");
        }
        Encoder agreed = null;
        for (MarkupTag tag : tags) {
            Encoder encoder =
                    encoderOf(lower.equals("content") && mayRefresh(map) ? tag.withKind(State.UNKNOWN) : tag, lower);
            if (agreed != null && !agreed.equals(encoder)) {
                throw refusal(lower, "its encoding depends on which element the branches before it opened");
            }
            agreed = encoder;
        }
        return Objects.requireNonNull(agreed);
    }

    private Encoder encoderOf(MarkupTag tag, String name) {
        State start = AttributeLanguages.startOf(tag, name);
        if (start instanceof ScriptState || start instanceof HyperscriptState || start instanceof UnsafeText) {
            throw refusal(name, "its value would run as script");
        }
        return start.encoder(
                new ValueContext(LastPipe.OTHER, FollowingText.QUOTE, AttributeValue.carrierOf(tag), rejections));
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
        return new Fault(
                Code.UNSAFE_VALUE,
                "Attributes refuses '" + name.substring(0, Math.min(name.length(), LONGEST_NAME_SHOWN)) + "', since "
                        + reason + ". Write that attribute in the template");
    }
}
