package dev.pbars.internal.values;

import dev.pbars.internal.source.Suggestions;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns a template's values and literals into the Java types that pipes ask for. */
public final class Coercions {
    private static final List<String> FACTORIES =
            List.of("valueOf", "parse", "of", "fromString", "getInstance", "create");
    private static final List<Class<?>> NUMBERS = List.of(
            Integer.class,
            Long.class,
            Short.class,
            Byte.class,
            BigInteger.class,
            Double.class,
            Float.class,
            BigDecimal.class,
            Number.class);

    private Coercions() {}

    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    /**
     * Converts a value to a boxed type, or gives null when it cannot. Text, sequences and null are the caller's part,
     * since they need a render.
     */
    public static @Nullable Object convert(Object value, Class<?> type) {
        if (type.isInstance(value)) {
            return value;
        } else if (value instanceof Number number && NUMBERS.contains(type)) {
            return number(number, type);
        }
        return value instanceof CharSequence || value instanceof Character ? parse(value.toString(), type) : null;
    }

    /** The type in the words of a template's author. */
    public static String describe(Class<?> type) {
        if (NUMBERS.contains(type)) {
            return NUMBERS.indexOf(type) <= NUMBERS.indexOf(BigInteger.class)
                    ? "a whole number" + range(type)
                    : "a number";
        } else if (type.isEnum()) {
            return "one of "
                    + Suggestions.list(Arrays.stream(type.getEnumConstants())
                            .map(c -> ((Enum<?>) c).name())
                            .toList());
        }
        return type == Boolean.class
                ? "true or false"
                : type == Character.class ? "one character" : JavaTypes.nameOf(type);
    }

    private static String range(Class<?> type) {
        return type == Short.class || type == Byte.class ? " that fits a " + type.getSimpleName() : "";
    }

    private static @Nullable Object number(Number number, Class<?> type) {
        if (type == Double.class) {
            return number.doubleValue();
        } else if (type == Float.class) {
            return number.floatValue();
        } else if (!Arithmetic.isFinite(number)) {
            return null;
        } else if (type == BigDecimal.class) {
            return Arithmetic.decimal(number);
        }
        Long whole = Arithmetic.asLong(number);
        if (whole == null) {
            return null;
        }
        long value = whole;
        if (type == Integer.class) {
            return (int) value == value ? (Object) (int) value : null;
        } else if (type == Short.class) {
            return (short) value == value ? (Object) (short) value : null;
        } else if (type == Byte.class) {
            return (byte) value == value ? (Object) (byte) value : null;
        }
        return type == BigInteger.class ? BigInteger.valueOf(value) : (Object) whole;
    }

    /** Plain digits with a sign and a point, or null. */
    public static @Nullable Number parseNumber(String text) {
        if (text.length() > 1000 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
            return null;
        }
        try {
            BigDecimal number = new BigDecimal(text.strip());
            return number.scale() == 0 && number.precision() < 19 ? Arithmetic.whole(number.longValue()) : number;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static @Nullable Object parse(String text, Class<?> type) {
        if (NUMBERS.contains(type)) {
            Number number = parseNumber(text);
            return number == null ? null : convert(number, type);
        } else if (type == Boolean.class) {
            return text.equalsIgnoreCase("true") ? Boolean.TRUE : text.equalsIgnoreCase("false") ? Boolean.FALSE : null;
        } else if (type == Character.class) {
            return text.length() == 1 ? (Object) text.charAt(0) : null;
        } else if (type == Locale.class) {
            return Locale.forLanguageTag(text.replace('_', '-'));
        } else if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text))
                    .min(Comparator.comparing(
                            constant -> !((Enum<?>) constant).name().equals(text)))
                    .orElse(null);
        }
        return viaFactory(text, type);
    }

    private static @Nullable Object viaFactory(String text, Class<?> type) {
        for (Method method : type.getMethods()) {
            if (FACTORIES.contains(method.getName())
                    && Modifier.isStatic(method.getModifiers())
                    && method.getParameterCount() == 1
                    && CharSequence.class.isAssignableFrom(method.getParameterTypes()[0])
                    && type.isAssignableFrom(method.getReturnType())
                    && method.trySetAccessible()) {
                try {
                    return method.invoke(null, text);
                } catch (ReflectiveOperationException | IllegalArgumentException refused) {
                    return null;
                }
            }
        }
        return null;
    }
}
