package dev.pbars.internal.render.op;

import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.DirectStage;
import org.jspecify.annotations.Nullable;

/** A tag that is the start of a link and one pipe with a literal pattern, whose URL needs no string and no second scan. */
public record PrintUrl(Object pattern, DirectStage stage, DirectPipe.UrlWriter writer, Printer printer) implements Op {
    @Override
    public void run(Scope scope) {
        if (scope.values().budget().isMetered()) {
            printer.print(stage.apply(pattern, scope), scope);
            return;
        }
        Object url;
        try {
            @Nullable Object[] values = stage.evaluateArguments(scope);
            if (writer.write(values, scope.context(), scope.out)) {
                return;
            }
            url = writer.apply(pattern, values, stage.context(scope));
        } catch (Exception e) {
            url = stage.failed(e);
        }
        printer.print(url, scope);
    }
}
