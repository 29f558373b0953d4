package dev.pbars.internal.values;

import dev.pbars.Html;
import java.lang.reflect.Array;
import java.util.Collection;

/** The properties that lists, arrays, text and markup have without a getter. {@link PropertyTable} finds these by name. */
public final class Sizes {
    private Sizes() {}

    public static int sizeOf(Object sequence) {
        return sequence instanceof Collection<?> collection ? collection.size() : Array.getLength(sequence);
    }

    public static boolean isBlank(Object markup) {
        return markup.toString().isBlank();
    }

    public static boolean isEmpty(Object sequence) {
        if (sequence instanceof Html) {
            return sequence.toString().isEmpty();
        }
        return sequence instanceof Collection<?> collection ? collection.isEmpty() : Array.getLength(sequence) == 0;
    }

    /** In code points, as the text pipes count. */
    public static int lengthOf(Object given) {
        Object text = given instanceof Html ? given.toString() : given;
        return text instanceof String string
                ? string.codePointCount(0, string.length())
                : Character.codePointCount((CharSequence) text, 0, ((CharSequence) text).length());
    }
}
