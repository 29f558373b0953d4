package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.springframework.util.ClassUtils;

/** The names that Spring's {@code Conventions} gives to attributes that have none, such as {@code owner} and {@code petList}. */
public final class ConventionalNames {
    private ConventionalNames() {}

    /** For a parameter or a method's result, which go by their declared type. It has a gap if that is not known. */
    public static String ofDeclared(StaticType type) {
        Class<?> named = namedAfter(type);
        return named == Object.class ? Value.GAP : name(named, type);
    }

    /** A value goes by the class that it turns out to have. */
    static Set<String> ofValue(StaticType type, Classes classes) {
        Class<?> named = namedAfter(type);
        if (named == Void.class) {
            return Set.of();
        } else if (!Modifier.isFinal(named.getModifiers())
                && (JavaTypes.isJdk(named) || !classes.isOwn(named) || named.isInterface())) {
            return Set.of(name(named, type), Value.GAP);
        }
        Set<String> names = new LinkedHashSet<>(Set.of(name(named, type)));
        if (!Modifier.isFinal(named.getModifiers())) {
            classes.subtypesOf(named, false).forEach(subtype -> names.add(name(subtype, type)));
        }
        return names;
    }

    private static Class<?> namedAfter(StaticType type) {
        return type.raw().isArray()
                ? type.raw().getComponentType()
                : isPlural(type) ? type.item().raw() : type.raw();
    }

    private static boolean isPlural(StaticType type) {
        return type.raw().isArray() || Collection.class.isAssignableFrom(type.raw());
    }

    private static String name(Class<?> named, StaticType whole) {
        return ClassUtils.getShortNameAsProperty(named) + (isPlural(whole) ? "List" : "");
    }
}
