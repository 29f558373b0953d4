package dev.pbars.internal.encoding.script;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.RejectionLog;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.url.CheckedEncoder;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import org.jspecify.annotations.Nullable;

/**
 * Writes values in hyperscript, whose strings know only the escape {@code \xNN}.
 *
 * @param inQuery whether it stands in a query, which hyperscript reads again as a template once the escapes are gone
 * @param unsure whether a string may be code after all, where words and spaces alone would make commands
 */
record HyperscriptEncoder(Place place, boolean inQuery, boolean unsure, boolean inAttribute, RejectionLog rejections)
        implements Encoder {
    private static final Ascii IN_WORD = Ascii.ALPHANUMERIC.with("_-:");
    private static final Ascii IN_NUMBER = Ascii.NONE.with("0123456789.-E");
    private static final Ascii BEFORE_OPERAND = Ascii.NONE.with(" \t\r\n([,:=+");
    private static final Ascii INERT_IN_TEMPLATE = Ascii.NONE.with(" _.,:!?");
    private static final Escapes ESCAPES = escapes(ScriptEncoder.KEPT, "\\x");
    private static final Escapes SPACES_TOO = escapes(Ascii.ALPHANUMERIC, "\\x");
    private static final Escapes TWICE = escapes(Ascii.ALPHANUMERIC, "\\\\x");

    /** Where the value stands. */
    enum Place {
        CODE,
        /** In code, after the {@code Json} pipe. */
        JSON,
        STRING,
        TEMPLATE,
        SUBSTITUTION
    }

    private static Escapes escapes(Ascii kept, String start) {
        return Escapes.of(c -> kept.has(c) ? null : start + Ascii.hex(c >> 4) + Ascii.hex(c));
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value == null) {
            return;
        }
        // XML forbids these two, and hyperscript has no escape for them.
        String text = forms.forMachines(value).replace('\uFFFE', '\uFFFD').replace('\uFFFF', '\uFFFD');
        String quote = inAttribute ? "&quot;" : "\"";
        if (inQuery && (place == Place.JSON || hasAny(text, "$(\\\"`"))) {
            reject("free of $ ( \\ \" and `, as a hyperscript query must be", out);
        } else if (place == Place.JSON) {
            ScriptEncoder.writeJson(text, quote, (content, to) -> to.write(content, SPACES_TOO), out);
        } else if (place == Place.STRING || (place == Place.TEMPLATE && isInertInTemplate(text))) {
            out.write(text, unsure ? SPACES_TOO : ESCAPES);
        } else if (place == Place.TEMPLATE) {
            // A template loses its escapes before it is searched for $, so the text becomes a string inside it.
            out.write("${" + quote);
            out.write(text, TWICE);
            out.write(quote + "}");
        } else if (isWord(text) || isNumber(text)) {
            out.write(text);
        } else if (place == Place.CODE && BEFORE_OPERAND.has(out.lastByte() & 0xFF)) {
            out.write(quote);
            out.write(text, SPACES_TOO);
            out.write(quote);
        } else {
            reject("a word or a number", out);
        }
    }

    private void reject(String wanted, Output out) {
        rejections.reject(wanted, CheckedEncoder.REJECTED, out);
    }

    private static boolean hasAny(String text, String characters) {
        return text.chars().anyMatch(c -> characters.indexOf(c) >= 0);
    }

    private static boolean isInertInTemplate(String text) {
        return text.chars().allMatch(c -> Ascii.ALPHANUMERIC.has(c) || INERT_IN_TEMPLATE.has(c));
    }

    private static boolean isWord(String text) {
        return IN_WORD.skip(text, 0) == text.length() && !mayBeginComment(text);
    }

    private static boolean isNumber(String text) {
        return IN_NUMBER.skip(text, 0) == text.length() && !mayBeginComment(text);
    }

    private static boolean mayBeginComment(String text) {
        return text.endsWith("-") || text.contains("---");
    }

    @Override
    public @Nullable Encoder or(Encoder other) {
        return other instanceof HyperscriptEncoder that && place == that.place && inAttribute == that.inAttribute
                ? new HyperscriptEncoder(place, inQuery || that.inQuery, unsure || that.unsure, inAttribute, rejections)
                : null;
    }

    @Override
    public Shortcut shortcut() {
        return place == Place.JSON ? Shortcut.NONE : Shortcut.DIGITS;
    }
}
