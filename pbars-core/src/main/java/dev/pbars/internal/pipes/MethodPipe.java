package dev.pbars.internal.pipes;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeMethod;
import dev.pbars.PipeParameter;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Coercions;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A method with {@code @PipeMethod}, as a pipe. Binding converts the literal arguments once. */
public final class MethodPipe implements DescribedPipe {
    private final Method method;
    private final Supplier<Object> target;
    private final Class<?> inputType;
    private final PipeDescription description;
    private final List<MethodParameter> parameters;

    /** The Java arguments, with null for the input and for each that only a render can give. */
    private final @Nullable Object[] fixed;

    private MethodPipe(
            Method method, Supplier<Object> target, List<MethodParameter> parameters, @Nullable Object[] fixed) {
        this.method = method;
        this.target = target;
        this.description = PipeDescription.of(method.getAnnotation(Described.class));
        this.inputType = Coercions.boxed(method.getParameterTypes()[0]);
        this.parameters = parameters;
        this.fixed = fixed;
    }

    /** The pipes of a type, by name. The annotation may stand on a method that the type overrides or implements. */
    public static Map<String, Pipe> allOf(Class<?> type, Supplier<Object> target) {
        Map<String, Pipe> pipes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Set<String> signatures = new HashSet<>();
        for (Class<?> owner : JavaTypes.supertypes(type)) {
            for (Method method : JavaTypes.isJdk(owner) ? new Method[0] : owner.getDeclaredMethods()) {
                PipeMethod annotation = method.getAnnotation(PipeMethod.class);
                if (annotation == null
                        || method.isBridge()
                        || !signatures.add(method.getName() + Arrays.toString(method.getParameterTypes()))) {
                    continue;
                }
                String name = annotation.value().isEmpty()
                        ? method.getName().substring(0, 1).toUpperCase(Locale.ROOT)
                                + method.getName().substring(1)
                        : annotation.value();
                if (pipes.put(name, of(method, target)) != null) {
                    throw new IllegalArgumentException(type.getName() + " has two methods for the pipe '" + name
                            + "'. Give one another name, or use optional arguments");
                }
                Described described = method.getAnnotation(Described.class);
                for (String alias : described == null ? new String[0] : described.aliases()) {
                    pipes.put(alias, pipes.get(name));
                }
            }
        }
        return pipes;
    }

    private static MethodPipe of(Method method, Supplier<Object> target) {
        Parameter[] declared = method.getParameters();
        if (!Modifier.isPublic(method.getModifiers()) || declared.length == 0 || method.getReturnType() == void.class) {
            throw new IllegalArgumentException(
                    method
                            + " cannot be a pipe: a @PipeMethod is public, takes the input as its first parameter, and returns a value");
        }
        if (!method.trySetAccessible()) {
            throw new IllegalArgumentException(method + " cannot be called from PBars. Add 'opens "
                    + method.getDeclaringClass().getPackageName() + ";' to its module-info.java");
        }
        List<MethodParameter> parameters = new ArrayList<>();
        for (int i = 1; i < declared.length; i++) {
            parameters.add(MethodParameter.of(declared[i]));
        }
        return new MethodPipe(method, target, parameters, new Object[declared.length]);
    }

    /** The methods behind these pipes, which a native image must keep. */
    public static List<Method> methodsOf(Map<String, Pipe> pipes) {
        return pipes.values().stream()
                .filter(MethodPipe.class::isInstance)
                .map(pipe -> ((MethodPipe) pipe).method)
                .toList();
    }

    @Override
    public List<PipeParameter> parameters() {
        List<PipeParameter> declared = new ArrayList<>();
        for (MethodParameter parameter : parameters) {
            if (parameter.declared() != null) {
                declared.add(parameter.declared());
            }
        }
        return declared;
    }

    @Override
    public MethodPipe bind(Map<String, String> literals) {
        @Nullable Object[] bound = new Object[fixed.length];
        for (int i = 1; i < bound.length; i++) {
            MethodParameter parameter = parameters.get(i - 1);
            PipeParameter declared = parameter.declared();
            String literal = declared == null ? null : literals.get(declared.name());
            if (declared != null && literal != null) {
                bound[i] = JavaArguments.literal(literal, parameter.itemType(), declared.name());
            }
        }
        return new MethodPipe(method, target, parameters, bound);
    }

    @Override
    public PipeDescription description() {
        return description;
    }

    @Override
    public Pipe prepare(Literals use) {
        return bind(use.literals()).leavingOut(use.omitted());
    }

    @Override
    public StaticType check(Types use) {
        return description.result().isEmpty()
                ? StaticType.resolve(method.getGenericReturnType())
                : DescribedPipe.super.check(use);
    }

    /** A word that could be converted to an enum is one of its constants. */
    @Override
    public boolean isKeyword(String name, String word) {
        return parameters.stream()
                .anyMatch(parameter -> parameter.declared() != null
                        && parameter.declared().name().equals(name)
                        && parameter.itemType().isEnum());
    }

    /** A copy with the defaults of these parameters, which a use leaves out, converted once too. */
    private MethodPipe leavingOut(Set<String> names) {
        @Nullable Object[] bound = fixed.clone();
        for (int i = 1; i < bound.length; i++) {
            MethodParameter parameter = parameters.get(i - 1);
            PipeParameter declared = parameter.declared();
            if (declared != null && declared.defaultValue() != null && names.contains(declared.name())) {
                bound[i] = Coercions.convert(declared.defaultValue(), parameter.itemType());
            }
        }
        return new MethodPipe(method, target, parameters, bound);
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext pipeContext) {

        RenderContext context = (RenderContext) pipeContext;
        @Nullable Object[] arguments = fixed.clone();
        arguments[0] = input(input, context);
        if (arguments[0] == null && method.getParameterTypes()[0].isPrimitive()) {
            return null;
        }
        for (int i = 1; i < arguments.length; i++) {
            if (arguments[i] == null) {
                arguments[i] = parameters.get(i - 1).value(context);
            }
        }
        try {
            Object receiver = Modifier.isStatic(method.getModifiers()) ? null : target.get();
            return (receiver == null ? method : methodOf(receiver)).invoke(receiver, arguments);
        } catch (InvocationTargetException e) {
            throw failure(input, Objects.requireNonNullElse(e.getCause(), e));
        } catch (IllegalAccessException e) {
            throw failure(input, e);
        }
    }

    /** A proxy that stands for the target by its interfaces has the method only through one of those. */
    private Method methodOf(Object receiver) {
        if (method.getDeclaringClass().isInstance(receiver)) {
            return method;
        }
        return Arrays.stream(receiver.getClass().getInterfaces())
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
                        && other.trySetAccessible())
                .findFirst()
                .orElseThrow(() -> new Fault(
                        Code.APPLICATION_ERROR,
                        "the proxy of " + JavaTypes.nameOf(method.getDeclaringClass()) + " lacks " + method.getName()
                                + ". Declare the method in an interface, or proxy the class"));
    }

    public Fault failure(@Nullable Object input, Throwable thrown) {
        return Fault.thrownBy(
                "the pipe " + JavaTypes.nameOf(method.getDeclaringClass()) + "." + method.getName()
                        + (input == null ? ", whose input was null," : ""),
                thrown);
    }

    public Method method() {
        return method;
    }

    /** Boxed. */
    public Class<?> inputType() {
        return inputType;
    }

    public @Nullable Object input(@Nullable Object given, RenderContext context) {
        return JavaArguments.convert(given, inputType, "the input", context);
    }

    /** How many Java parameters follow the input. */
    public int arguments() {
        return parameters.size();
    }

    public MethodParameter parameter(int index) {
        return parameters.get(index);
    }

    /** The Java argument that was converted when the template compiled, or null. */
    public @Nullable Object literal(int index) {
        return fixed[index + 1];
    }

    /** What to call the method itself on, which a static one ignores; null for a proxy that has it only by an interface. */
    public @Nullable Object directReceiver() {
        if (Modifier.isStatic(method.getModifiers())) {
            return this;
        }
        Object receiver = target.get();
        return method.getDeclaringClass().isInstance(receiver) ? receiver : null;
    }
}
