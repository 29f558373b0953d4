package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** The reading of one method, and of those that it calls with its model. */
public final class Analysis {
    /** What a parameter is given. */
    public enum Role {
        MODEL,
        FLASH,
        OTHER
    }

    private static final int DEEPEST = 10;
    private static final int MOST_STEPS = 200_000;

    private final Classes classes;
    private final Holder model = new Holder();
    private final Holder flash = new Holder();

    /** By the instructions that led to their making, so that a second look at the code finds the same ones. */
    private final Map<List<Integer>, Holder> made = new HashMap<>();

    private final Deque<Interpreter> active = new ArrayDeque<>();

    /** Texts that the code tests a value for. One of them may be a signal that is never returned. */
    private final Set<String> tested = new HashSet<>();

    private int steps;

    private Analysis(Classes classes) {
        this.classes = classes;
    }

    /** A method that cannot be read may do anything. */
    public static Effects of(Classes classes, Class<?> bean, Method method, IntFunction<Role> roles) {
        try {
            return new Analysis(classes).read(bean, method, roles);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            LogFactory.getLog(Analysis.class).debug("Cannot read " + method, e);
            Attributes anything = new Attributes();
            anything.open("the bytecode of " + nameOf(method) + " cannot be read");
            Attributes flashed = new Attributes();
            for (int i = 0; i < method.getParameterCount(); i++) {
                flashed.open(roles.apply(i) == Role.FLASH ? anything.openBecause() : null);
            }
            return new Effects(List.of(new Effects.Exit(Set.of(Value.GAP), Set.of(), anything)), flashed);
        }
    }

    public static String nameOf(Method method) {
        return JavaTypes.nameOf(method.getDeclaringClass()) + "." + method.getName();
    }

    private Effects read(Class<?> bean, Method method, IntFunction<Role> roles) {
        List<Value> arguments = new ArrayList<>();
        if (!Modifier.isStatic(method.getModifiers())) {
            arguments.add(new Value(StaticType.of(bean), Set.of(Value.GAP), Set.of(), true));
        }
        Map<Type, StaticType> bindings = StaticType.of(bean).bindings();
        for (int i = 0; i < method.getParameterCount(); i++) {
            StaticType type = StaticType.resolve(method.getGenericParameterTypes()[i], bindings);
            arguments.add(
                    switch (roles.apply(i)) {
                        case MODEL -> Value.of(type, model);
                        case FLASH -> Value.of(type, flash);
                        case OTHER -> Value.of(type);
                    });
        }
        MethodCode code = Objects.requireNonNull(classes.codeOf(method), "no code");
        List<Effects.Exit> exits = new ArrayList<>();
        run(method, code, arguments).forEach((at, result) -> exits.add(exit(result, leadingTo(at, code))));
        Attributes flashed = new Attributes();
        flash.copyInto(flashed, at -> true, new HashSet<>());
        return new Effects(exits, flashed);
    }

    private Effects.Exit exit(Value result, BitSet before) {
        Attributes attributes = new Attributes();
        Set<Holder> done = new HashSet<>();
        Set<String> views = new LinkedHashSet<>(model.views());
        model.copyInto(attributes, before::get, done);
        for (Holder holder : result.holders()) {
            holder.copyInto(attributes, before::get, done);
            views.addAll(holder.views());
        }
        Set<String> texts = new LinkedHashSet<>();
        result.texts().forEach(text -> texts.add(tested.contains(text) ? text + Value.GAP : text));
        return new Effects.Exit(texts, views, attributes);
    }

    /** The instructions from which this one can be reached. */
    private static BitSet leadingTo(int end, MethodCode code) {
        BitSet leading = new BitSet();
        leading.set(end);
        for (int known = 0; known < leading.cardinality(); ) {
            known = leading.cardinality();
            for (int at = code.instructions().size() - 1; at >= 0; at--) {
                if (!leading.get(at) && (anyOf(code.successors(at), leading) || anyOf(code.catchersOf(at), leading))) {
                    leading.set(at);
                }
            }
        }
        return leading;
    }

    private static boolean anyOf(List<Integer> positions, BitSet set) {
        for (int position : positions) {
            if (set.get(position)) {
                return true;
            }
        }
        return false;
    }

    private Map<Integer, Value> run(Method method, MethodCode code, List<Value> arguments) {
        Interpreter interpreter = new Interpreter(this, method, code);
        active.push(interpreter);
        Map<Integer, Value> results = interpreter.run(arguments);
        active.pop();
        return results;
    }

    /** What a call gives; null when it cannot be followed. */
    @Nullable
    Value follow(Method method, List<Value> arguments) {
        MethodCode code = classes.codeOf(method);
        if (code == null
                || active.size() >= DEEPEST
                || active.stream().anyMatch(caller -> caller.method().equals(method))) {
            return null;
        }
        return run(method, code, arguments).values().stream().reduce(Value.NULL, Value::or);
    }

    void noteComparison(Value one, Value other) {
        one.texts().stream()
                .filter(text -> other.texts().contains(text) && !text.contains(Value.GAP))
                .forEach(tested::add);
    }

    void countStep() {
        if (++steps > MOST_STEPS) {
            throw new IllegalStateException("the method takes too long to read");
        }
    }

    Classes classes() {
        return classes;
    }

    boolean isFlash(Holder holder) {
        return holder.equals(flash);
    }

    /** The holder that the present instruction makes. */
    Holder newHolder() {
        return made.computeIfAbsent(active.stream().map(Interpreter::position).toList(), key -> new Holder());
    }

    /** The present instruction of the outermost method. */
    int position() {
        return active.getLast().position();
    }

    /** The innermost method that somebody wrote, which a lambda's body is not. */
    String origin() {
        return nameOf(active.stream()
                .map(Interpreter::method)
                .filter(method -> !method.isSynthetic()
                        && !method.getName().contains("$lambda")
                        && classes.isOwn(method.getDeclaringClass()))
                .findFirst()
                .orElse(active.getLast().method()));
    }

    /** The value goes where it cannot be followed, so anything may be put into it. */
    void escape(Value value, String whereTo) {
        for (Holder holder : value.holders()) {
            holder.open(position(), origin() + " gives the model to " + whereTo);
            if (value.type().raw().getSimpleName().startsWith("ModelAndView")) {
                holder.views().add(Value.GAP);
            }
        }
    }
}
