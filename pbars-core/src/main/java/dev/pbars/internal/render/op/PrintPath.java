package dev.pbars.internal.render.op;

import dev.pbars.internal.format.Numbers;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.pipes.Converters;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.ShortPath;
import dev.pbars.internal.values.Values;
import org.jspecify.annotations.Nullable;

/** The commonest tag, {@code {{a}}} or {@code {{a.b}}}. It is its own path, so that text or a whole number needs no other object. */
public final class PrintPath extends ShortPath implements Op {
    private final Printer printer;
    private final @Nullable Escapes escapes;

    /** The class of whole number that the printer has written as plain digits. */
    private @Nullable Class<?> whole;

    PrintPath(ShortPath path, Printer printer) {
        super(path);
        this.printer = printer;
        this.escapes = printer.escapes;
    }

    public PrintValue asGeneral() {
        return new PrintValue(general(), printer);
    }

    @Override
    public void run(Scope scope) {
        Object value = eval(scope);
        try {
            if (value instanceof String text && escapes != null) {
                scope.out.write(text, escapes);
                return;
            } else if (value != null && value.getClass() == whole) {
                Numbers.write(value instanceof Integer small ? small.longValue() : (Long) value, scope.out);
                return;
            }
        } catch (Exception e) {
            throw Render.placed(e, printer.span, "printing " + Values.typeOf(value));
        }
        printer.print(value, scope);
        if (value instanceof Integer || value instanceof Long) {
            Converters.Choice choice = printer.seen();
            if (choice != null && choice.type() == value.getClass() && !choice.adapted() && printer.isPlain(choice)) {
                whole = choice.type();
            }
        }
    }
}
