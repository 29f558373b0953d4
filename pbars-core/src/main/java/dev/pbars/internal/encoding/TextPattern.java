package dev.pbars.internal.encoding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text that a tag makes of the template's literals, with data between each two: {@code 'width:' + w + 'px'}. */
public record TextPattern(List<String> literals) {
    /** Data alone. */
    public static final TextPattern DATA = new TextPattern(List.of("", ""));

    public TextPattern followedBy(TextPattern other) {
        List<String> joined = new ArrayList<>(literals);
        joined.add(joined.remove(joined.size() - 1) + other.literals.get(0));
        joined.addAll(other.literals.subList(1, other.literals.size()));
        return new TextPattern(joined);
    }

    /** The data between the literals, or null if the text is not made in this way. */
    public @Nullable List<String> dataOf(String text) {
        String first = literals.get(0);
        if (literals.size() == 1) {
            return text.equals(first) ? List.of() : null;
        }
        String last = literals.get(literals.size() - 1);
        if (text.length() < first.length() + last.length() || !text.startsWith(first) || !text.endsWith(last)) {
            return null;
        }
        String inner = text.substring(first.length(), text.length() - last.length());
        List<String> data = new ArrayList<>();
        int from = 0;
        for (String literal : literals.subList(1, literals.size() - 1)) {
            int at = inner.indexOf(literal, from);
            if (at < 0) {
                return null;
            }
            data.add(inner.substring(from, at));
            from = at + literal.length();
        }
        data.add(inner.substring(from));
        return data;
    }
}
