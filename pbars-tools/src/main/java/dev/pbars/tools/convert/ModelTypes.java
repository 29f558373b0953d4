package dev.pbars.tools.convert;

import java.io.Serializable;
import java.lang.constant.Constable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The Java types of what a view reads, as far as they are known. No class is initialized. */
final class ModelTypes {
    private static final Set<Class<?>> SAY_NOTHING = Set.of(
            Object.class,
            Record.class,
            Enum.class,
            Serializable.class,
            Comparable.class,
            Cloneable.class,
            Constable.class);

    private ModelTypes() {}

    /** Whether it is a class of the application's that is no number, date, text, sequence or the like. */
    static boolean isPlainObject(ResolvableType type) {
        Class<?> raw = type.resolve();
        return raw != null && !raw.isInterface() && !isOfJdk(raw) && !raw.isArray() && addsNoKind(raw);
    }

    private static boolean isOfJdk(Class<?> type) {
        return type.getModule().isNamed() && type.getModule().getName().startsWith("java.");
    }

    private static boolean addsNoKind(Class<?> type) {
        return isOfJdk(type)
                ? SAY_NOTHING.contains(type)
                : Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .allMatch(ModelTypes::addsNoKind);
    }

    /** Whether a value of this type, or of a subtype, may have a property of that name. */
    static boolean mayHave(ResolvableType type, String name) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        boolean closed = raw == String.class
                || ClassUtils.isPrimitiveWrapper(raw)
                || (Modifier.isFinal(raw.getModifiers()) && isPlainObject(type));
        String lower = name.toLowerCase(Locale.ROOT);
        try {
            return !closed
                    || Stream.<Member>concat(Stream.of(raw.getMethods()), Stream.of(raw.getFields()))
                            .anyMatch(member -> member.getName()
                                    .toLowerCase(Locale.ROOT)
                                    .matches("(get|is)?" + Pattern.quote(lower)));
        } catch (LinkageError absent) {
            return true;
        }
    }

    static ResolvableType ofProperty(ResolvableType owner, String name) {
        Class<?> raw = owner.resolve();
        if (raw == null || name.isEmpty() || Map.class.isAssignableFrom(raw)) {
            return ResolvableType.NONE;
        }
        String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        try {
            return Stream.of("get" + capital, "is" + capital, name)
                    .map(getter -> ClassUtils.getMethodIfAvailable(raw, getter, new Class<?>[0]))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(getter ->
                            ResolvableType.forType(getter.getGenericReturnType(), owner.as(getter.getDeclaringClass())))
                    .orElse(ResolvableType.NONE);
        } catch (LinkageError | TypeNotPresentException absent) {
            return ResolvableType.NONE;
        }
    }

    /** Whether a template can read a method without arguments as a property. One that only a subtype has may be any. */
    static boolean isReadable(ResolvableType owner, String method) {
        Class<?> raw = owner.toClass();
        try {
            return method.matches("(get|is|has)\\p{Lu}.*")
                    || (raw.isRecord() && !method.equals("hashCode"))
                    || (raw.isInterface() && !isOfJdk(raw))
                    || ReflectionUtils.findField(raw, method) != null
                    || ClassUtils.getMethodIfAvailable(raw, method, new Class<?>[0]) == null;
        } catch (LinkageError absent) {
            return true;
        }
    }

    static ResolvableType ofItem(ResolvableType sequence) {
        return sequence.isArray()
                ? sequence.getComponentType()
                : sequence.as(Iterable.class).getGeneric(0);
    }
}
