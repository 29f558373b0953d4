package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Property;
import dev.pbars.internal.values.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code a} or {@code a.b}, with the way that its first run took kept in this one object. Most pages of a large site stay
 * plans, and the general way goes through half a dozen objects for each tag.
 */
public class ShortPath implements Eval {
    private final Eval general;
    private final NameLookup name;
    private final PathSteps.@Nullable Step step;
    private final String key;
    private final long bit;

    // Each is set once at most, so a thread that sees only some of them takes the general way.
    private boolean learnt;
    private @Nullable Class<?> mapClass;
    private @Nullable Class<?> nameOwner;
    private @Nullable Property nameProperty;
    private @Nullable Class<?> stepOwner;
    private @Nullable Property stepProperty;

    private ShortPath(Eval general, NameLookup name, PathSteps.@Nullable Step step) {
        this.general = general;
        this.name = name;
        this.step = step;
        this.key = name.reading().name();
        this.bit = name.key().bit();
    }

    protected ShortPath(ShortPath other) {
        this(other.general, other.name, other.step);
    }

    /** The same value, by a short path if it is or begins with one. */
    public static Eval of(Eval value) {
        if (value instanceof NameLookup name && name.up() == 0) {
            return new ShortPath(value, name, null);
        } else if (value instanceof PathSteps path
                && path.start() instanceof NameLookup name
                && name.up() == 0
                && path.steps().length == 1) {
            return new ShortPath(value, name, path.steps()[0]);
        }
        return value instanceof Stage.Chain chain ? new Stage.Chain(of(chain.input()), chain.stages()) : value;
    }

    public final Eval general() {
        return general;
    }

    @Override
    public final @Nullable Object eval(Scope scope) {
        Object owner = scope.value;
        if (owner != null
                && (scope.frame.inherited & bit) == 0
                && !scope.values().budget().isMetered()) {
            Property property = nameProperty;
            if (owner.getClass() == nameOwner && property != null) {
                return stepFrom(read(property, owner, false), scope);
            }
            Object entry = owner.getClass() == mapClass ? entryOf((Map<?, ?>) owner) : null;
            if (entry != null) {
                return stepFrom(Values.unwrap(entry), scope);
            }
        }
        Object value = general.eval(scope);
        if (!learnt) {
            learn();
        }
        return value;
    }

    private @Nullable Object entryOf(Map<?, ?> map) {
        try {
            return map.get(key);
        } catch (Exception leftToTheGeneralWay) {
            return null;
        }
    }

    private @Nullable Object stepFrom(@Nullable Object owner, Scope scope) {
        if (step == null || owner == null) {
            return owner;
        }
        Property property = stepProperty;
        return owner.getClass() == stepOwner && property != null
                ? read(property, owner, true)
                : step.apply(owner, scope);
    }

    private @Nullable Object read(Property property, Object owner, boolean ofStep) {
        try {
            return Values.unwrap(property.read(owner));
        } catch (Exception e) {
            throw ofStep && step != null
                    ? Render.placed(e, step.span(), "reading " + step.span().text())
                    : Render.placed(e, name.span(), "reading '" + key + "'");
        }
    }

    private synchronized void learn() {
        if (learnt) {
            return;
        }
        learnt = true;
        NameReader.Access ofName = name.reading().first();
        if (ofName != null && ofName.property() != null) {
            nameOwner = ofName.type();
            nameProperty = ofName.property();
        } else if (ofName != null && ofName.isMap() && !ofName.isIndirect()) {
            mapClass = ofName.type();
        }
        NameReader.Access ofStep =
                step == null || step.reading() == null ? null : step.reading().first();
        if (ofStep != null) {
            stepOwner = ofStep.type();
            stepProperty = ofStep.property();
        }
    }
}
