package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.text.XmlEncoder;
import java.util.List;

/** Inside a tag and outside its attributes' values; {@code attribute} is the name that an {@code =} would belong to. */
public record InTag(MarkupTag tag, Phase phase, String attribute) implements DocumentState {
    /** The states of the tokenizer inside a tag (HTML standard, 13.2.5). */
    enum Phase {
        /** {@code <inp}: tag name state. */
        TAG_NAME,
        /** {@code <input} and a space: before attribute name state. */
        BEFORE_NAME,
        /** {@code <input val}: attribute name state. */
        NAME,
        /** {@code <input value} and a space: after attribute name state. */
        AFTER_NAME,
        /** {@code <input value=}: before attribute value state. */
        BEFORE_VALUE,
        /** {@code <input value="a"}: after attribute value (quoted) state. */
        AFTER_VALUE,
        /** {@code <input /}: self-closing start tag state. */
        SLASH
    }

    @Override
    public State next(char c) {
        if (c == '>') {
            return withoutValue().close(phase == Phase.SLASH);
        }
        if (phase == Phase.BEFORE_VALUE) {
            if (Ascii.isSpace(c)) {
                return this;
            }
            return c == '"' || c == '\''
                    ? AttributeValue.of(tag, attribute, c)
                    : unquoted().next(c);
        }
        if (c == '/') {
            return new InTag(withoutValue(), Phase.SLASH, "");
        }
        boolean named = phase == Phase.NAME || phase == Phase.AFTER_NAME;
        if (Ascii.isSpace(c)) {
            return new InTag(tag, named ? Phase.AFTER_NAME : Phase.BEFORE_NAME, attribute);
        }
        if (phase == Phase.TAG_NAME) {
            return new InTag(MarkupTag.named(tag.around(), MarkupTag.longer(tag.name(), c), tag.end()), phase, "");
        }
        if (named && c == '=') {
            return new InTag(tag, Phase.BEFORE_VALUE, attribute);
        }
        return phase == Phase.NAME
                ? new InTag(tag, phase, MarkupTag.longer(attribute, c))
                : new InTag(withoutValue(), Phase.NAME, MarkupTag.longer("", c));
    }

    /** The tag once it is clear that its last attribute has no value. */
    private MarkupTag withoutValue() {
        return !attribute.isEmpty() && attribute.equals(tag.kindAttribute()) ? tag.withKind("") : tag;
    }

    private State unquoted() {
        return AttributeValue.of(tag, attribute, AttributeValue.UNQUOTED);
    }

    /** Whether a whole attribute may be written here, if need be after a space. */
    public boolean takesAttributes() {
        return phase != Phase.BEFORE_VALUE && !tag.end();
    }

    /** Forgets the last attribute's name, so that many branches merge into one state that is at least as strict. */
    public InTag withAnyName() {
        return phase == Phase.NAME || phase == Phase.AFTER_NAME
                ? new InTag(tag.withAnyAttributes(), phase, State.UNKNOWN)
                : this;
    }

    public boolean isInTagName() {
        return phase == Phase.TAG_NAME;
    }

    public boolean followsSpace() {
        return phase == Phase.BEFORE_NAME || phase == Phase.AFTER_NAME;
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (phase == Phase.BEFORE_VALUE) {
            return unquoted().encoder(context);
        }
        if (phase != Phase.TAG_NAME) {
            throw refusal("Write name=\"{{value}}\", choose with {{#if}}, or print a map with {{map | Attributes}}");
        }
        if (tag.dialect() == MarkupText.Dialect.XML) {
            return tag.name().isEmpty() ? XmlEncoder.NAME : XmlEncoder.REST_OF_NAME;
        }
        if (lacksOnlyLevel()) {
            return HeadingLevel.INSTANCE;
        }
        throw refusal("Choose between whole tag names with {{#if}}, or write &lt; for a less-than sign");
    }

    private boolean lacksOnlyLevel() {
        return phase == Phase.TAG_NAME && tag.element().equals("h");
    }

    @Override
    public List<State> after(Insert insert) {
        if (insert == Insert.VALUE && lacksOnlyLevel()) {
            // All six headings are read alike.
            return List.of(next('1'));
        }
        if (insert == Insert.ATTRIBUTES || (insert == Insert.CALL && takesAttributes())) {
            MarkupTag longer = tag.withAnyAttributes();
            return List.of(new InTag(longer, phase, attribute), new InTag(longer, Phase.NAME, State.UNKNOWN));
        }
        if (insert == Insert.CALL) {
            return List.of(this);
        }
        return List.of(
                switch (phase) {
                    case TAG_NAME, NAME -> this;
                    case BEFORE_VALUE -> unquoted().after(insert).get(0);
                    default -> new InTag(withoutValue(), Phase.NAME, "");
                });
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof InTag other
                && takesAttributes()
                && other.takesAttributes()
                && other.phase != Phase.SLASH
                && (other.phase != Phase.TAG_NAME || phase == Phase.TAG_NAME)
                && tag.name().equals(other.tag.name());
    }

    @Override
    public DocumentState bodyStart() {
        return tag.around().bodyStart();
    }

    @Override
    public String describe() {
        return switch (phase) {
            case TAG_NAME -> tag.name().isEmpty() ? "as a tag name" : "in the tag name of " + tag.describe();
            case BEFORE_VALUE -> unquoted().describe();
            default -> "between the attributes of the tag " + tag.describe();
        };
    }
}
