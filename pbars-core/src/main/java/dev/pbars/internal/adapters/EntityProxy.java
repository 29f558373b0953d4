package dev.pbars.internal.adapters;

import dev.pbars.internal.source.Fault;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from Hibernate's lazy proxies to their entities. A proxy passes its getters on, but its own fields stay empty, and
 * it has nothing of a subclass that the entity may turn out to be.
 */
public final class EntityProxy {
    private static final String PROXY = "org.hibernate.proxy.HibernateProxy";

    /** The types whose public methods are used here, which a native image must keep. */
    public static final List<String> TYPES = List.of(PROXY, "org.hibernate.proxy.LazyInitializer");

    private final LibraryMethod initializer;
    private final Class<?> initializerType;
    private final LibraryMethod entity;
    private final LibraryMethod identifier;
    private final LibraryMethod isUninitialized;
    private @Nullable LibraryMethod entityClass;

    private EntityProxy(Class<?> proxy) {
        initializer = LibraryMethod.of(proxy, "getHibernateLazyInitializer");
        initializerType = initializer.method().getReturnType();
        entity = LibraryMethod.of(initializerType, "getImplementation");
        identifier = LibraryMethod.of(initializerType, "getIdentifier");
        isUninitialized = LibraryMethod.of(initializerType, "isUninitialized");
    }

    /** Null unless these are the supertypes of a proxy's class. */
    public static @Nullable EntityProxy of(List<Class<?>> supertypes) {
        for (Class<?> supertype : supertypes) {
            if (supertype.getName().equals(PROXY)) {
                return new EntityProxy(supertype);
            }
        }
        return null;
    }

    /** The entity, which is loaded if it has not been. */
    public Object entity(Object proxy) {
        return entity.get(initializer.get(proxy));
    }

    /** The entity's id if this field holds it and the entity is not loaded yet; else null. */
    public @Nullable Object unloadedId(Object proxy, Field field) {
        Object lazy = initializer.get(proxy);
        if (!(Boolean) isUninitialized.get(lazy)) {
            return null;
        }
        for (Annotation annotation : field.getAnnotations()) {
            String name = annotation.annotationType().getName();
            if (name.endsWith(".persistence.Id") || name.endsWith(".persistence.EmbeddedId")) {
                // With an @IdClass the field holds only a part of the id.
                Object id = identifier.call(lazy);
                return MethodType.methodType(field.getType())
                                .wrap()
                                .returnType()
                                .isInstance(id)
                        ? id
                        : null;
            }
        }
        return null;
    }

    /** The entity's class, for which only one that has subclasses is loaded. It is null if that cannot be told. */
    public @Nullable Class<?> entityClass(Object proxy) {
        try {
            LibraryMethod method = entityClass;
            if (method == null) {
                method = LibraryMethod.of(initializerType, "getImplementationClass");
                entityClass = method;
            }
            return (Class<?>) method.call(initializer.get(proxy));
        } catch (Fault fault) {
            Throwable cause = fault.getCause();
            if (cause instanceof NoSuchMethodException
                    || (cause != null && cause.getClass().getSimpleName().equals("LazyInitializationException"))) {
                return null;
            }
            throw fault;
        }
    }
}
