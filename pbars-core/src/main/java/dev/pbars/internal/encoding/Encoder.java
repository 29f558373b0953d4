package dev.pbars.internal.encoding;

import dev.pbars.Html;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import org.jspecify.annotations.Nullable;

/** Writes a value so that it is only data at one position. */
public interface Encoder {
    /** Writes the value's text as it is. */
    Encoder UNENCODED = new Encoder() {
        @Override
        public void write(@Nullable Object value, ValueForms forms, Output out) {
            if (value != null) {
                out.write(forms.forPeople(value));
            }
        }

        @Override
        public Shortcut shortcut() {
            return Shortcut.UNENCODED;
        }

        @Override
        public boolean isForPeople() {
            return true;
        }
    };

    /** What a renderer may do in place of calling the encoder. */
    enum Shortcut {
        NONE,
        /** The form for people, as it is. */
        UNENCODED,
        /** {@link Escapes#HTML} over the form for people, for all but {@link Html} values. */
        HTML_FOR_PEOPLE,
        /** {@link Escapes#HTML} over the machine form, for all but {@link Html} values. */
        HTML_FOR_MACHINES,
        /** A whole number's digits and minus sign may be written as they are. */
        DIGITS
    }

    /** Takes any value, already unwrapped. */
    void write(@Nullable Object value, ValueForms forms, Output out);

    /** An encoder that is right both where this one is and where the other is, or null if this one knows of none. */
    default @Nullable Encoder or(Encoder other) {
        return equals(other) ? this : null;
    }

    /** An encoder that is right in the places of both, or null. */
    static @Nullable Encoder either(Encoder one, Encoder other) {
        Encoder both = one.or(other);
        return both != null ? both : other.or(one);
    }

    default Shortcut shortcut() {
        return Shortcut.NONE;
    }

    /** Whether people read what it writes, so that values follow the culture and the settings. */
    default boolean isForPeople() {
        return false;
    }
}
