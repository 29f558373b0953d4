package dev.pbars.internal.render.op;

import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.pipes.FormattingPipe;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.PipeStage;
import dev.pbars.internal.values.Values;
import org.jspecify.annotations.Nullable;

/** A tag that ends in a literal format, which writes into the output with no string in between. */
public final class PrintFormatted implements Op {
    public record Known(Class<?> type, @Nullable ValueFormat format) {}

    public final Eval input;
    public final PipeStage stage;
    private final FormattingPipe formatting;
    public final Printer printer;
    private final Escapes escapes;
    private @Nullable Known last;

    PrintFormatted(Eval input, PipeStage stage, FormattingPipe formatting, Printer printer, Escapes escapes) {
        this.input = input;
        this.stage = stage;
        this.formatting = formatting;
        this.printer = printer;
        this.escapes = escapes;
    }

    @Override
    public void run(Scope scope) {
        Object value = input.eval(scope);
        ValueFormat format = value == null ? null : format(value.getClass(), scope);
        if (value == null || format == null) {
            printer.print(stage.apply(value, scope), scope);
            return;
        }
        try {
            scope.values().budget().payForReading(value);
            Printer.printFormatted(value, format, escapes, scope);
        } catch (Exception e) {
            throw Render.placed(e, stage.span(), "formatting " + Values.typeOf(value));
        }
    }

    public @Nullable Known seen() {
        return last;
    }

    private @Nullable ValueFormat format(Class<?> type, Scope scope) {
        Known known = last;
        if (known == null || known.type() != type) {
            known = new Known(type, formatting.formatFor(type, scope.frame.render.environment.converters));
            last = known;
        }
        return known.format();
    }
}
