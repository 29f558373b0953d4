package dev.pbars.internal.values;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One readable property of a class.
 *
 * @param member a field, a method of the object, or a static method that takes the object
 * @param structural whether it is a record's component or a sequence's size, which even the sandbox reads
 * @param closed whether its module keeps it from being read
 */
public record Property(String name, java.lang.reflect.Member member, Type type, boolean structural, boolean closed) {
    private static final Object[] NO_ARGUMENTS = {};

    public @Nullable Object read(Object target) {
        if (closed) {
            Class<?> owner = member.getDeclaringClass();
            throw new Fault(
                    Code.APPLICATION_ERROR,
                    "'" + name + "' of " + JavaTypes.nameOf(owner) + " cannot be read from outside " + owner.getModule()
                            + ". Add 'opens " + owner.getPackageName() + ";' to its module-info.java");
        }
        try {
            if (member instanceof Method method) {
                return Modifier.isStatic(method.getModifiers())
                        ? method.invoke(null, target)
                        : method.invoke(target, NO_ARGUMENTS);
            }
            return ((Field) member).get(target);
        } catch (InvocationTargetException e) {
            throw failure(Objects.requireNonNullElse(e.getCause(), e));
        } catch (IllegalAccessException e) {
            throw failure(e);
        }
    }

    /** Reads it, from an Object to an Object, in a way that the JIT can inline. */
    public MethodHandle handle() {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            MethodHandle typed =
                    member instanceof Method method ? lookup.unreflect(method) : lookup.unreflectGetter((Field) member);
            if (typed.type().returnType() == boolean.class) {
                typed = MethodHandles.filterReturnValue(
                        typed,
                        lookup.findStatic(Property.class, "boxed", MethodType.methodType(Object.class, boolean.class)));
            }
            return typed.asType(MethodType.genericMethodType(1));
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** The JIT sees through this, and not through the boxing that a handle does by itself. */
    static Object boxed(boolean truth) {
        return truth ? Boolean.TRUE : Boolean.FALSE;
    }

    public boolean mayBeOptional() {
        Class<?> declared = member instanceof Method method ? method.getReturnType() : ((Field) member).getType();
        return declared == Object.class || declared.getName().startsWith("java.util.Optional");
    }

    public Fault failure(Throwable thrown) {
        return Fault.thrownBy("reading '" + name + "' of " + JavaTypes.nameOf(member.getDeclaringClass()), thrown);
    }
}
