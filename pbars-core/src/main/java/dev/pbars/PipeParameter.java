package dev.pbars;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a {@link Pipe}. Immutable.
 *
 * <pre>{@code
 * class Wrap implements Pipe {
 *     public List<PipeParameter> parameters() {
 *         return List.of(PipeParameter.required("before"), PipeParameter.optional("after", ""));
 *     }
 *
 *     public Object evaluate(Object input, PipeContext context) {
 *         return context.toText(context.argument("before"))
 *                 + context.toText(input)
 *                 + context.toText(context.argument("after"));
 *     }
 * }
 * }</pre>
 *
 * <p>A template then writes {@code {{name | Wrap "(" after=")"}}}.
 */
public final class PipeParameter {
    private enum Kind {
        SINGLE,
        VARIADIC,
        NAMED,
        PER_ITEM,
        FLAG
    }

    private final String name;
    private final boolean required;
    private final @Nullable Object defaultValue;
    private final List<ParameterType> types;
    private final Kind kind;

    private PipeParameter(
            String name, boolean required, @Nullable Object defaultValue, List<ParameterType> types, Kind kind) {
        this.name = Objects.requireNonNull(name, "name");
        this.required = required;
        this.defaultValue = defaultValue;
        this.types = types.isEmpty() ? List.of(ParameterType.LITERAL, ParameterType.DATA_CONTEXT) : types;
        this.kind = kind;
    }

    /** A parameter that every use must give. The types are in order of preference; none means literal, then data. */
    public static PipeParameter required(String name, ParameterType... types) {
        return new PipeParameter(name, true, null, List.of(types), Kind.SINGLE);
    }

    /** A parameter that a use may leave out. The types are in order of preference; none means literal, then data. */
    public static PipeParameter optional(String name, @Nullable Object defaultValue, ParameterType... types) {
        return new PipeParameter(name, false, defaultValue, List.of(types), Kind.SINGLE);
    }

    /** A parameter that is true when its name stands as a bare word among the arguments, in any position. */
    public static PipeParameter flag(String name) {
        return new PipeParameter(name, false, false, List.of(), Kind.FLAG);
    }

    /** A copy that takes all the remaining arguments without a name, as a list. */
    public PipeParameter variadic() {
        return new PipeParameter(name, required, defaultValue, types, Kind.VARIADIC);
    }

    /** A copy that takes the named arguments that no other parameter takes, as a map. */
    public PipeParameter named() {
        return new PipeParameter(name, required, defaultValue, types, Kind.NAMED);
    }

    /** A copy whose argument is data that the pipe evaluates for each item, with the item as the scope. */
    public PipeParameter perItem() {
        return new PipeParameter(name, required, defaultValue, List.of(ParameterType.DATA_CONTEXT), Kind.PER_ITEM);
    }

    /** The name, by which a template can also give the argument. */
    public String name() {
        return name;
    }

    /** Whether every use must give it. */
    public boolean isRequired() {
        return required;
    }

    /** The argument of a use that gives none. */
    public @Nullable Object defaultValue() {
        return defaultValue;
    }

    /** The kinds of argument that it accepts, in order of preference. */
    public List<ParameterType> types() {
        return types;
    }

    /** See {@link #variadic()}. */
    public boolean isVariadic() {
        return kind == Kind.VARIADIC;
    }

    /** See {@link #named()}. */
    public boolean isNamed() {
        return kind == Kind.NAMED;
    }

    /** See {@link #perItem()}. */
    public boolean isPerItem() {
        return kind == Kind.PER_ITEM;
    }

    /** See {@link #flag(String)}. */
    public boolean isFlag() {
        return kind == Kind.FLAG;
    }

    /** As it stands in a pipe's usage, such as {@code width} or {@code [fill]}. */
    @Override
    public String toString() {
        String usage = name + (isVariadic() ? "..." : isNamed() ? "=..." : "");
        return required ? usage : "[" + usage + "]";
    }
}
