package dev.pbars.internal.check;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.eval.NameLookup;
import dev.pbars.internal.render.eval.PathSteps;
import dev.pbars.internal.render.eval.Variables;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.Models;
import dev.pbars.internal.values.Property;
import dev.pbars.internal.values.PropertyTable;
import dev.pbars.internal.values.StaticType;
import dev.pbars.internal.values.ValueKind;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types of names and of steps, and the ones that cannot be there, going by what is declared. */
sealed class PathTypes permits InferredPaths {
    private final Models models;
    private final Consumer<Fault> problems;
    private final boolean reportsNearMisses;
    private int uncertain;

    /**
     * Where a missing name would be null, or could still come from an undeclared model, only one that is a slip of the
     * keys away from a declared name is reported, and only if {@code reportsNearMisses}.
     */
    PathTypes(Models models, Consumer<Fault> problems, boolean reportsNearMisses) {
        this.models = models;
        this.problems = problems;
        this.reportsNearMisses = reportsNearMisses;
    }

    PathTypes reportingTo(Consumer<Fault> other) {
        return new PathTypes(models, other, reportsNearMisses);
    }

    /** Goes up with each name that is absent or fixed by a call; a branch that tests one may never run. */
    int uncertain() {
        return uncertain;
    }

    void restore(int earlier) {
        uncertain = earlier;
    }

    void doubt() {
        uncertain++;
    }

    /** Each expression is typed through this. */
    StaticType around(Expr expr, TypeScope here, Missing missing, Supplier<StaticType> typing) {
        return typing.get();
    }

    /** The texts that an expression is known to give, where they are followed. */
    List<KnownText> texts(Expr expr, TypeScope here) {
        return List.of();
    }

    /** Holds a declaration to what the handlers give, where that is known. */
    void requireAgreement(String name, Span declaration, StaticType declared, TypeScope here) {}

    /** The property's type; unknown when a subtype may have it, and null when it cannot be there. */
    private @Nullable StaticType member(StaticType owner, String name) {
        if (models.isAdapted(owner.raw())) {
            return StaticType.UNKNOWN;
        }
        PropertyTable table = models.properties(owner.raw());
        Property property = table.find(name);
        if (property != null) {
            return owner.typeOf(property);
        } else if (table.isForbidden()) {
            return null;
        } else if (owner.raw().isSealed() && !owner.raw().isEnum() && !JavaTypes.isJdk(owner.raw())) {
            return Arrays.stream(owner.raw().getPermittedSubclasses())
                    .map(subtype -> member(StaticType.of(subtype), name))
                    .filter(Objects::nonNull)
                    .reduce(StaticType::or)
                    .orElse(null);
        }
        return owner.isOpen() || owner.isMap() ? StaticType.UNKNOWN : null;
    }

    /** Null when the name is sure to be absent, and unknown when it may come from a scope that has no type. */
    @Nullable
    StaticType find(String name, int up, TypeScope here) {
        TypeScope.Named local = here.local(name, up);
        if (local != null) {
            uncertain += local.fixed() ? 1 : 0;
            return local.type();
        }
        for (StaticType scope : here.scopes(up)) {
            StaticType type = member(scope, name);
            if (type != null) {
                // A subtype that lacks the name would let an outer scope's show through.
                return models.properties(scope.raw()).find(name) == null ? StaticType.UNKNOWN : type;
            }
        }
        return new Identifier(name).among(here.header()) != null ? StaticType.UNKNOWN : null;
    }

    StaticType name(Expr.Name name, TypeScope here, Missing missing) {
        StaticType type = find(name.name(), name.up(), here);
        if (type == null) {
            uncertain++;
        }
        if (type == null && name.up() > 0 && here.scopes(name.up()).isEmpty()) {
            // With no declared model, this may be a nested template whose caller has the scope.
            boolean whole = here.scope() == null || !here.root().equals(StaticType.UNKNOWN);
            if (missing == Missing.FAILS && whole) {
                problems.accept(Variables.This.tooFarOut(name.span()));
            }
            return StaticType.UNKNOWN;
        }
        if (type == null || (reportsNearMisses && onlyTheModelCouldHave(name, here))) {
            Set<String> names = new LinkedHashSet<>(here.localNames());
            String hint = null;
            for (StaticType scope : here.scopes(name.up())) {
                names.addAll(models.properties(scope.raw()).names(null));
                hint = hint != null ? hint : models.properties(scope.raw()).hint(name.name());
            }
            if ((type == null && missing == Missing.FAILS) || isNearMiss(name.name(), names)) {
                String declare =
                        type == null ? "" : ". If the model has it, declare it: {{#param " + name.name() + " = null}}";
                problems.accept(new Fault(
                                Code.UNKNOWN_NAME,
                                name.span(),
                                NameLookup.explain(name.name(), names, hint, here.scope() == null) + declare)
                        .suggest(name.name(), names));
            }
        }
        return type == null ? StaticType.UNKNOWN : type;
    }

    /** Whether a path, spelt just so, is sure to lead to a value of the application's. */
    boolean namesSomething(Expr path, TypeScope here) {
        Expr start = path instanceof Expr.Steps steps ? steps.start() : path;
        if (!(start instanceof Expr.Name name) || here.local(name.name(), name.up()) != null) {
            return false;
        }
        for (StaticType scope : here.scopes(name.up())) {
            StaticType type = speltJustSo(scope, name.name());
            if (type != null) {
                for (Expr.Step step : path instanceof Expr.Steps steps ? steps.steps() : List.<Expr.Step>of()) {
                    if (type == null || type.equals(StaticType.UNKNOWN)) {
                        return false;
                    }
                    type = step.key() instanceof Expr.Literal key && key.value() instanceof String next
                            ? member(type, next)
                            : type.item();
                }
                return type != null;
            }
        }
        return false;
    }

    /** The type of what a scope has by exactly that name. Null for an everyday value, which has such words by chance. */
    @Nullable
    StaticType speltJustSo(StaticType scope, String name) {
        Property property = models.properties(scope.raw()).find(name);
        return property != null && property.name().equals(name) && models.kindOf(scope.raw()) == ValueKind.OBJECT
                ? scope.typeOf(property)
                : null;
    }

    private boolean onlyTheModelCouldHave(Expr.Name name, TypeScope here) {
        List<StaticType> scopes = here.scopes(name.up());
        return !scopes.isEmpty()
                && scopes.get(scopes.size() - 1).equals(StaticType.UNKNOWN)
                && here.local(name.name(), name.up()) == null
                && !here.header().contains(name.name())
                && scopes.subList(0, scopes.size() - 1).stream().allMatch(scope -> member(scope, name.name()) == null);
    }

    private boolean isNearMiss(String name, Collection<String> names) {
        return reportsNearMisses && names.stream().anyMatch(known -> Suggestions.isSlipFor(name, known));
    }

    StaticType step(StaticType owner, Expr.Step step, Missing missing) {
        if (models.isAdapted(owner.raw())) {
            return StaticType.UNKNOWN;
        }
        if (owner.isMap()) {
            return owner.item();
        }
        if (!(step.key() instanceof Expr.Literal literal)) {
            return owner.isSequence() ? owner.item() : StaticType.UNKNOWN;
        }
        if (!(literal.value() instanceof String name)) {
            boolean indexed = owner.raw().isArray() || List.class.isAssignableFrom(owner.raw());
            if (!indexed && owner.hasNoItems() && missing != Missing.IS_NULL) {
                problems.accept(
                        new Fault(Code.UNKNOWN_KEY, step.span(), PathSteps.explainKey(owner.name(), step.span())));
            }
            return owner.item();
        }
        StaticType type = member(owner, name);
        PropertyTable table = models.properties(owner.raw());
        if (type == null) {
            uncertain++;
            if (missing != Missing.IS_NULL || isNearMiss(name, table.names(null))) {
                problems.accept(table.missing(name, null).at(step.span()));
            }
        }
        return type == null ? StaticType.UNKNOWN : type;
    }
}
