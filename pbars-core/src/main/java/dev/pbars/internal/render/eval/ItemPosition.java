package dev.pbars.internal.render.eval;

import dev.pbars.internal.pipes.CompilerPipe;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code Even}, {@code Odd}, {@code IsFirst} or {@code IsLast}. The item is that of an alias here, else of a caller's
 * alias, else the scope {@code up} levels out.
 */
public record ItemPosition(
        Span span,
        CompilerPipe which,
        @Nullable Local alias,
        @Nullable Identifier inherited,
        int up) implements Eval {

    @Override
    public Object eval(Scope scope) {
        Object found = alias != null
                ? alias.scopeIn(scope.frame)
                : inherited != null ? scope.frame.inherited(inherited, Local::scopeIn) : scope.up(up);
        if (!(found instanceof Scope item) || !item.isItem || item.loop == null) {
            throw notAnItem(span, which);
        }
        return switch (which) {
            case EVEN -> item.loop.index % 2 == 0;
            case ODD -> item.loop.index % 2 != 0;
            case IS_FIRST -> item.loop.index == 0;
            default -> item.loop.last;
        };
    }

    public static Fault notAnItem(Span span, CompilerPipe pipe) {
        return new Fault(
                Code.MISPLACED_PIPE,
                span,
                pipe.pipeName()
                        + " tells the position of a loop's item, so its input must be (this), (parent) or an alias"
                        + " of an #each. To test a number, write n % 2 == 0");
    }
}
