package dev.pbars.spring.internal.forms;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.NameReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path of Spring's data binding, such as {@code lines[0].price}, cut into its steps. */
record FieldPath(String text, String id, List<Step> steps) {
    private static final Pattern STEP = Pattern.compile("\\G(?:(?:^|\\.)([^.\\[\\]]+)|\\[(['\"]?)([^\\]]*)\\2])");

    /** A property's name, or what stands in brackets. */
    static final class Step {
        /** What the step led to on the class that it last met. */
        record Seen(Class<?> owner, FieldType type) {}

        final String key;

        /** Null in brackets. */
        final @Nullable NameReader reader;

        /** The key as a number, or -1. */
        final int index;

        /** Where the step ends in the path's text. */
        final int end;

        volatile @Nullable Seen seen;

        Step(String key, boolean named, int end) {
            this.key = key;
            this.reader = named ? new NameReader(key) : null;
            boolean number = !key.isEmpty() && key.length() <= 9 && key.chars().allMatch(c -> c >= '0' && c <= '9');
            this.index = number ? Integer.parseInt(key) : -1;
            this.end = end;
        }
    }

    static FieldPath parse(String text) {
        List<Step> steps = new ArrayList<>();
        Matcher step = STEP.matcher(text);
        int end = 0;
        while (step.find()) {
            end = step.end();
            String name = step.group(1);
            steps.add(new Step(name == null ? step.group(3) : name, name != null, end));
        }
        if (end < text.length()) {
            throw new Fault(Code.INVALID_ARGUMENT, "a field's path is written like 'order.lines[0].price'");
        }
        return new FieldPath(text, idOf(text), List.copyOf(steps));
    }

    /** Without brackets, as Spring's own form tags have it, and without the spaces that part ids in a list. */
    static String idOf(String name) {
        StringBuilder id = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            switch (c) {
                case '[', ']', '\'', '"' -> {}
                case ' ', '\t', '\n', '\u000B', '\f', '\r' -> id.append('_');
                default -> id.append(c);
            }
        }
        return id.toString();
    }
}
