package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.bytecode.MethodCode.Dynamic;
import dev.pbars.spring.internal.bytecode.MethodCode.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.Handle;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;

/** What a call gives, and what it does to the models that it is handed. */
final class Calls {
    /** These only look at what they are given. */
    private static final List<String> READERS = List.of(
            "kotlin/jvm/internal/Intrinsics",
            "org/slf4j/",
            "org/apache/commons/logging/",
            "org/apache/logging/",
            "java/util/logging/",
            "java/io/PrintStream",
            "java/lang/String",
            "java/lang/Object",
            "java/util/Objects",
            "org/springframework/util/Assert");

    /** Marks a collector that keeps the stream's items as they are, until {@code collect} says what they are. */
    private interface SameItems {}

    private final Analysis analysis;
    private final Classes classes;
    private final HolderCalls holders;

    Calls(Analysis analysis) {
        this.analysis = analysis;
        this.classes = analysis.classes();
        this.holders = new HolderCalls(analysis);
    }

    HolderCalls holders() {
        return holders;
    }

    /** The receiver, if there is one, is the first argument. */
    Value call(int opcode, Member member, List<Value> arguments, boolean isReturned) {
        Class<?> owner = classes.load(member.owner());
        boolean isStatic = opcode == Opcodes.INVOKESTATIC;
        Method method =
                member.name().equals("<init>") ? null : classes.method(owner, member.name(), member.descriptor());
        StaticType type = resultType(method, member, arguments, isStatic);
        if (arguments.size() == 2
                && (member.name().startsWith("equals") || member.name().equals("areEqual"))) {
            analysis.noteComparison(arguments.get(0), arguments.get(1));
        }
        Value result = ofLibrary(member, arguments, type);
        result = result != null ? result : holders.call(owner, member, arguments, isStatic, type);
        if (result != null) {
            return result;
        } else if (READERS.stream().anyMatch(member.owner()::startsWith)) {
            return Value.of(type);
        }
        if (method != null && isWorthFollowing(method, arguments, isStatic, isReturned)) {
            result = follow(method, arguments, isStatic || opcode == Opcodes.INVOKESPECIAL);
        }
        if (result != null) {
            return result.as(type);
        }
        String callee = JavaTypes.nameOf(owner) + (method == null ? "" : "." + member.name());
        arguments.forEach(argument -> analysis.escape(argument, callee));
        return Value.of(type);
    }

    private StaticType resultType(@Nullable Method method, Member member, List<Value> arguments, boolean isStatic) {
        if (method == null) {
            return StaticType.resolve(classes.load(Type.getReturnType(member.descriptor())), Map.of());
        }
        // Inside another collector, one that keeps its items may be given others than the stream's.
        List<StaticType> types = arguments.stream()
                .map(Value::type)
                .map(type -> member.name().equals("collect") ? type : withItems(type, StaticType.UNKNOWN))
                .toList();
        return isStatic
                ? Generics.resultOf(method, StaticType.UNKNOWN, types)
                : Generics.resultOf(method, types.get(0), types.subList(1, types.size()));
    }

    /** The methods of the JDK and Kotlin that hand on a text or a model, or whose result's type a signature cannot tell. */
    private static @Nullable Value ofLibrary(Member member, List<Value> arguments, StaticType type) {
        String name = member.owner().substring(member.owner().lastIndexOf('/') + 1) + "." + member.name();
        if (!member.owner().startsWith("java/") && !member.owner().startsWith("kotlin/")) {
            return null;
        } else if (arguments.isEmpty()) {
            return switch (name) {
                case "List.of",
                        "Set.of",
                        "Optional.empty",
                        "Collections.emptyList",
                        "Collections.emptySet",
                        "CollectionsKt.emptyList" -> Value.NULL.as(StaticType.of(type.raw(), Generics.NOTHING));
                case "Collectors.toList", "Collectors.toUnmodifiableList" -> collectorOf(List.class);
                case "Collectors.toSet", "Collectors.toUnmodifiableSet" -> collectorOf(Set.class);
                default -> null;
            };
        }
        Value first = arguments.get(0);
        Value last = arguments.get(arguments.size() - 1);
        return switch (name) {
            case "Objects.requireNonNull",
                    "Optional.of",
                    "Optional.ofNullable",
                    "Optional.get",
                    "Optional.orElseThrow",
                    "CompletableFuture.completedFuture",
                    "CompletableFuture.supplyAsync",
                    "StringBuilder.toString" -> first.as(type);
            case "Optional.filter" -> first.holders().isEmpty() ? first : null;
            case "Optional.map", "Optional.flatMap" -> first.holders().isEmpty() ? last.as(type) : null;
            case "Optional.orElse", "Optional.orElseGet", "Optional.or", "Objects.requireNonNullElse" ->
                first.or(last).as(type);
            case "String.concat", "StringBuilder.append" ->
                arguments.size() == 2 ? first.plus(last).as(type) : null;
            case "Stream.collect" -> collected(first.type(), type);
            default -> null;
        };
    }

    private static Value collectorOf(Class<?> collection) {
        StaticType result = StaticType.of(collection, StaticType.of(SameItems.class));
        return Value.of(StaticType.of(Collector.class, StaticType.UNKNOWN, StaticType.UNKNOWN, result));
    }

    private static Value collected(StaticType stream, StaticType result) {
        return Value.of(withItems(result, result.arguments().size() == 1 ? stream.item() : StaticType.UNKNOWN));
    }

    private static StaticType withItems(StaticType type, StaticType item) {
        return type.raw() == SameItems.class
                ? item
                : new StaticType(
                        type.raw(),
                        type.arguments().stream()
                                .map(argument -> withItems(
                                        argument, argument.raw() == SameItems.class ? item : StaticType.UNKNOWN))
                                .toList());
    }

    /** Only the application's own code is read, and only where it may change a model or give a view. */
    private boolean isWorthFollowing(Method method, List<Value> arguments, boolean isStatic, boolean isReturned) {
        Class<?> owner = method.getDeclaringClass();
        boolean onBean = !isStatic && arguments.get(0).isBean();
        boolean isKotlinExtension = owner.getName().startsWith("org.springframework.ui.") && isStatic;
        if (JavaTypes.isJdk(owner) || !(classes.isOwn(owner) || onBean || isKotlinExtension || method.isSynthetic())) {
            return false;
        }
        Class<?> result = method.getReturnType();
        return arguments.stream().anyMatch(argument -> !argument.holders().isEmpty())
                || HolderCalls.isSpringHolder(result)
                || ((result == String.class || result == Object.class || Map.class.isAssignableFrom(result))
                        && (isStatic || onBean || isReturned));
    }

    /** Follows each method that the call may lead to; null if it may lead elsewhere. */
    private @Nullable Value follow(Method method, List<Value> arguments, boolean isDirect) {
        Class<?> owner = method.getDeclaringClass();
        Set<Method> targets = new LinkedHashSet<>();
        boolean mayBeLambda = false;
        if (isDirect || Modifier.isPrivate(method.getModifiers()) || Modifier.isFinal(method.getModifiers())) {
            targets.add(method);
        } else {
            Value receiver = arguments.get(0);
            Class<?> type = Generics.narrowed(receiver.type(), owner).raw();
            List<Class<?>> subtypes = receiver.isBean() ? List.of() : classes.subtypesOf(type, false);
            Stream.concat(Stream.of(type), subtypes.stream()).forEach(subtype -> {
                Method target = classes.method(subtype, method.getName(), Type.getMethodDescriptor(method));
                if (target != null && !Modifier.isAbstract(target.getModifiers())) {
                    targets.add(target);
                }
            });
            mayBeLambda = Modifier.isAbstract(method.getModifiers()) && functionOf(type) != null;
        }
        Value result = Value.NULL;
        boolean isWhole = !targets.isEmpty() && !mayBeLambda;
        for (Method target : targets) {
            Value given = analysis.follow(target, arguments);
            isWhole &= given != null;
            result = given == null ? result : result.or(given);
        }
        return isWhole ? result : null;
    }

    /** The one abstract method of an interface that a lambda can implement. */
    private static @Nullable Method functionOf(Class<?> type) {
        List<Method> open = Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers())
                        && !method.getName().equals("equals"))
                .toList();
        return type.isInterface() && open.size() == 1 ? open.get(0) : null;
    }

    Value dynamic(Dynamic call, List<Value> arguments) {
        if (call.bootstrap().getName().equals("makeConcatWithConstants")) {
            return concatenation(call, arguments);
        } else if (call.bootstrap().getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
            return lambda(call, arguments);
        }
        arguments.forEach(argument -> analysis.escape(argument, call.name()));
        return Value.of(StaticType.of(classes.load(Type.getReturnType(call.descriptor()))));
    }

    /** In the recipe, the character 1 stands for the next argument, and 2 for the next constant. */
    private static Value concatenation(Dynamic call, List<Value> arguments) {
        Value text = Value.ofTexts(Set.of(""));
        int argument = 0;
        for (String part : call.arguments().get(0).toString().split("(?<=[\1\2])|(?=[\1\2])", -1)) {
            text = text.plus(
                    switch (part) {
                        case "\1" -> arguments.get(argument++);
                        case "\2" -> Value.UNKNOWN;
                        default -> Value.ofTexts(Set.of(part));
                    });
        }
        return text;
    }

    /** A lambda counts as run where it is made. */
    private Value lambda(Dynamic call, List<Value> captured) {
        Handle body = (Handle) call.arguments().get(1);
        Type instantiated = (Type) call.arguments().get(2);
        List<Value> arguments = new ArrayList<>(captured);
        for (Type parameter : instantiated.getArgumentTypes()) {
            arguments.add(Value.of(StaticType.resolve(classes.load(parameter), Map.of())));
        }
        Member member = new Member(body.getOwner(), body.getName(), body.getDesc());
        Method target = classes.method(classes.load(body.getOwner()), body.getName(), body.getDesc());
        Value result;
        if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            captured.forEach(value -> analysis.escape(value, "a constructor"));
            result = Value.of(StaticType.of(classes.load(body.getOwner())));
        } else if (target != null && target.getName().matches("lambda\\$.*|.*\\$lambda.*")) {
            // The body's own signature is erased, so only its code knows the type arguments of its result.
            result = analysis.follow(target, arguments);
            if (result == null) {
                captured.forEach(value -> analysis.escape(value, "a lambda"));
                result = Value.UNKNOWN;
            }
        } else {
            boolean isStatic = body.getTag() == Opcodes.H_INVOKESTATIC;
            result = call(isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL, member, arguments, false);
        }
        Class<?> function = classes.load(Type.getReturnType(call.descriptor()));
        Method applied = functionOf(function);
        if (applied == null || applied.getReturnType().isPrimitive()) {
            return Value.of(StaticType.of(function));
        }
        Map<java.lang.reflect.Type, StaticType> bindings = new HashMap<>();
        Generics.unify(
                applied.getGenericReturnType(),
                Generics.narrowed(result.type(), classes.load(instantiated.getReturnType())),
                bindings);
        List<StaticType> typeArguments = Arrays.stream(function.getTypeParameters())
                .map(variable -> bindings.getOrDefault(variable, StaticType.UNKNOWN))
                .toList();
        return new Value(new StaticType(function, typeArguments), result.texts(), result.holders(), false);
    }
}
