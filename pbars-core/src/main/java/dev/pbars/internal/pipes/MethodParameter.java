package dev.pbars.internal.pipes;

import dev.pbars.Argument;
import dev.pbars.ParameterType;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Coercions;
import java.lang.reflect.Array;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Java parameter of a {@code @PipeMethod}, after the input.
 *
 * @param declared what templates see of it; null for the context
 * @param itemType the boxed type of each of its values when it is variadic or named, else its own boxed type
 */
public record MethodParameter(@Nullable PipeParameter declared, Class<?> type, Class<?> itemType, String description) {
    /** An annotation cannot hold null. */
    public static final String NO_DEFAULT = "\0no default";

    static MethodParameter of(Parameter parameter) {
        Class<?> type = parameter.getType();
        if (PipeContext.class.isAssignableFrom(type)) {
            return new MethodParameter(null, type, type, "");
        }
        Argument argument = parameter.getAnnotation(Argument.class);
        String name = argument == null || argument.value().isEmpty() ? parameter.getName() : argument.value();
        PipeParameter declared = declare(name, parameter, argument);
        Class<?> itemType = Coercions.boxed(declared.isVariadic() || declared.isNamed() ? itemType(parameter) : type);
        boolean fits = declared.isNamed()
                ? type == Map.class
                : declared.isVariadic()
                        ? type.isArray() || type.isAssignableFrom(List.class)
                        : declared.isPerItem()
                                ? type.isAssignableFrom(Function.class)
                                : !declared.isFlag() || itemType == Boolean.class;
        if (!fits) {
            throw new IllegalArgumentException(
                    "the parameter '" + name + "' of " + parameter.getDeclaringExecutable()
                            + " has the wrong type: named needs a Map, variadic a List or an array, perItem a Function, and flag a boolean");
        }
        return new MethodParameter(declared, type, itemType, "the argument '" + name + "'");
    }

    private static PipeParameter declare(String name, Parameter parameter, @Nullable Argument argument) {
        if (argument != null && argument.flag()) {
            return PipeParameter.flag(name);
        }
        boolean variadic = parameter.isVarArgs() || (argument != null && argument.variadic());
        boolean named = argument != null && argument.named();
        ParameterType[] types = argument == null ? new ParameterType[0] : argument.types();
        String fallback =
                argument == null || argument.defaultValue().equals(NO_DEFAULT) ? null : argument.defaultValue();
        PipeParameter declared = fallback != null || variadic || named || (argument != null && argument.optional())
                ? PipeParameter.optional(name, fallback, types)
                : PipeParameter.required(name, types);
        if (parameter.getType() == Function.class || (argument != null && argument.perItem())) {
            return declared.perItem();
        }
        return variadic ? declared.variadic() : named ? declared.named() : declared;
    }

    private static Class<?> itemType(Parameter parameter) {
        if (parameter.getType().isArray()) {
            return parameter.getType().getComponentType();
        }
        if (parameter.getParameterizedType() instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments[arguments.length - 1] instanceof Class<?> item ? item : Object.class;
        }
        return Object.class;
    }

    /** The Java argument for this render. */
    @Nullable
    Object value(RenderContext context) {
        return declared == null ? context : convert(context.argument(declared.name()), context);
    }

    /** Whether the value is the Java argument already. */
    public boolean takesAsItIs(@Nullable Object value) {
        return itemType.isInstance(value) && declared != null && !declared.isNamed() && !declared.isVariadic();
    }

    public @Nullable Object convert(@Nullable Object value, RenderContext context) {
        Objects.requireNonNull(declared);
        if (declared.isNamed() && value instanceof Map<?, ?> named) {
            Map<Object, @Nullable Object> converted = new LinkedHashMap<>();
            named.forEach(
                    (key, item) -> converted.put(key, JavaArguments.convert(item, itemType, description, context)));
            return converted;
        }
        if (declared.isVariadic() && !type.isArray() && value instanceof List<?> items) {
            List<@Nullable Object> converted = new ArrayList<>();
            items.forEach(item -> converted.add(JavaArguments.convert(item, itemType, description, context)));
            return converted;
        }
        Object converted = JavaArguments.convert(value, declared.isVariadic() ? type : itemType, description, context);
        if (converted != null || !type.isPrimitive()) {
            return converted;
        }
        if (declared.isRequired()) {
            throw new Fault(
                    Code.INVALID_ARGUMENT, description + " must be " + Coercions.describe(itemType) + ", but is null");
        }
        return Array.get(Array.newInstance(type, 1), 0);
    }
}
