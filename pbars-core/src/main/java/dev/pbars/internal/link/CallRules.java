package dev.pbars.internal.link;

import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Node;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** What a component that declares parameters asks of its calls. */
final class CallRules {
    private CallRules() {}

    /** The faults have no place of their own, since they are the call's. */
    static void verify(CallSite site, Plan callee, Consumer<Fault> problems) {
        if (!site.isComponent() || callee.parameters().isEmpty()) {
            return;
        }
        boolean takesAny = false;
        Set<String> known = new LinkedHashSet<>();
        Set<String> unfilled = new LinkedHashSet<>();
        for (Node.Param parameter : callee.parameters()) {
            takesAny |= parameter.rest();
            known.add(parameter.name());
            if (!parameter.rest()
                    && parameter.fallback() == null
                    && !callee.header().containsKey(parameter.name())) {
                unfilled.add(parameter.name());
            }
        }
        for (CallSite.Given argument : site.arguments()) {
            Node.Param parameter = callee.parameter(argument.name());
            if (parameter != null) {
                unfilled.remove(parameter.name());
            } else if (!takesAny) {
                Suggestions.closest(argument.name(), known).ifPresent(unfilled::remove);
                problems.accept(new Fault(callee.name() + " has no parameter '" + argument.name() + "'"
                        + Suggestions.endSentence(argument.name(), known) + " It takes: " + Suggestions.list(known)));
            }
        }
        for (String name : unfilled) {
            problems.accept(new Fault(callee.name() + " needs the argument '" + name + "'. Add " + name
                    + "=\"text\" or " + name + "=data"));
        }
    }
}
