package dev.pbars.spring.internal.forms;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Says what is wrong with a form component's arguments, where they make no working control. Null says that nothing is. */
public final class Misuse {
    /** Reading an option may ask a database, so only this many are tried. */
    private static final int MOST_TRIED = 3;

    private Misuse() {}

    /** Of the type that {@code pbars/input} is given. */
    public static @Nullable String ofInputType(String type) {
        String lowerCase = type.toLowerCase(Locale.ROOT);
        String component =
                switch (lowerCase) {
                    case "checkbox", "select", "textarea" -> lowerCase;
                    case "radio" -> "radios";
                    default -> null;
                };
        return component == null
                ? null
                : "pbars/input cannot write a working " + lowerCase + ". Call pbars/" + component
                        + " in its place, without the type";
    }

    /** Of the values that a control of this type offers. */
    static @Nullable String ofValues(List<Object> values, BoundField field, String type) {
        if (values.isEmpty() || isPlain(values.get(0))) {
            return null;
        }
        Object first = values.get(0);
        boolean takesAnyText = field.itemClass() == String.class || field.itemClass() == Object.class;
        if (takesAnyText
                ? !isDump(field.spell(first), first)
                : field.readsAny(values.subList(0, Math.min(values.size(), MOST_TRIED)))) {
            return null;
        }
        String wanted = field.itemClass().getSimpleName();
        return "a whole " + nameOf(first) + " is sent as its text, "
                + (takesAnyText ? "which lists its insides" : "which the binder cannot read as this field's " + wanted)
                + (type.equals("checkbox")
                        ? ". Give one of its properties, as in value=item.id"
                        : ". Name the properties to use, as in optionValue=\"id\" optionLabel=\"name\"")
                + (!takesAnyText && field.itemClass().isInstance(first)
                        ? ", with a Converter<String, " + wanted + "> that reads it; or register a Formatter<" + wanted
                                + ">"
                        : "");
    }

    /** Of the label that an option has. */
    static @Nullable String ofLabel(String label, Object option) {
        return !isPlain(option) && isDump(label, option)
                ? "each option shows a whole " + nameOf(option)
                        + ". Name the property to show, as in optionLabel=\"name\""
                : null;
    }

    private static boolean isPlain(Object value) {
        return value instanceof String || BeanUtils.isSimpleValueType(value.getClass());
    }

    /** Whether it is what {@code Object}, a record, Lombok, Kotlin or an IDE makes {@code toString()} give. */
    private static boolean isDump(String text, Object value) {
        String name = nameOf(value);
        return text.startsWith(value.getClass().getName() + "@")
                || (text.startsWith(name)
                        && text.indexOf('=') > name.length()
                        && "[({".indexOf(text.charAt(name.length())) >= 0);
    }

    private static String nameOf(Object value) {
        return ClassUtils.getUserClass(value).getSimpleName();
    }
}
