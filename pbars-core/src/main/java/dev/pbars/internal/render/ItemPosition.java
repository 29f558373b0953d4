package dev.pbars.internal.render;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Even}, {@code Odd}, {@code IsFirst} or {@code IsLast}. The item is that of an alias here, else of a caller's
 * alias, else the scope {@code up} levels out.
 */
public record ItemPosition(
        Span span,
        int which,
        @Nullable Local alias,
        @Nullable Identifier inherited,
        int up) implements Eval {
    /** The pipes, by {@code which}. */
    public static final List<String> PIPES = List.of("Even", "Odd", "IsFirst", "IsLast");

    @Override
    public Object eval(Scope scope) {
        Object found = alias != null
                ? alias.scopeIn(scope.frame)
                : inherited != null ? scope.frame.inherited(inherited, Local::scopeIn) : scope.up(up);
        if (!(found instanceof Scope item) || !item.isItem || item.loop == null) {
            throw notAnItem(span, PIPES.get(which));
        }
        return switch (which) {
            case 0 -> item.loop.index % 2 == 0;
            case 1 -> item.loop.index % 2 != 0;
            case 2 -> item.loop.index == 0;
            default -> item.loop.last;
        };
    }

    public static Fault notAnItem(Span span, String pipe) {
        return new Fault(
                Code.MISPLACED_PIPE,
                span,
                pipe + " tells the position of a loop's item, so its input must be (this), (parent) or an alias"
                        + " of an #each. To test a number, write n % 2 == 0");
    }
}
