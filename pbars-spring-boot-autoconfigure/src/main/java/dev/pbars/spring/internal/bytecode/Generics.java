package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.text.CharacterIterator;
import java.text.StringCharacterIterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out the type arguments that the compiler has erased. */
public final class Generics {
    /** The type of null, and of an empty list's items. */
    static final StaticType NOTHING = StaticType.of(Void.class);

    private Generics() {}

    /** The nearest type that both have. */
    public static StaticType common(StaticType a, StaticType b) {
        if (a.equals(b) || b.equals(NOTHING)) {
            return a;
        } else if (a.equals(NOTHING)) {
            return b;
        }
        Class<?> raw = b.raw().isAssignableFrom(a.raw()) ? b.raw() : a.raw();
        while (raw != null && !raw.isAssignableFrom(b.raw())) {
            raw = raw.getSuperclass();
        }
        if (raw == null || raw.isArray() || (raw != a.raw() && raw != b.raw() && JavaTypes.isJdk(raw))) {
            return StaticType.UNKNOWN;
        }
        Map<Type, StaticType> ofA = a.bindings();
        Map<Type, StaticType> ofB = b.bindings();
        List<StaticType> arguments = new ArrayList<>();
        for (TypeVariable<?> variable : raw.getTypeParameters()) {
            StaticType one = ofA.getOrDefault(variable, StaticType.UNKNOWN);
            StaticType other = ofB.getOrDefault(variable, StaticType.UNKNOWN);
            // An argument such as that of Enum<E> leads back to the type itself.
            arguments.add(one.raw() == a.raw() && other.raw() == b.raw() ? StaticType.UNKNOWN : common(one, other));
        }
        return new StaticType(raw, arguments);
    }

    /** With unknown wherever nothing was ever given. */
    public static StaticType finished(StaticType type) {
        return type.equals(NOTHING)
                ? StaticType.UNKNOWN
                : new StaticType(
                        type.raw(),
                        type.arguments().stream().map(Generics::finished).toList());
    }

    /** What a call gives, going by the receiver's type arguments and by those that its own arguments imply. */
    static StaticType resultOf(Method method, StaticType receiver, List<StaticType> arguments) {
        Type result = method.getGenericReturnType();
        if (result instanceof Class<?>) {
            return StaticType.resolve(result, Map.of());
        }
        Map<Type, StaticType> bindings = receiver.bindings();
        for (TypeVariable<?> variable : method.getDeclaringClass().getTypeParameters()) {
            bindings.putIfAbsent(variable, StaticType.UNKNOWN);
        }
        Type[] parameters = method.getGenericParameterTypes();
        for (int i = 0; i < parameters.length && parameters.length == arguments.size(); i++) {
            Map<Type, StaticType> implied = new HashMap<>();
            unify(parameters[i], arguments.get(i), implied);
            // What is known of the receiver stands against an argument of which nothing is.
            implied.forEach((variable, type) -> {
                if (!type.equals(StaticType.UNKNOWN)
                        || ((TypeVariable<?>) variable).getGenericDeclaration().equals(method)) {
                    bindings.merge(variable, type, Generics::common);
                }
            });
        }
        return narrowed(StaticType.resolve(result, bindings), method.getReturnType());
    }

    /** The type, if it is a kind of the class, and else that class. */
    static StaticType narrowed(StaticType type, Class<?> to) {
        return type.equals(NOTHING) || to.isAssignableFrom(type.raw()) ? type : StaticType.resolve(to, Map.of());
    }

    /** Binds the variables in a declared type to the parts of an actual one. */
    static void unify(Type declared, StaticType actual, Map<Type, StaticType> bindings) {
        if (declared instanceof TypeVariable<?>) {
            bindings.merge(declared, actual, Generics::common);
        } else if (declared instanceof WildcardType wildcard) {
            unify(wildcard.getUpperBounds()[0], actual, bindings);
        } else if (declared instanceof GenericArrayType array) {
            unify(array.getGenericComponentType(), itemOfArray(actual), bindings);
        } else if (declared instanceof ParameterizedType generic && !actual.equals(NOTHING)) {
            Map<Type, StaticType> known = actual.bindings();
            Type[] variables = ((Class<?>) generic.getRawType()).getTypeParameters();
            for (int i = 0; i < variables.length; i++) {
                unify(
                        generic.getActualTypeArguments()[i],
                        known.getOrDefault(variables[i], StaticType.UNKNOWN),
                        bindings);
            }
        }
    }

    static StaticType itemOfArray(StaticType array) {
        return array.raw().isArray() && !array.arguments().isEmpty()
                ? array.arguments().get(0)
                : StaticType.UNKNOWN;
    }

    /** Reads a signature such as {@code Ljava/util/List<Lcom/acme/Pet;>;}. A type variable is unknown. */
    static StaticType parse(String signature, Classes classes) {
        return parse(new StringCharacterIterator(signature), classes);
    }

    private static StaticType parse(CharacterIterator text, Classes classes) {
        char kind = text.current();
        text.next();
        if (kind == '+' || kind == '-' || kind == '[') {
            StaticType inner = parse(text, classes);
            return kind == '+' ? inner : kind == '[' ? StaticType.arrayOf(inner) : StaticType.UNKNOWN;
        } else if (kind != 'L' && kind != 'T') {
            return StaticType.UNKNOWN;
        }
        StringBuilder name = new StringBuilder();
        List<StaticType> arguments = new ArrayList<>();
        for (char c = text.current(); c != ';' && c != CharacterIterator.DONE; c = text.next()) {
            if (c == '<') {
                text.next();
                while (text.current() != '>' && text.current() != CharacterIterator.DONE) {
                    arguments.add(parse(text, classes));
                }
            } else {
                name.append(c == '.' ? '$' : c);
                arguments.clear();
            }
        }
        text.next();
        Class<?> raw = kind == 'T' ? Object.class : classes.load(name.toString());
        return raw == Object.class ? StaticType.UNKNOWN : new StaticType(raw, arguments);
    }
}
