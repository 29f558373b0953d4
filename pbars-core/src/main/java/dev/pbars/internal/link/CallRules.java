package dev.pbars.internal.link;

import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.render.Signature;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a call must get right about the template that it calls. */
final class CallRules {
    private CallRules() {}

    /**
     * The warning for a partial on a Mustache file's first line that runs into the second, or null. By the specification
     * the tag takes its line break with it, but JMustache leaves that one.
     */
    static @Nullable Fault joinsLines(CallSite site, Plan callee) {
        Span tag = site.span();
        if (tag.start() > 0
                || site.indent() == null
                || !tag.source().name().endsWith(".mustache")
                || !tag.text().startsWith("{{>")
                || tag.text().endsWith("~}}")) {
            return null;
        }
        String partial = callee.start().source().text();
        String rest = tag.source().text().substring(tag.end());
        String secondLine = rest.lines().skip(1).findFirst().orElse("");
        String lastLine = partial.substring(partial.lastIndexOf('\n') + 1);
        if (secondLine.isBlank() || lastLine.isBlank() || lastLine.strip().matches("\\{\\{[/!>][^{}]*+}}")) {
            return null;
        }
        return new Fault(
                        Code.FOREIGN_SYNTAX,
                        tag,
                        callee.name()
                                + " ends with no line break, and this tag takes its own with it, so the next line is joined to it."
                                + " JMustache would keep them apart. End " + callee.name()
                                + " with a line break, or write the tag with ~}} to join them")
                .asWarning();
    }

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
