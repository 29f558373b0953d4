package dev.pbars.internal.render.hot;

import dev.pbars.internal.pipes.MethodParameter;
import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.PipeStage;
import dev.pbars.internal.values.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The constants of one copy of {@link HotCall}.
 *
 * @param method takes the receiver, the input and {@link #MOST_ARGUMENTS} more, all as Objects
 * @param arguments each gives its Java argument, converted already
 */
record MethodCall(
        Eval input, PipeStage stage, MethodPipe pipe, Class<?> inputType, MethodHandle method, Eval[] arguments) {
    static final int MOST_ARGUMENTS = 4;

    static MethodCall of(Eval input, PipeStage stage, MethodPipe pipe, MethodHandle method) {
        Eval[] arguments = new Eval[MOST_ARGUMENTS];
        Arrays.setAll(
                arguments, index -> index < pipe.arguments() ? argument(stage, pipe, index) : new Eval.Constant(null));
        return new MethodCall(input, stage, pipe, pipe.inputType(), method, arguments);
    }

    private static Eval argument(PipeStage stage, MethodPipe pipe, int index) {
        MethodParameter parameter = pipe.parameter(index);
        if (pipe.literal(index) != null) {
            return new Eval.Constant(pipe.literal(index));
        }
        return parameter.declared() == null
                ? new Context(stage)
                : new Converted(
                        Objects.requireNonNull(
                                stage.arguments().get(parameter.declared().name())),
                        parameter,
                        stage);
    }

    static MethodHandle handle(Method method) {
        try {
            MethodHandle typed = MethodHandles.lookup().unreflect(method).asFixedArity();
            MethodHandle all = Modifier.isStatic(method.getModifiers())
                    ? MethodHandles.dropArguments(typed, 0, Object.class)
                    : typed;
            int count = all.type().parameterCount();
            return MethodHandles.dropArguments(
                    all.asType(all.type().generic()),
                    count,
                    Collections.<Class<?>>nCopies(2 + MOST_ARGUMENTS - count, Object.class));
        } catch (IllegalAccessException e) {
            throw new HiddenClasses.Unavailable(e);
        }
    }

    private record Context(PipeStage stage) implements Eval {
        @Override
        public Object eval(Scope scope) {
            return stage.context(scope);
        }
    }

    private record Converted(Eval value, MethodParameter parameter, PipeStage stage) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Object given = Values.captured(value.eval(scope));
            return parameter.takesAsItIs(given) ? given : parameter.convert(given, stage.context(scope));
        }
    }
}
