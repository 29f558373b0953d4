package dev.pbars.spring.internal.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code Field} pipe gives.
 *
 * @param value the values, with commas between them
 * @param multiple whether the property is a collection or an array
 * @param type of the input that can carry the value
 * @param inputmode for a number in a text input
 * @param boxes how many checkboxes and radio buttons {@code Bind} has numbered for the field so far
 * @param body the markup that was given for a select, with its options selected
 */
record FormField(
        String name,
        String id,
        String value,
        List<String> values,
        List<String> errors,
        boolean invalid,
        boolean multiple,
        List<Option> options,
        String type,
        @Nullable String inputmode,
        int boxes,
        @Nullable Object body) {
    /** One choice of a select, a group of radio buttons or a checkbox. */
    record Option(String id, String value, String label, boolean selected) {}
}
