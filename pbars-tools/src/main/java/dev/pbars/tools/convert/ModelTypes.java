package dev.pbars.tools.convert;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** The Java types of what a view reads, as far as they are known. No class is initialized. */
final class ModelTypes {
    private ModelTypes() {}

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

    static ResolvableType ofItem(ResolvableType sequence) {
        return sequence.isArray()
                ? sequence.getComponentType()
                : sequence.as(Iterable.class).getGeneric(0);
    }
}
