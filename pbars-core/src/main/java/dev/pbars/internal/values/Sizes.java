package dev.pbars.internal.values;

import java.lang.reflect.Array;
import java.util.Collection;

/** The properties that lists, arrays and text have without a getter. {@link PropertyTable} finds these by name. */
public final class Sizes {
    private Sizes() {}

    public static int sizeOf(Object sequence) {
        return sequence instanceof Collection<?> collection ? collection.size() : Array.getLength(sequence);
    }

    public static boolean isEmpty(Object sequence) {
        return sequence instanceof Collection<?> collection ? collection.isEmpty() : Array.getLength(sequence) == 0;
    }

    /** In code points, as the text pipes count. */
    public static int lengthOf(Object text) {
        return text instanceof String string
                ? string.codePointCount(0, string.length())
                : Character.codePointCount((CharSequence) text, 0, ((CharSequence) text).length());
    }
}
