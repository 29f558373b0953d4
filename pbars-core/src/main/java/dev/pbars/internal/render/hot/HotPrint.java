package dev.pbars.internal.render.hot;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.format.Numbers;
import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.PipeStage;
import dev.pbars.internal.render.op.Printer;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** A tag that prints text, or the one other class that it has seen, to be copied by {@link HiddenClasses}. */
final class HotPrint implements Op {
    /**
     * The constants of one copy.
     *
     * @param last the tag's last pipe if that is a format, which {@code format} then stands for
     * @param type the class that {@code format} prints; a null format writes a plain number
     */
    record Data(
            Eval value,
            @Nullable PipeStage last,
            Printer printer,
            Class<?> type,
            @Nullable ValueFormat format) {}

    private static final Data DATA = HiddenClasses.data(MethodHandles.lookup(), Data.class);
    private static final @Nullable Escapes ESCAPES = DATA.printer().escapes;
    private static final Encoder ENCODER = DATA.printer().encoder;

    @Override
    public void run(Scope scope) {
        Object value = DATA.value().eval(scope);
        PipeStage last = DATA.last();
        if (value == null || value.getClass() != DATA.type()) {
            DATA.printer().print(last == null ? value : last.apply(value, scope), scope);
            return;
        }
        try {
            ValueFormat format = DATA.format();
            if (value instanceof String text && ESCAPES != null) {
                scope.out.write(text, ESCAPES);
            } else if (value instanceof String text) {
                scope.values().budget().payForReading(text);
                ENCODER.write(text, scope.context(), scope.out);
            } else if (format != null && ESCAPES != null) {
                scope.values().budget().payForReading(value);
                int mark = scope.out.hold();
                format.write(value, scope.frame.render.formats(), scope.out);
                scope.out.release(mark, ESCAPES);
            } else if (value instanceof Double real) {
                // These are told apart here, and not in shared code, so that the JIT can do without their boxes.
                Numbers.write(real, DATA.printer().separator(scope), scope.out);
            } else if (value instanceof Integer whole) {
                Numbers.write(whole, scope.out);
            } else if (value instanceof Long whole) {
                Numbers.write(whole, scope.out);
            } else {
                scope.values().budget().payForReading(value);
                DATA.printer().printPlain(value, scope);
            }
        } catch (Exception e) {
            throw Render.placed(
                    e,
                    last == null ? DATA.printer().span : last.span(),
                    "printing " + DATA.type().getSimpleName());
        }
    }
}
