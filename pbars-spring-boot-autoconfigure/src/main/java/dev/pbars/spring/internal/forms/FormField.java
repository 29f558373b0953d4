package dev.pbars.spring.internal.forms;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What the {@code Field} pipe gives.
 *
 * @param value the values, with commas between them
 * @param multiple whether the property is a collection or an array
 */
record FormField(
        String name,
        String id,
        String value,
        List<String> values,
        List<String> errors,
        boolean invalid,
        boolean multiple,
        List<Option> options) {
    private static final Pattern NOT_IN_IDS = Pattern.compile("[\\[\\]'\"]");
    private static final Pattern SPACE = Pattern.compile("\\s");

    /** One choice of a select, a group of radio buttons or a checkbox. */
    record Option(String id, String value, String label, boolean selected) {}

    /** Without brackets, as Spring's own form tags have it, and without the spaces that part ids in a list. */
    static String idOf(String name) {
        return SPACE.matcher(NOT_IN_IDS.matcher(name).replaceAll("")).replaceAll("_");
    }
}
