package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.values.Unrendered;
import dev.pbars.internal.values.Values;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Calls a {@code @PipeMethod} with no map of arguments and no reflection, to be copied by {@link HiddenClasses}. */
final class HotCall implements Eval {
    private static final MethodCall CALL = HiddenClasses.data(MethodHandles.lookup(), MethodCall.class);
    private static final Eval FIRST = CALL.arguments()[0];
    private static final Eval SECOND = CALL.arguments()[1];
    private static final Eval THIRD = CALL.arguments()[2];
    private static final Eval FOURTH = CALL.arguments()[3];

    @Override
    public @Nullable Object eval(Scope scope) {
        Object given = CALL.input().eval(scope);
        if (given == null
                || given instanceof Unrendered
                || scope.values().budget().isMetered()) {
            return CALL.stage().apply(given, scope);
        }
        try {
            Object receiver = CALL.pipe().directReceiver();
            Object input = CALL.inputType().isInstance(given)
                    ? given
                    : CALL.pipe().input(given, CALL.stage().context(scope));
            if (receiver != null && input != null) {
                return invoke(
                        receiver, input, FIRST.eval(scope), SECOND.eval(scope), THIRD.eval(scope), FOURTH.eval(scope));
            }
        } catch (Exception e) {
            return CALL.stage().failed(e);
        }
        return CALL.stage().apply(given, scope);
    }

    private static @Nullable Object invoke(
            Object receiver,
            Object input,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        try {
            return Values.unwrap((Object) CALL.method().invokeExact(receiver, input, first, second, third, fourth));
        } catch (Throwable thrown) {
            throw CALL.pipe().failure(input, thrown);
        }
    }
}
