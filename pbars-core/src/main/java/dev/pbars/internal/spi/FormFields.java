package dev.pbars.internal.spi;

import java.util.Map;

/** Gives the hidden fields of a form. A render finds one among its variables, under {@link #VARIABLE}. */
@FunctionalInterface
public interface FormFields {
    /** No template can spell this name. */
    String VARIABLE = "pbars:form-fields";

    /**
     * Is asked as each {@code <form method="post">} is written under contextual encoding.
     *
     * @param action with its entities decoded, and empty when there is none; it may well be on another origin
     * @return the fields to write straight after the tag, by name
     */
    Map<String, String> forPostTo(String action);
}
