package dev.pbars.internal.render;

import dev.pbars.internal.values.Budget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a page gives its layout, or a call its component; {@code deferred} are the names that its sections may need. */
public record Content(Part body, Map<String, Part> sections, List<Assign> deferred) {
    /** Gets ready for any of the parts to run first. */
    public void prepare(Scope scope) {
        for (int i = 0; i < deferred.size(); i++) {
            scope.frame.defer(deferred.get(i).slot(), deferred.get(i).value(), scope);
        }
    }

    /** Gives the parts to the frame that will print them; sections that it has already are the inner ones, and stay. */
    public void handTo(Frame receiver, Scope scope, Budget budget) {
        prepare(scope);
        receiver.body = body.op() == Op.NOTHING ? null : new Body(body, scope, budget);
        if (!sections.isEmpty()) {
            Map<String, Body> all = new LinkedHashMap<>(receiver.sections);
            sections.forEach((name, part) -> all.putIfAbsent(name, new Body(part, scope, budget)));
            receiver.sections = all;
        }
    }
}
