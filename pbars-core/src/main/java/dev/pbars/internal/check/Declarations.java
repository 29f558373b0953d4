package dev.pbars.internal.check;

import dev.pbars.Html;
import dev.pbars.internal.compile.Rules;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.Coercions;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the Java types that {@code #param} and {@code #model} name. */
final class Declarations {
    private static final List<String> PACKAGES =
            List.of("", "java.lang.", "java.util.", "java.math.", "java.time.", "java.util.stream.", "dev.pbars.");
    private static final List<Class<?>> PRIMITIVES = List.of(
            int.class, long.class, short.class, byte.class, double.class, float.class, boolean.class, char.class);

    private final Map<String, Optional<Class<?>>> known = new HashMap<>();

    /** The sandbox loads no class, so its declarations say nothing. */
    StaticType resolve(Node.TypeName declared, Rules rules, Consumer<Fault> problems) {
        return rules.sandboxed()
                ? StaticType.UNKNOWN
                : resolve(declared, problems).unwrapped();
    }

    /** Whether a value of the given type cannot be what is declared. */
    static boolean clash(StaticType given, StaticType wanted) {
        if (given.isOpen()
                || wanted.raw().isAssignableFrom(given.raw())
                || given.raw().isAssignableFrom(wanted.raw())) {
            return false;
        }
        boolean plain = JavaTypes.isJdk(given.raw())
                && JavaTypes.isJdk(wanted.raw())
                && given.isSequence() == wanted.isSequence();
        return !plain
                && wanted.raw() != String.class
                && wanted.raw() != Html.class
                && !(wanted.raw().isEnum() && given.raw() == String.class);
    }

    StaticType resolve(Node.TypeName declared, Consumer<Fault> problems) {
        Class<?> raw =
                known.computeIfAbsent(declared.name(), Declarations::find).orElse(null);
        if (raw == null) {
            problems.accept(new Fault(
                    Code.UNKNOWN_TYPE,
                    declared.span(),
                    "there is no class '" + declared.name() + "'. Write its full name, such as "
                            + "com.acme.Pet; only java.lang, java.util, java.math and java.time need no package"));
            return StaticType.UNKNOWN;
        }
        StaticType type = new StaticType(
                Coercions.boxed(raw),
                declared.arguments().stream()
                        .map(argument -> resolve(argument, problems))
                        .toList());
        for (int i = 0; i < declared.dimensions(); i++) {
            type = StaticType.arrayOf(type);
        }
        return type;
    }

    private static Optional<Class<?>> find(String name) {
        Stream<Class<?>> classes = PACKAGES.stream()
                .flatMap(prefix -> binaryNames(prefix, name).stream())
                .flatMap(Declarations::load);
        return Stream.concat(
                        PRIMITIVES.stream()
                                .filter(primitive -> primitive.getName().equals(name)),
                        classes)
                .findFirst();
    }

    /** Any of the last dots may be that of a nested class. */
    private static List<String> binaryNames(String prefix, String name) {
        List<String> names = new ArrayList<>(List.of(prefix + name));
        StringBuilder nested = new StringBuilder(name);
        for (int dot = name.lastIndexOf('.'); dot >= 0 && names.size() < 8; dot = name.lastIndexOf('.', dot - 1)) {
            nested.setCharAt(dot, '$');
            names.add(prefix + nested);
        }
        return names;
    }

    private static Stream<Class<?>> load(String binaryName) {
        return Stream.of(Thread.currentThread().getContextClassLoader(), Declarations.class.getClassLoader())
                .flatMap(loader -> {
                    try {
                        return Stream.<Class<?>>of(Class.forName(binaryName, false, loader));
                    } catch (ClassNotFoundException | LinkageError absent) {
                        return Stream.empty();
                    }
                });
    }
}
