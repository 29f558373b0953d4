package dev.pbars.spring.internal.forms;

import dev.pbars.internal.spi.FormControl;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Selects among the options that a template wrote into the body of {@code pbars/select}. */
final class WrittenOptions {
    private WrittenOptions() {}

    /**
     * Gives the values that are left to select among those that follow the body. The template's own {@code selected}
     * stays as a default, until the field has a value on offer or a visitor has chosen.
     *
     * @param key see {@link BoundField#select}
     * @param complete see {@link BoundField#select}
     */
    static Set<String> select(
            List<FormControl> options,
            Set<String> following,
            BoundField field,
            UnaryOperator<@Nullable Object> key,
            boolean complete) {
        List<String> values = new ArrayList<>(options.size());
        options.forEach(option -> values.add(BindPipe.valueOf(option, field)));
        Set<String> offered = new LinkedHashSet<>(values);
        offered.addAll(following);
        boolean hasDefault = options.stream().anyMatch(option -> option.attribute("selected") != null);
        Set<String> selected = new HashSet<>(field.select(offered, key, complete && !hasDefault));
        if (hasDefault && !field.isOfRejectedForm() && Collections.disjoint(selected, offered)) {
            return selected;
        }
        if (field.isEmpty()) {
            selected.add("");
        }
        for (int i = 0; i < options.size(); i++) {
            FormControl option = options.get(i);
            // Of two options with one value, only the first is selected, so that it is sent once.
            boolean chosen = selected.remove(values.get(i));
            if (chosen != (option.attribute("selected") != null)) {
                option.setAttribute("selected", chosen ? "selected" : null);
            }
        }
        return selected;
    }
}
