package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.TextPiece;
import dev.pbars.internal.encoding.data.CsvText;
import dev.pbars.internal.encoding.data.JsonText;
import dev.pbars.internal.encoding.html.AttributeValue;
import dev.pbars.internal.encoding.html.InTag;
import dev.pbars.internal.encoding.html.MarkupTag;
import dev.pbars.internal.encoding.html.MarkupText;
import dev.pbars.internal.encoding.html.NonceTags;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one stretch of a template's text from each state of a position, and notes the start tags of forms. */
final class TextScan {
    private final String text;
    private final Position end;
    private final BitSet formEnds = new BitSet(0);
    private @Nullable BitSet formStarts;
    private @Nullable BitSet noncePlaces;
    private int leftOpenAt = -1;

    TextScan(String text, Position start) {
        this.text = text;
        List<State> ends = new ArrayList<>(start.states().size());
        for (State state : start.states()) {
            ends.add(read(state));
        }
        this.end = start.with(ends);
    }

    private State read(State start) {
        BitSet starts = new BitSet(0);
        BitSet nonces = new BitSet(0);
        State state = start;
        int opened = -1;
        for (int i = 0; i < text.length(); i++) {
            if (state instanceof MarkupText markup) {
                i = text.indexOf('<', i);
                if (i < 0) {
                    break;
                }
                opened = i;
                if (markup.dialect() != MarkupText.Dialect.XML && startsForm(i)) {
                    starts.set(i);
                } else if (markup.dialect() != MarkupText.Dialect.XML && NonceTags.nameEnd(text, i) >= 0) {
                    nonces.set(NonceTags.nameEnd(text, i));
                }
            }
            char c = text.charAt(i);
            State next = state.next(c);
            if (c == '>' && next instanceof MarkupText && isInFormTag(state)) {
                formEnds.set(i + 1);
            } else if (c == '"' && (state instanceof JsonText || state instanceof CsvText)) {
                opened = i;
            }
            state = next;
        }
        // Hidden fields hold secrets, so a form counts only if it is one on every path.
        if (formStarts == null) {
            formStarts = starts;
        } else {
            formStarts.and(starts);
        }
        // So does a nonce.
        if (noncePlaces == null) {
            noncePlaces = nonces;
        } else {
            noncePlaces.and(nonces);
        }
        if (opened >= 0 && !((DocumentState) state).takesMarkup()) {
            leftOpenAt = opened;
        }
        return state;
    }

    private boolean startsForm(int at) {
        int after = at + "<form".length();
        return Ascii.hasAt(text, at, "<form") && (after == text.length() || MarkupTag.endsName(text.charAt(after)));
    }

    private static boolean isInFormTag(State state) {
        return state instanceof InTag inTag
                ? inTag.tag().startsForm()
                : state instanceof AttributeValue value && value.tag().startsForm();
    }

    Position end() {
        return end;
    }

    /** The index of a tag or quote that the text opens and does not close, or -1. */
    int leftOpenAt() {
        return leftOpenAt;
    }

    boolean hasForms() {
        return !formEnds.isEmpty() || (formStarts != null && !formStarts.isEmpty());
    }

    boolean hasNoncePlaces() {
        return noncePlaces != null && !noncePlaces.isEmpty();
    }

    List<TextPiece> pieces() {
        BitSet starts = Objects.requireNonNull(formStarts);
        BitSet cuts = (BitSet) starts.clone();
        BitSet nonces = Objects.requireNonNull(noncePlaces);
        cuts.or(formEnds);
        cuts.or(nonces);
        cuts.set(text.length());
        List<TextPiece> pieces = new ArrayList<>();
        int from = 0;
        for (int cut = cuts.nextSetBit(0); cut >= 0; cut = cuts.nextSetBit(cut + 1)) {
            if (cut > from) {
                pieces.add(new TextPiece.Literal(text.substring(from, cut)));
            }
            if (formEnds.get(cut)) {
                pieces.add(new TextPiece.FormEnd());
            }
            if (nonces.get(cut)) {
                pieces.add(new TextPiece.NoncePlace(text, cut));
            }
            if (starts.get(cut)) {
                pieces.add(new TextPiece.FormStart());
            }
            from = cut;
        }
        return pieces;
    }
}
