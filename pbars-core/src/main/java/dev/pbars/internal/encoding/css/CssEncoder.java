package dev.pbars.internal.encoding.css;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.RejectionLog;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.TextPattern;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.url.CheckedEncoder;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value in CSS, where no escape exists. It is kept if it is harmless or the author's own, and else rejected.
 *
 * @param strings whether quoted text is harmless here
 */
record CssEncoder(boolean strings, ValueContext.Carrier carrier, List<OwnText> ownTexts, RejectionLog rejections)
        implements Encoder {

    /** Literals of the template, and an encoder for the data after each but the last. */
    record OwnText(TextPattern pattern, List<Encoder> encoders) {}

    static CssEncoder at(CssState state, ValueContext context) {
        List<OwnText> ownTexts = new ArrayList<>();
        for (TextPattern pattern : context.patterns()) {
            OwnText own = state.isInCode() ? follow(pattern, state, context) : null;
            if (own != null) {
                ownTexts.add(own);
            }
        }
        return new CssEncoder(state.takesStrings(), context.carrier(), ownTexts, context.rejections());
    }

    /** Reads the literals as if they stood in the template. Null unless they leave all as a harmless value would. */
    private static @Nullable OwnText follow(TextPattern pattern, CssState start, ValueContext context) {
        List<String> literals = pattern.literals();
        String all = String.join("", literals);
        boolean mayEndCarrier = (all.contains("<") && !context.carrier().readsEntities())
                || (context.carrier() == ValueContext.Carrier.CDATA && (all.contains("]") || all.contains(">")));
        if (all.isEmpty() || mayEndCarrier) {
            return null;
        }
        List<Encoder> encoders = new ArrayList<>();
        Set<State> states = Set.of(start);
        try {
            for (int i = 0; i < literals.size() - 1; i++) {
                String following = literals.get(i + 1);
                FollowingText next = following.isEmpty() ? FollowingText.UNKNOWN : FollowingText.of(following);
                ValueContext ofData = new ValueContext(LastPipe.OTHER, next, context.carrier(), context.rejections());
                Set<State> after = new LinkedHashSet<>();
                Encoder agreed = null;
                for (State state : states) {
                    State before = state.next(literals.get(i));
                    Encoder encoder = before.encoder(ofData);
                    agreed = agreed == null ? encoder : Encoder.either(agreed, encoder);
                    if (agreed == null) {
                        return null;
                    }
                    after.addAll(before.after(State.Insert.VALUE));
                }
                encoders.add(Objects.requireNonNull(agreed));
                states = after;
            }
            for (State state : states) {
                if (!((CssState) state.next(literals.get(literals.size() - 1))).leavesNoMoreOpenThan(start)) {
                    return null;
                }
            }
        } catch (Fault noValueMayStandThere) {
            return null;
        }
        return new OwnText(pattern, encoders);
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value == null) {
            return;
        }
        String text = forms.forMachines(value);
        if (CssValues.isHarmless(text, strings, carrier != ValueContext.Carrier.CDATA)) {
            write(text, out);
            return;
        }
        for (OwnText own : ownTexts) {
            List<String> data = own.pattern().dataOf(text);
            if (data != null) {
                for (int i = 0; i < data.size(); i++) {
                    write(own.pattern().literals().get(i), out);
                    own.encoders().get(i).write(data.get(i), forms, out);
                }
                write(own.pattern().literals().get(data.size()), out);
                return;
            }
        }
        rejections.reject("one CSS value that loads nothing", CheckedEncoder.REJECTED, out);
    }

    private void write(String text, Output out) {
        out.write(text, carrier.readsEntities() ? Escapes.HTML : Escapes.NONE);
    }

    /** Keeps only what is kept in both places. */
    @Override
    public @Nullable Encoder or(Encoder other) {
        if (!(other instanceof CssEncoder that)) {
            return null;
        }
        if (carrier != that.carrier) {
            return new CssEncoder(false, ValueContext.Carrier.CDATA, List.of(), rejections);
        }
        List<OwnText> common = new ArrayList<>(ownTexts);
        common.retainAll(that.ownTexts);
        return new CssEncoder(strings && that.strings, carrier, common, rejections);
    }

    @Override
    public Shortcut shortcut() {
        return Shortcut.DIGITS;
    }
}
