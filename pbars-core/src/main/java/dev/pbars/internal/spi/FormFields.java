package dev.pbars.internal.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the hidden fields of a form. A render finds one among its variables, under {@link #VARIABLE}. */
@FunctionalInterface
public interface FormFields {
    /** No template can spell this name. */
    String VARIABLE = "pbars:form-fields";

    /**
     * Is asked as each form that posts is written under contextual encoding.
     *
     * @param action with its entities decoded, and empty when there is none; it may well be on another origin
     * @return the fields to write straight after the tag, by name
     */
    Map<String, String> forPostTo(String action);

    /** The field in which a post can name another method, such as {@code _method}; null when the server reads none. */
    default @Nullable String methodField() {
        return null;
    }
}
