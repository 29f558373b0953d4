package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Frame;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.NameReader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of {@code #param}. */
public final class Parameters {
    private Parameters() {}

    /** The description of a required parameter that has no value. */
    public static String explain(String name) {
        return "the required parameter '" + name
                + "' has no value. Give it as an argument or in the model, or give it a default: {{#param " + name
                + " = null}}";
    }

    /** The argument or the scope's value of that name, else the default. */
    public record Single(NameLookup lookup, @Nullable Eval fallback) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Frame frame = scope.frame;
            // A component has no scope, so without an argument or a header there is nowhere to look.
            boolean leftOut = scope.value == null
                    && scope.parent == null
                    && (frame.inherited & lookup.key().bit()) == 0
                    && frame.header.isEmpty()
                    && frame.visibleCaller() == null;
            Object value = leftOut ? NameReader.ABSENT : lookup.find(scope);
            if (value != NameReader.ABSENT) {
                return value;
            }
            if (fallback == null) {
                throw new Fault(
                        Code.MISSING_ARGUMENT,
                        lookup.span(),
                        explain(lookup.key().text()));
            }
            return fallback.eval(scope);
        }
    }

    /** The arguments that no other parameter takes. */
    public record Rest() implements Eval {
        @Override
        public Object eval(Scope scope) {
            Frame frame = scope.frame;
            Map<String, @Nullable Object> rest = new LinkedHashMap<>();
            if (frame.site != null && frame.caller != null) {
                for (int i = 0; i < frame.site.arguments().size(); i++) {
                    CallSite.Given argument = frame.site.arguments().get(i);
                    if (frame.template.plan().signature().parameterFor(argument.name()) == null) {
                        rest.put(argument.name(), frame.caller.slots[argument.slot()]);
                    }
                }
            }
            return rest;
        }
    }
}
