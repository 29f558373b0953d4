package dev.pbars.internal.link;

import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.render.Signature;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** What a component that declares parameters asks of its calls. */
final class CallRules {
    private CallRules() {}

    /** The faults have no place of their own, since they are the call's. */
    static void verify(CallSite site, Plan callee, Consumer<Fault> problems) {
        if (!site.isComponent()) {
            return;
        }
        Signature signature = callee.signature();
        Set<String> known = signature.names();
        Set<String> unfilled = new LinkedHashSet<>(signature.required());
        for (CallSite.Given argument : site.arguments()) {
            String parameter = signature.parameterFor(argument.name());
            if (parameter != null) {
                unfilled.remove(parameter);
            } else if (!signature.isOpen()) {
                Suggestions.closest(argument.name(), known).ifPresent(unfilled::remove);
                problems.accept(new Fault(
                                Code.UNKNOWN_ARGUMENT,
                                callee.name() + " has no parameter '" + argument.name() + "'"
                                        + Suggestions.endSentence(argument.name(), known) + " It takes: "
                                        + Suggestions.list(known))
                        .suggest(argument.name(), known));
            }
        }
        for (String name : unfilled) {
            problems.accept(new Fault(
                    Code.MISSING_ARGUMENT,
                    callee.name() + " needs the argument '" + name + "'. Add " + name + "=\"text\" or " + name
                            + "=data"));
        }
    }
}
