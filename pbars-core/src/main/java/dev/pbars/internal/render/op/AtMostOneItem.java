package dev.pbars.internal.render.op;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of a section that gives a URL or opens a tag, whose body is encoded for one turn only. */
public record AtMostOneItem(Span span, Eval value) implements Eval {
    @Override
    public @Nullable Object eval(Scope scope) {
        Object found = value.eval(scope);
        try {
            Object shown = found == null ? null : scope.values().adapt(found);
            if (shown == null || !scope.values().isSequence(shown)) {
                return found;
            }
            List<@Nullable Object> items = scope.values().list(shown, "the section");
            if (items.size() > 1) {
                throw new Fault(
                        Code.UNSAFE_VALUE,
                        "this section gives a URL or opens a tag, so it can run only once, but its value has several"
                                + " items. Put the whole element inside the section");
            }
            return items;
        } catch (Exception e) {
            throw Render.placed(e, span, "reading the items of " + Values.typeOf(found));
        }
    }
}
