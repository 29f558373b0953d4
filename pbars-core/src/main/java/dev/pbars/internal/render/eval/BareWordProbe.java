package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Warnings;
import dev.pbars.internal.values.Keys;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Property;
import dev.pbars.internal.values.ValueKind;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks whether a bare word names something in the model, and passes its input on. Unless the compiler is strict, it looks
 * in the first few renders only, and the hot tier leaves it out. It never calls the getter of the word's last name.
 */
public final class BareWordProbe implements Stage {
    private final Fault warning;
    private final Eval path;

    /** Threads may lose each other's counts, which does no harm. */
    private int looksLeft = 200;

    public BareWordProbe(Fault warning, Eval path) {
        this.warning = warning;
        this.path = path;
    }

    @Override
    public @Nullable Object apply(@Nullable Object input, Scope scope) {
        Warnings warnings = scope.frame.render.environment.warnings();
        if (looksLeft > 0) {
            looksLeft -= warnings.isStrict() ? 0 : 1;
            if (namesSomething(scope)) {
                warnings.report(warning.copy());
                looksLeft = 0;
            }
        }
        return input;
    }

    private boolean namesSomething(Scope scope) {
        try {
            if (!(path instanceof PathSteps steps)) {
                return isInSight(path, scope);
            }
            Object owner = isInSight(steps.start(), scope) ? steps.start().eval(scope) : null;
            int last = steps.steps().length - 1;
            for (int i = 0; i < last; i++) {
                owner = steps.steps()[i].apply(owner, scope);
            }
            NameReader name = steps.steps()[last].reading();
            return owner != null
                    && (name == null
                            ? steps.steps()[last].apply(owner, scope) != null
                            : has(owner, name.name(), scope));
        } catch (Fault fault) {
            if (fault.code() == Code.LIMIT) {
                throw fault;
            }
            return false;
        } catch (RuntimeException ofTheModel) {
            return false;
        }
    }

    private static boolean isInSight(Eval start, Scope scope) {
        if (!(start instanceof NameLookup lookup)) {
            return !(start instanceof Local) && start.eval(scope) != null;
        }
        String name = lookup.key().text();
        for (Scope level = scope.up(lookup.up()); level != null; level = level.parent) {
            Object value = scope.values().adapt(level.value);
            ValueKind kind = value == null ? null : scope.values().models().kindOf(value.getClass());
            // Words such as empty, name and year are properties of everyday values by chance.
            if (value != null && (kind == ValueKind.MAP || kind == ValueKind.OBJECT) && has(value, name, scope)) {
                return true;
            }
        }
        return name.equals(scope.frame.inherited(lookup.key(), (local, frame) -> local.name()))
                || scope.frame.header.containsKey(name);
    }

    private static boolean has(Object given, String name, Scope scope) {
        Object owner = scope.values().adapt(given);
        if (owner instanceof Map<?, ?> map) {
            return Keys.find(map, name) != NameReader.ABSENT;
        }
        Property property = owner == null
                ? null
                : scope.values().models().properties(owner.getClass()).find(name);
        return property != null && property.name().equals(name);
    }
}
