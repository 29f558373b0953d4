package dev.pbars.internal.encoding.text;

import dev.pbars.Html;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import org.jspecify.annotations.Nullable;

/** Encodes the five characters of HTML. The constants differ in the value's form and in what becomes of {@link Html}. */
public enum HtmlEncoder implements Encoder {
    /** Ordinary text, the one place where markup stays markup. */
    TEXT,
    /** A title, a textarea, or an attribute that people read. */
    FOR_PEOPLE,
    FOR_MACHINES,
    /** As for machines, but an enum is written as the application reads it back. */
    FOR_REQUESTS,
    /** A comment or raw text, where markup is text like any other. */
    NO_MARKUP;

    /** Markup's entities mean the same in a title or an attribute, so they are kept. */
    static final Escapes KEEPING_ENTITIES = Escapes.of(c -> c == '&' ? null : Escapes.entity(c));

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value instanceof Html && this != NO_MARKUP) {
            out.write(value.toString(), this == TEXT ? Escapes.NONE : KEEPING_ENTITIES);
        } else if (value != null && this == FOR_REQUESTS) {
            out.write(forms.forRequests(value), Escapes.HTML);
        } else if (value != null) {
            out.write(isForPeople() ? forms.forPeople(value) : forms.forMachines(value), Escapes.HTML);
        }
    }

    @Override
    public @Nullable Encoder or(Encoder other) {
        return this == FOR_REQUESTS && other == FOR_MACHINES ? this : Encoder.super.or(other);
    }

    @Override
    public Shortcut shortcut() {
        return isForPeople() ? Shortcut.HTML_FOR_PEOPLE : Shortcut.HTML_FOR_MACHINES;
    }

    @Override
    public boolean isForPeople() {
        return this != FOR_MACHINES && this != FOR_REQUESTS;
    }
}
