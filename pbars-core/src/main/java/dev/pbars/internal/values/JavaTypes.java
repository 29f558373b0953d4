package dev.pbars.internal.values;

import dev.pbars.internal.adapters.AtomicItems;
import dev.pbars.internal.adapters.TreeView;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Questions about a Java class that do not depend on a compiler. */
public final class JavaTypes {
    private JavaTypes() {}

    /** A proxy of Hibernate's goes by the name of its entity. */
    public static String nameOf(Class<?> type) {
        if (type.getName().contains("$HibernateProxy") && type.getSuperclass() != null) {
            return nameOf(type.getSuperclass());
        }
        return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
    }

    /** Like {@link #nameOf}, but the JDK's lists and their kin go by the interface that an author knows. */
    static String familiarName(Class<?> type) {
        boolean ours = type == Range.class || type == AtomicItems.class || TreeView.class.isAssignableFrom(type);
        for (Class<?> known : List.of(List.class, Map.class, Set.class, Stream.class, Iterator.class)) {
            if (known.isAssignableFrom(type) && (isJdk(type) || ours)) {
                return known.getSimpleName();
            }
        }
        return nameOf(type);
    }

    public static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return (loader == null || loader.equals(ClassLoader.getPlatformClassLoader()))
                && !Proxy.class.isAssignableFrom(type);
    }

    /** The type, its superclasses and all their interfaces, the nearest first. */
    public static List<Class<?>> supertypes(Class<?> type) {
        List<Class<?>> all = new ArrayList<>(List.of(type));
        for (int i = 0; i < all.size(); i++) {
            Class<?> parent = all.get(i).getSuperclass();
            if (parent != null) {
                all.add(parent);
            }
            for (Class<?> implemented : all.get(i).getInterfaces()) {
                if (!all.contains(implemented)) {
                    all.add(implemented);
                }
            }
        }
        return all;
    }
}
