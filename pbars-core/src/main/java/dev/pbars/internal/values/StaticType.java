package dev.pbars.internal.values;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is known of a value before a render: its class and type arguments. An Optional is what it holds. */
public record StaticType(Class<?> raw, List<StaticType> arguments) {
    public static final StaticType UNKNOWN = of(Object.class);

    /** Generic bounds can refer to themselves, and types can grow with each step. */
    private static final int DEEPEST = 8;

    /** No value of one of these can be ordered against a value of another. */
    private static final List<Class<?>> FAMILIES =
            List.of(Number.class, CharSequence.class, Boolean.class, Temporal.class, Enum.class);

    public static StaticType of(Class<?> raw, StaticType... arguments) {
        return new StaticType(Coercions.boxed(raw), List.of(arguments));
    }

    public static StaticType arrayOf(StaticType item) {
        return of(item.raw.arrayType(), item);
    }

    public static StaticType resolve(Type type) {
        return resolve(type, Map.of(), 0).unwrapped();
    }

    /** With these types for its variables. An Optional stays one. */
    public static StaticType resolve(Type type, Map<Type, StaticType> bindings) {
        return resolve(type, bindings, 0);
    }

    private static StaticType resolve(Type type, Map<Type, StaticType> bindings, int depth) {
        if (depth > DEEPEST) {
            return UNKNOWN;
        } else if (type instanceof Class<?> raw) {
            return raw.isArray() ? of(raw, resolve(raw.getComponentType(), bindings, depth + 1)) : of(raw);
        } else if (type instanceof ParameterizedType generic) {
            return new StaticType(
                    (Class<?>) generic.getRawType(),
                    Arrays.stream(generic.getActualTypeArguments())
                            .map(argument -> resolve(argument, bindings, depth + 1))
                            .toList());
        } else if (type instanceof GenericArrayType array) {
            return arrayOf(resolve(array.getGenericComponentType(), bindings, depth + 1));
        } else if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0], bindings, depth + 1);
        }
        // An unbound variable may stand for any subtype of its bound, whose properties nobody can list.
        return bindings.getOrDefault(type, UNKNOWN);
    }

    /** What each type variable of the class and its supertypes stands for. */
    public Map<Type, StaticType> bindings() {
        Map<Type, StaticType> bindings = new HashMap<>();
        bind(this, bindings);
        return bindings;
    }

    private static void bind(StaticType type, Map<Type, StaticType> bindings) {
        TypeVariable<?>[] variables = type.raw.getTypeParameters();
        for (int i = 0; i < variables.length && variables.length == type.arguments.size(); i++) {
            bindings.put(variables[i], type.arguments.get(i));
        }
        if (type.raw.getGenericSuperclass() != null) {
            bind(resolve(type.raw.getGenericSuperclass(), bindings, 0), bindings);
        }
        for (Type implemented : type.raw.getGenericInterfaces()) {
            bind(resolve(implemented, bindings, 0), bindings);
        }
    }

    public StaticType typeOf(Property property) {
        return resolve(property.type(), property.type() instanceof Class<?> ? Map.of() : bindings(), 0)
                .unwrapped();
    }

    private StaticType argument(Class<?> supertype, int index) {
        if ((raw == supertype || raw == List.class) && arguments.size() == raw.getTypeParameters().length) {
            return arguments.get(index).unwrapped();
        }
        return bindings()
                .getOrDefault(supertype.getTypeParameters()[index], UNKNOWN)
                .unwrapped();
    }

    public StaticType unwrapped() {
        if (raw == Optional.class) {
            return argument(Optional.class, 0);
        }
        return raw == OptionalInt.class
                ? of(Integer.class)
                : raw == OptionalLong.class ? of(Long.class) : raw == OptionalDouble.class ? of(Double.class) : this;
    }

    public boolean isMap() {
        return ValueKind.of(raw) == ValueKind.MAP;
    }

    public boolean isSequence() {
        return ValueKind.of(raw) == ValueKind.SEQUENCE;
    }

    /** Whether the value may well be of a subtype that has more than this type shows. */
    public boolean isOpen() {
        if (raw.isArray() || raw.isEnum() || (JavaTypes.isJdk(raw) && Collection.class.isAssignableFrom(raw))) {
            return false;
        }
        return raw == Object.class || raw.isSealed() || Modifier.isAbstract(raw.getModifiers());
    }

    /** Whether a loop or a sequence pipe is sure to refuse it. */
    public boolean hasNoItems() {
        return !isOpen() && !isMap() && !isSequence() && !Iterable.class.isAssignableFrom(raw);
    }

    /** Whether ordering it against the other is sure to fail. */
    public boolean isUnlike(StaticType other) {
        Class<?> own = family();
        Class<?> others = other.family();
        return own != null && others != null && own != others;
    }

    private @Nullable Class<?> family() {
        for (Class<?> family : FAMILIES) {
            if (family.isAssignableFrom(raw)) {
                return family;
            }
        }
        return null;
    }

    /** The type of a sequence's items or a map's values. */
    public StaticType item() {
        if (raw.isArray()) {
            return arguments.isEmpty() ? UNKNOWN : arguments.get(0).unwrapped();
        } else if (isMap()) {
            return argument(Map.class, 1);
        }
        for (Class<?> sequence : List.of(Iterable.class, BaseStream.class, Iterator.class, Enumeration.class)) {
            if (sequence.isAssignableFrom(raw)) {
                return argument(sequence, 0);
            }
        }
        return UNKNOWN;
    }

    /** The type of {@code @key} in a loop over this. */
    public StaticType key() {
        return isMap() ? argument(Map.class, 0) : isSequence() ? of(Integer.class) : UNKNOWN;
    }

    /** The type of a value that is either this or the other. */
    public StaticType or(StaticType other) {
        return equals(other) ? this : UNKNOWN;
    }

    // Written out, since the generated methods are slow to start and a check runs once.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StaticType type && raw == type.raw && arguments.equals(type.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * raw.hashCode() + arguments.hashCode();
    }

    /** As Java writes it, such as {@code List<Owner>}, with {@code ?} for an argument that is not known. */
    public String signature(Function<Class<?>, String> naming) {
        if (raw.isArray() && !arguments.isEmpty()) {
            return arguments.get(0).signature(naming) + "[]";
        }
        return naming.apply(raw)
                + (arguments.isEmpty()
                        ? ""
                        : arguments.stream()
                                .map(argument -> argument.equals(UNKNOWN) ? "?" : argument.signature(naming))
                                .collect(Collectors.joining(", ", "<", ">")));
    }

    public String name() {
        return JavaTypes.nameOf(raw);
    }
}
