package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.UnsafeText;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.css.CssState;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * Inside a {@code script} or {@code style} of SVG or XHTML. Unlike HTML's, these hold markup: entities are decoded, and
 * CDATA sections, comments and tags are read as such.
 *
 * @param pending what has been read of a tag, or of the start or end of a section
 */
record ForeignCode(MarkupText around, String element, Section section, String pending, EntityDecoder content)
        implements DocumentState {
    private static final EntityDecoder AFTER_TAG = new EntityDecoder(
            "",
            new UnsafeText(
                    "after a tag inside the script or style of SVG or XHTML",
                    "Write &lt; for a less-than sign there, or put the code in <![CDATA[ … ]]>"));

    /** What the text is part of (HTML standard, 13.2.6.5, on foreign content). */
    enum Section {
        /** {@code <svg><script>a}: data state. */
        TEXT,
        /** {@code <svg><script><![CDATA[a}: CDATA section state. */
        CDATA,
        /** {@code <svg><script><!-- a}: comment state. */
        COMMENT
    }

    static ForeignCode of(MarkupText around, String element, State content) {
        return new ForeignCode(around, element, Section.TEXT, "", new EntityDecoder("", content));
    }

    @Override
    public State next(char c) {
        if (section == Section.TEXT) {
            return pending.isEmpty() ? text(content, c) : afterBracket(c);
        }
        if (c == '>' && pending.length() == 2) {
            return with(Section.TEXT, "", content);
        }
        char closer = section == Section.CDATA ? ']' : '-';
        String closers = c != closer ? "" : pending.length() == 2 ? pending : pending + c;
        return with(
                section,
                closers,
                section == Section.CDATA ? new EntityDecoder("", content.atEnd().next(c)) : content);
    }

    private State text(EntityDecoder before, char c) {
        return c == '<'
                ? with(Section.TEXT, "<", new EntityDecoder("", before.atEnd()))
                : with(Section.TEXT, "", (EntityDecoder) before.next(c));
    }

    private State afterBracket(char c) {
        if (MarkupTag.endsName(c) && pending.equals("</" + element)) {
            return new InTag(MarkupTag.named(around, element, true), InTag.Phase.TAG_NAME, "").next(c);
        }
        String longer = pending + (pending.startsWith("</") ? Ascii.lower(c) : c);
        if (longer.equals(TagOpen.CDATA) || longer.equals("<!--")) {
            return with(c == '[' ? Section.CDATA : Section.COMMENT, "", content);
        }
        if (TagOpen.CDATA.startsWith(longer) || longer.equals("<!-") || ("</" + element).startsWith(longer)) {
            return with(section, longer, content);
        }
        boolean lessThan = pending.equals("<") && !Ascii.isLetter(c) && c != '?';
        return text(lessThan ? (EntityDecoder) content.next('<') : AFTER_TAG, c);
    }

    private ForeignCode with(Section newSection, String newPending, EntityDecoder newContent) {
        return new ForeignCode(around, element, newSection, newPending, newContent);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (section == Section.COMMENT) {
            throw new Fault(
                    Code.UNSAFE_POSITION,
                    "a value cannot stand in a <!-- comment inside <" + element + ">. Remove the <!-- and -->");
        }
        if (section == Section.TEXT && !pending.isEmpty()) {
            throw new Fault(
                    Code.UNSAFE_POSITION,
                    "a value straight after '" + pending + "' could open a tag. Write &lt; for the <");
        }
        // Encoded script holds no & or <, so only a URL in CSS needs entities.
        boolean entities = content.content() instanceof CssState;
        if (section == Section.CDATA) {
            return content.encoder(context.in(ValueContext.Carrier.CDATA));
        }
        return content.encoder(
                context.in(entities ? ValueContext.Carrier.XML_ATTRIBUTE : ValueContext.Carrier.RAW_TEXT));
    }

    @Override
    public List<State> after(Insert insert) {
        List<State> states = new ArrayList<>();
        for (State state : content.after(insert)) {
            states.add(with(section, pending, (EntityDecoder) state));
            states.add(with(section, "", (EntityDecoder) state));
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof ForeignCode other
                && element.equals(other.element)
                && section == other.section
                && (other.pending.isEmpty() || section == Section.CDATA)
                && content.mayEndAt(other.content);
    }

    @Override
    public DocumentState bodyStart() {
        return around.bodyStart();
    }

    @Override
    public String describe() {
        return content.describe() + " inside <" + element + ">";
    }
}
