package dev.pbars.internal.adapters;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A public method of a library that PBars is not compiled against. */
record LibraryMethod(Method method) {
    private static final Object[] NO_ARGUMENTS = {};

    static LibraryMethod of(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return new LibraryMethod(owner.getMethod(name, parameters));
        } catch (NoSuchMethodException e) {
            throw new Fault(
                    Code.APPLICATION_ERROR,
                    "this version of " + owner.getName() + " has no method " + name
                            + ". Update the library, or give the type a modelAdapter",
                    e);
        }
    }

    @Nullable
    Object call(Object target) {
        return invoke(target, NO_ARGUMENTS);
    }

    @Nullable
    Object call(Object target, Object argument) {
        return invoke(target, new Object[] {argument});
    }

    /** For a method that never gives null. */
    Object get(Object target) {
        return Objects.requireNonNull(call(target));
    }

    private @Nullable Object invoke(Object target, Object[] arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException | IllegalAccessException e) {
            throw Fault.thrownBy(
                    method.getDeclaringClass().getSimpleName() + "." + method.getName(),
                    Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
