package dev.pbars.internal.render;

import dev.pbars.Html;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.Unrendered;

/** A body or section as a value. It runs in the scope, and under the trust, of the template that wrote it. */
public final class Body extends Unrendered {
    private final Part part;
    private final Scope scope;
    private final Budget budget;

    public Body(Part part, Scope scope, Budget budget) {
        this.part = part;
        this.scope = scope;
        this.budget = budget;
    }

    public Language language() {
        return part.language();
    }

    public void run() {
        scope.values().budget().step();
        // It is printed wherever the component has got to, which is no line of its own template.
        Frame frame = scope.frame;
        boolean atLineStart = frame.atLineStart;
        frame.atLineStart = frame.indent.length > 0 && scope.out.lastByte() == '\n';
        frame.render.run(part.op(), scope, budget);
        frame.atLineStart = atLineStart;
    }

    @Override
    public boolean isBlank() {
        return part.blank();
    }

    @Override
    public Object capture() {
        int mark = scope.out.hold();
        run();
        scope.values().budget().allowText(scope.out.position() - mark);
        String text = scope.out.take(mark);
        boolean encoded =
                part.language() == Language.HTML || scope.frame.render.environment.options.autoEncoder() != null;
        return encoded ? Html.trusted(text) : text;
    }

    @Override
    public String toString() {
        return capture().toString();
    }
}
